import { claims, sightings } from '../../adapters/store/index.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import { type Claim, LAPSED_STATES } from '../../core/claims/claim.ts'
import type { BookJob, Commit } from '../../core/job.ts'
import { repoOf } from '../../core/records/uri.ts'
import { firstToday } from '../allowance.ts'
import type { Context } from '../context.ts'
import { isShutOut } from '../readers/shut-out.ts'
import { scheduleRecheck } from '../schedule.ts'
import { followStampedBook } from '../stamps/stamped-books.ts'
import { openClaim, scheduleCheck } from './open.ts'

/** A book record was made, changed or deleted. It may complete a claim, be one, or undo a stamp. */
export async function followBook(ctx: Context, { uri, book, seenAt }: BookJob): Promise<Commit> {
  const { db, lists } = ctx
  const reader = repoOf(uri)
  await followStampedBook(ctx, uri, book ?? undefined)
  return () => {
    const slots = book ? lists.accepting(book).slots : []
    if (!book) sightings.remove(db, reader, uri)
    else if (slots.length > 0) sightings.note(db, reader, book, seenAt)
    if (isShutOut(ctx, reader)) return
    const affected = claims
      .openOf(db, reader)
      .filter((claim) => claim.book?.uri === uri || slots.some((slot) => slot === lists.slot(claim.slotId)))
    const completes = ({ state, slotId }: Claim): boolean =>
      state === 'waiting' &&
      Boolean(book?.finishes.length) &&
      firstToday(ctx, { reader, slotId, step: 'logged' })
    if (affected.length > 0)
      scheduleRecheck(ctx, reader, affected.filter(completes).length > 0 ? { free: true } : {})

    // Saving the record again does not reopen what a librarian has decided.
    const unclaimed = (slot: Slot): boolean =>
      claims.history(db, reader, slot).every(({ state }) => LAPSED_STATES.includes(state))
    const entered = slots.filter((slot) => book?.lists.includes(slot.list.uri) && unclaimed(slot))
    scheduleCheck(
      ctx,
      entered.map((slot) => openClaim(ctx, slot, { reader, claimedAt: seenAt })),
    )
  }
}
