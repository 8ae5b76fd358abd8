import { claims } from '../../adapters/store/index.ts'
import type { Claim, Queued } from '../../core/claims/claim.ts'
import type { Uses } from '../context.ts'
import { isShutOut } from '../readers/shut-out.ts'

/** The claims that wait for a librarian's word, oldest first. `only` keeps to one list, or to those that name a librarian. */
export function queueOf(
  ctx: Uses<'db' | 'lists'>,
  only: { list?: { uri: string }; librarian?: string } = {},
): Queued[] {
  const { list, librarian } = only
  return withSlots(ctx, claims.undecided(ctx.db))
    .filter(({ claim }) => !isShutOut(ctx, claim.reader))
    .filter(({ slot }) => !list || slot.list.uri === list.uri)
    .filter(({ slot }) => !librarian || slot.list.librarians.includes(librarian))
}

/** Those that are on a served list. */
export function withSlots(ctx: Uses<'lists'>, some: Claim[]): Queued[] {
  return some.flatMap((claim) => {
    const slot = ctx.lists.slot(claim.slotId)
    return slot ? [{ claim, slot }] : []
  })
}
