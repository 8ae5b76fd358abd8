import * as claims from '../../adapters/store/claims.ts'
import * as people from '../../adapters/store/people.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { compareBooks } from '../../core/books/same-book.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Context } from '../context.ts'
import type { Entry, ServedList } from '../lists/served-lists.ts'
import { scheduleRecheck, scheduleStampedBooks } from '../schedule.ts'
import { recall } from './recall.ts'

/**
 * The entry that a stamp's book record fits. A stamp keeps the entry that it was issued for: editing the record
 * into another book does not earn that one. A librarian's stamp settles a doubt about the author.
 */
function entryOf(ctx: Context, stamp: Stamp, list: ServedList): Entry | undefined {
  const book = { title: stamp.bookTitle ?? '', authors: stamp.bookAuthors ?? '' }
  const issuedFor = ctx.lists.entry(stamp.entryId)
  if (issuedFor && compareBooks(book, issuedFor) !== 'different') return issuedFor
  const { verdict, books } = ctx.lists.catalogue.matchRecord(book)
  const fitting = ctx.lists.entriesAt(books).filter((entry) => entry.list === list)
  if (issuedFor) return fitting.find((entry) => entry === issuedFor)
  // Its entry has left the list, and a namesake by another author does not inherit it.
  if (stamp.entryId !== null && verdict !== 'match') return undefined
  return fitting.length === 1 ? fitting[0] : undefined
}

/** Works out again whether a stamp is valid, after a change to its list, its book record or its reader. */
export function assess(ctx: Context, stamp: Stamp, entries = new Map<string, Entry | undefined>()): void {
  const list = ctx.lists.get(stamp.list)
  if (list && stamp.bookState === 'unread') return scheduleStampedBooks(ctx, stamp.reader)
  const key = JSON.stringify([stamp.entryId, stamp.bookTitle, stamp.bookAuthors])
  if (!entries.has(key))
    entries.set(key, list && stamp.bookState === 'present' ? entryOf(ctx, stamp, list) : undefined)
  const entry = entries.get(key)
  const sound =
    entry !== undefined &&
    entry.list.librarians.includes(stamp.issuer) &&
    (stamp.bookCreatedAt ?? 0) < entry.list.due
  if (!sound && stamp.confirmedAt === null && recall(ctx, stamp)) return

  const valid = sound && stamp.confirmedAt !== null && people.isActive(ctx.db, stamp.reader) ? 1 : 0
  const entryId = entry?.id ?? stamp.entryId
  const announceAt = valid ? stamp.announceAt : null
  if (valid !== stamp.valid || entryId !== stamp.entryId || announceAt !== stamp.announceAt) {
    stamps.update(ctx.db, stamp.uri, { valid, entryId, announceAt })
    // A librarian's own stamp answers the claim that was waiting for one.
    const answered = valid && claims.openOf(ctx.db, stamp.reader).some((claim) => claim.entryId === entryId)
    if (answered) scheduleRecheck(ctx, stamp.reader)
  }
}

export function reassessList(ctx: Context, list: string): void {
  const entries = new Map<string, Entry | undefined>()
  for (const stamp of stamps.onList(ctx.db, list)) assess(ctx, stamp, entries)
}
