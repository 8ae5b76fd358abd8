import * as claims from '../../adapters/store/claims.ts'
import * as sightings from '../../adapters/store/sightings.ts'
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
    const entries = book ? lists.entriesAt(lists.catalogue.matchRecord(book).books) : []
    if (!book) sightings.remove(db, reader, uri)
    else if (entries.length > 0) sightings.note(db, reader, book, seenAt)
    const affected = claims
      .openOf(db, reader)
      .some(
        (claim) => claim.book?.uri === uri || entries.some((entry) => entry === lists.entry(claim.entryId)),
      )
    if (affected) scheduleRecheck(ctx, reader)

    // Saving the record again does not reopen what a librarian has decided.
    const unclaimed = (entryId: number): boolean =>
      claims
        .history(db, reader, entryId)
        .every(({ state }) => ['withdrawn', 'closed', 'late'].includes(state))
    const entered = entries.filter((entry) => book?.lists.includes(entry.list.uri) && unclaimed(entry.id))
    const ids = entered.map((entry) => openClaim(ctx, entry, { reader, claimedAt: seenAt }).id)
    if (ids.length > 0) scheduleOnShelf(ctx, reader, { kind: 'check', reader, claims: ids })
  }
}
