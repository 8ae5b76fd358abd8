import * as stamps from '../../adapters/store/stamps.ts'
import { bondsAmong } from '../../library/bonds/bonds.ts'
import type { Context } from '../../library/context.ts'
import type { Entry, ServedList } from '../../library/lists/served-lists.ts'
import { readershipOf } from '../public/tallies.ts'
import type { Visit } from '../visit.ts'
import { entriesOf, listOf, numericCursor, pageOf, queryOf, readerOf } from './query.ts'
import { bookJson, readerJson } from './shapes.ts'

const MOST_NAMED = 25

/** One item for each shared book. Its bonds are all the pairs of its readers, so they are counted and never listed. */
export function bondsJson(c: Visit): Response {
  const { ctx } = c.var
  const query = queryOf(c, 'list', 'book', 'reader')
  const [list, only, reader] = [listOf(ctx, query), entriesOf(ctx, query), readerOf(ctx, query.reader)]
  const after = numericCursor(query) ?? 0
  const stamped = reader
    ? stamps.ofReader(ctx.db, reader).map(({ entryId }) => entryId)
    : ctx.db.column<number>(
        'SELECT id FROM entries WHERE EXISTS (SELECT 1 FROM stamps WHERE valid AND entryId = entries.id)',
      )
  const books = ctx.lists
    .distinct(stamped.flatMap((id) => ctx.lists.entry(id) ?? []))
    .map((entry) => ctx.lists.sameBook(entry).reduce((a, b) => (a.id < b.id ? a : b)))
    .filter((entry) => entry.id > after && (!only || only.includes(entry)))
    .filter((entry) => !list || ctx.lists.sameBook(entry).some((other) => other.list === list))
    .filter((entry) => !reader || namedFor(ctx, reader, entry))
    .sort((a, b) => a.id - b.id)
    .values()
    .map((entry) => ({ entry, ...readershipOf(ctx, entry) }))
    .filter(({ readers }) => readers > 1)
  const { items, cursor } = pageOf(books, query.limit, ({ entry }) => entry.id)
  const bonds = items.map(({ entry, readers, willing }) => {
    const candidates = new Set(willing.map((stamp) => stamp.reader))
    return {
      book: bookJson(entry),
      lists: ctx.lists.sameBook(entry).map((other) => other.list.uri),
      readers,
      bonds: bondsAmong(readers),
      named: [
        ...candidates
          .values()
          .map((did) => namedFor(ctx, did, entry))
          .filter(Boolean)
          .take(MOST_NAMED),
      ],
    }
  })
  return c.json({ bonds, cursor })
}

/** As in an announcement, consent is needed on every list where they hold a stamp for the book. */
function namedFor(ctx: Context, reader: string, book: Entry): ReturnType<typeof readerJson> {
  const lists = stamps.ofReader(ctx.db, reader).flatMap((stamp): ServedList[] => {
    const entry = ctx.lists.entry(stamp.entryId)
    return stamp.valid && entry && ctx.lists.sameBook(book).includes(entry) ? [entry.list] : []
  })
  return lists.length > 0 ? readerJson(ctx, reader, lists) : null
}
