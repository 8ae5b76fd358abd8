import { accountName } from '../adapters/settings/settings.ts'
import { state } from '../adapters/store/index.ts'
import { UserError } from '../core/user-error.ts'
import type { Uses } from '../library/context.ts'

/** The DID of an account named on the command line. `role` is what to call it in a complaint. */
export async function didOfAccount(
  ctx: Uses<'db' | 'identities'>,
  role: string,
  given: string,
): Promise<string> {
  const name = accountName(role, given)
  if (name.startsWith('did:')) return name
  const did = state.get<string>(ctx.db, `did:${name}`) ?? (await ctx.identities.didOf(name))
  if (!did) throw new UserError(`No account is called ${name}: check its spelling.`)
  return did
}

/** For an option that may be repeated, or hold several with commas between. */
export function namesIn(given: string[] = []): string[] {
  return given.flatMap((names) => names.split(/[\s,;]+/)).filter(Boolean)
}

export function didsOfAccounts(
  ctx: Uses<'db' | 'identities'>,
  role: string,
  given?: string[],
): Promise<string[]> {
  return Promise.all(namesIn(given).map((name) => didOfAccount(ctx, role, name)))
}
