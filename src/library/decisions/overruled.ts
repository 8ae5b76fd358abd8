import { claims, marks } from '../../adapters/store/index.ts'
import { DAY } from '../../core/time.ts'
import type { Uses } from '../context.ts'

/** Longer than a challenge runs. */
const REMEMBERED = 400 * DAY

/** Whether a librarian's last word on this reader and slot was a rejection or a revocation. */
export function wasOverruled(ctx: Uses<'db'>, reader: string, slotId: number): boolean {
  const last = claims
    .history(ctx.db, reader, slotId)
    .findLast(({ state }) => state === 'stamped' || state === 'rejected' || state === 'revoked')
  return last ? last.state !== 'stamped' : marks.happened(ctx.db, keyOf(reader, slotId))
}

/** Before a reader's claims are erased: a digest of each that was turned down stays, so that it still needs a librarian. */
export function keepOverrulings(ctx: Uses<'db' | 'now'>, reader: string): void {
  for (const slotId of new Set(claims.ofReader(ctx.db, reader).map((claim) => claim.slotId))) {
    if (wasOverruled(ctx, reader, slotId))
      marks.firstTime(ctx.db, keyOf(reader, slotId), ctx.now() + REMEMBERED)
    else marks.remove(ctx.db, keyOf(reader, slotId))
  }
}

function keyOf(reader: string, slotId: number): string {
  return `overruled ${reader} ${slotId}`
}
