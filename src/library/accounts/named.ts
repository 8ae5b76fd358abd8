import { Unreachable } from '../../adapters/atproto/errors.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../context.ts'
import { findAccount } from './sign-in.ts'
import { SignInFailed } from './sign-in-fault.ts'

/** The DID of a handle in a form. A complaint calls it `what`, and does not repeat it: it may be a password. */
export function accountNamed(ctx: Uses<'identities'>, what: string, typed: string): Promise<string> {
  return findAccount(ctx, typed).catch((error: unknown) => {
    if (!(error instanceof SignInFailed)) throw error
    if (error.fault === 'unreachable')
      throw new Unreachable(`the handle could not be looked up (${error.message})`)
    throw new UserError(
      error.fault === 'not-a-handle'
        ? `${what} must be a whole one, such as name.bsky.social. It is not an email address.`
        : `${what} belongs to no account. Check its spelling.`,
    )
  })
}
