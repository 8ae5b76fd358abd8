import { isDeepStrictEqual } from 'node:util'
import { stamps } from '../../adapters/store/index.ts'
import { readStampedRecord } from '../../core/books/apps/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { spellingOf } from '../../core/books/spelling.ts'
import { repoOf } from '../../core/records/uri.ts'
import { bookFields, bookOf, type Stamp } from '../../core/stamps/stamp.ts'
import { isSpent } from '../allowance.ts'
import type { Context, Records } from '../context.ts'
import { assess } from './assess.ts'

/** Reads the book records behind those of a reader's stamps that `wanted` picks, and reassesses them. */
export async function readStampedBooks(
  ctx: Context,
  reader: string,
  wanted: (stamp: Stamp) => boolean,
): Promise<void> {
  const read = new Set<string>()
  const pick = (): Stamp | undefined =>
    stamps
      .ofReader(ctx.db, reader)
      .find((stamp) => !read.has(stamp.uri) && ctx.lists.get(stamp.list) && wanted(stamp))
  // Picked afresh each time, since more may be found while one is read.
  for (let stamp = pick(); stamp; stamp = pick()) {
    const { uri, book } = stamp
    const record = await ctx.repos.get(book)
    read.add(uri)
    ctx.db.transaction(() => {
      const current = stamps.get(ctx.db, uri)
      if (current?.book !== book) return
      store(ctx, current, {
        ...bookFields(record && readStampedRecord(book, record.value)),
        checkedAt: ctx.now(),
      })
    })
  }
}

/** After an event about a book record. One that changes nothing that a stamp rests on, a rating say, needs no request. */
export async function followStampedBook(
  ctx: Context,
  uri: string,
  book: ShelfBook | undefined,
): Promise<void> {
  const reader = repoOf(uri)
  const said = bookFields(book)
  const differs = (stamp: Stamp): boolean =>
    stamp.book === uri && !isDeepStrictEqual(stamp, { ...stamp, ...said })
  const spent = isSpent(ctx, reader, 'reading')
  if (!spent) await readStampedBooks(ctx, reader, differs)
  // Past the allowance, or while its list is not served, the stream's word does until the next routine reading.
  const unread = stamps
    .ofReader(ctx.db, reader)
    .filter((stamp) => differs(stamp) && (spent || !ctx.lists.get(stamp.list)))
  for (const stamp of unread) ctx.db.transaction(() => store(ctx, stamp, { ...said, checkedAt: 0 }))
}

function store(ctx: Records, stamp: Stamp, read: Partial<Stamp>): void {
  const attested = stamp.attested ?? (stamp.bookState === 'present' ? spellingOf(bookOf(stamp)) : null)
  const changes = { ...read, attested }
  stamps.update(ctx.db, stamp.uri, changes)
  assess(ctx, { ...stamp, ...changes })
}
