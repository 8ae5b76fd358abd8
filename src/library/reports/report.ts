import type { Db } from '../../adapters/store/database.ts'
import * as people from '../../adapters/store/people.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { queueOf } from '../decisions/queue.ts'
import type { ServedList, ServedLists } from '../lists/served-lists.ts'
import { participantsOf, type Totals, totalsOf } from './totals.ts'

export interface ReaderRow {
  did: string
  /** As last looked up. */
  handle: string | null
  stamps: number
  finished: boolean
  /** Titles, in the list's order. */
  books: string[]
}

/** Plain data, which `report --json` prints as it is. */
export interface Report extends Omit<Totals, 'books'> {
  uri: string
  title: string
  due: string
  /** Claims that wait for a librarian. */
  queued: number
  books: { title: string; authors: string; stamps: number }[]
  /** Most stamps first. Only when names were asked for. */
  readers?: ReaderRow[]
}

export function reportOn(
  ctx: { db: Db; lists: ServedLists },
  list: ServedList,
  { names = false }: { names?: boolean } = {},
): Report {
  const { books, ...totals } = totalsOf(ctx.db, list)
  return {
    uri: list.uri,
    title: list.title,
    due: new Date(list.due).toISOString(),
    ...totals,
    queued: queueOf(ctx).filter(({ entry }) => entry.list.uri === list.uri).length,
    books: books.map(({ entry, readers }) => ({
      title: entry.title,
      authors: entry.authors,
      stamps: readers,
    })),
    ...(names && { readers: readersOf(ctx.db, list) }),
  }
}

function readersOf(db: Db, list: ServedList): ReaderRow[] {
  const rows = participantsOf(db, list).map(({ reader, stamps: count }) => {
    const held = new Set(stamps.ofReader(db, reader).map((stamp) => stamp.valid && stamp.entryId))
    return {
      did: reader,
      handle: people.get(db, reader)?.handle ?? null,
      stamps: count,
      finished: count === list.entries.length,
      books: list.entries.filter(({ id }) => held.has(id)).map(({ title }) => title),
    }
  })
  return rows.sort(
    (a, b) => b.stamps - a.stamps || (a.handle ?? a.did).localeCompare(b.handle ?? b.did, 'en'),
  )
}
