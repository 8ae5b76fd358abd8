import { claims, sightings } from '../../adapters/store/index.ts'
import type { BookJob, Commit } from '../../core/job.ts'
import { repoOf } from '../../core/records/uri.ts'
import type { Context } from '../context.ts'
import { scheduleOnShelf, scheduleRecheck } from '../schedule.ts'
import { readStampedBooks } from '../stamps/stamped-books.ts'
import { openClaim } from './open.ts'

/** A book record was made, changed or deleted. It may complete a claim, be one, or undo a stamp. */
export async function followBook(ctx: Context, { uri, book, seenAt }: BookJob): Promise<Commit> {
  const { db, lists } = ctx
  const reader = repoOf(uri)
  await readStampedBooks(ctx, reader, (stamp) => stamp.book === uri)
  return () => {
    const slots = book ? lists.accepting(book).slots : []
    if (!book) sightings.remove(db, reader, uri)
    else if (slots.length > 0) sightings.note(db, reader, book, seenAt)
    const affected = claims
      .openOf(db, reader)
      .some((claim) => claim.book?.uri === uri || slots.some((slot) => slot === lists.slot(claim.slotId)))
    if (affected) scheduleRecheck(ctx, reader)

    // Saving the record again does not reopen what a librarian has decided.
    const unclaimed = (slotId: number): boolean =>
      claims.history(db, reader, slotId).every(({ state }) => ['withdrawn', 'closed', 'late'].includes(state))
    const entered = slots.filter((slot) => book?.lists.includes(slot.list.uri) && unclaimed(slot.id))
    const ids = entered.map((slot) => openClaim(ctx, slot, { reader, claimedAt: seenAt }).id)
    if (ids.length > 0) scheduleOnShelf(ctx, reader, { kind: 'check', reader, claims: ids })
  }
}
