import type { Context } from '../context.ts'

/** In `LIBRARIANS`, or named by a served list. */
export function isStaff(ctx: Pick<Context, 'roles' | 'lists'>, did: string): boolean {
  return ctx.roles.librarians.includes(did) || ctx.lists.isLibrarian(did)
}
