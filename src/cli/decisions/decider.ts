import { handleOf } from '../../adapters/store/people.ts'
import { UserError } from '../../core/user-error.ts'
import type { Context } from '../../library/context.ts'
import { didOfAccount } from '../accounts.ts'

export interface RulingOptions {
  reason?: string
  as?: string
  list?: string
  all?: boolean
  yes?: boolean
  json?: boolean
}

/** The terminal speaks for the library's own accounts only: on each list, for the first that the list names. */
export async function deciderFor(
  ctx: Context,
  as: string | undefined,
): Promise<(list?: string | null) => string> {
  const own = [...new Set([...ctx.roles.librarians, ctx.roles.bot])]
  const chosen = as === undefined ? undefined : await didOfAccount(ctx, '--as', as)
  if (chosen && !own.includes(chosen)) {
    const names = own.map((did) => handleOf(ctx, did)).join(', ')
    throw new UserError(`--as must name one of this library's own accounts: ${names}.`)
  }
  return (list) =>
    chosen ?? own.find((did) => ctx.lists.get(list ?? '')?.librarians.includes(did)) ?? ctx.roles.bot
}
