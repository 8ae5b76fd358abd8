import { stamps } from '../../adapters/store/index.ts'
import { readStampedRecord } from '../../core/books/apps/index.ts'
import { bookFields, type Stamp } from '../../core/stamps/stamp.ts'
import type { Context } from '../context.ts'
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
      const changes = { ...bookFields(record && readStampedRecord(book, record.value)), checkedAt: ctx.now() }
      stamps.update(ctx.db, uri, changes)
      assess(ctx, { ...current, ...changes })
    })
  }
}
