import type { Uses } from '../context.ts'

/** In `LIBRARIANS`, or named by a served list. */
export function isStaff(ctx: Uses<'lists' | 'roles'>, did: string): boolean {
  return ctx.roles.librarians.includes(did) || ctx.lists.isLibrarian(did)
}
