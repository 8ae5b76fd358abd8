import { repoOf } from '../../core/records/uri.ts'
import type { Uses } from '../context.ts'

/** In `LIBRARIANS`, or named by a served list. */
export function isStaff(ctx: Uses<'lists' | 'roles'>, did: string): boolean {
  return ctx.roles.librarians.includes(did) || ctx.lists.isLibrarian(did)
}

/** The bot, its librarians and the owners of its lists. Their absence holds up other people's claims. */
export function runsLists(ctx: Uses<'lists' | 'roles'>, did: string): boolean {
  return did === ctx.roles.bot || isStaff(ctx, did) || ctx.roles.adopted.some((uri) => repoOf(uri) === did)
}
