import { validStamps } from '../../adapters/store/index.ts'
import type { StampFilter } from '../../adapters/store/valid-stamps.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Uses } from '../context.ts'

/** Valid stamps on served lists, the last that the bot learned of first. */
export function* latestStamps(
  ctx: Uses<'db' | 'lists'>,
  only: StampFilter,
): Generator<{ stamp: Stamp; slot: Slot }> {
  for (const stamp of validStamps.newestFirst(ctx.db, only)) {
    const slot = ctx.lists.slot(stamp.slotId)
    if (slot) yield { stamp, slot }
  }
}
