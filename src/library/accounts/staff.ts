import { repoOf } from '../../core/records/uri.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../context.ts'

/** In `LIBRARIANS`. Only they change what concerns the whole library. */
export function isInCharge(ctx: Uses<'roles'>, did: string): boolean {
  return ctx.roles.librarians.includes(did)
}

/** In charge, or named by a served list. */
export function isStaff(ctx: Uses<'lists' | 'roles'>, did: string): boolean {
  return isInCharge(ctx, did) || ctx.lists.isLibrarian(did)
}

/** The bot, its librarians and the owners of its lists. Their absence holds up other people's claims. */
export function runsLists(ctx: Uses<'lists' | 'roles'>, did: string): boolean {
  return did === ctx.roles.bot || isStaff(ctx, did) || ctx.roles.adopted.some((uri) => repoOf(uri) === did)
}

/** Only a reader can be erased or shut out. */
export function refuseStaff(ctx: Uses<'lists' | 'roles'>, did: string, name: string): void {
  if (runsLists(ctx, did))
    throw new UserError(
      `${name} is the bot, a librarian or the owner of a list. Take them out of LIBRARIANS and off the lists first.`,
    )
}
