import { type Db, people, stamps } from '../../adapters/store/index.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import type { Uses } from '../context.ts'
import { queueOf } from '../decisions/queue.ts'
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
  ctx: Uses<'db' | 'lists'>,
  list: ServedList,
  { names = false }: { names?: boolean } = {},
): Report {
  const { books, ...totals } = totalsOf(ctx.db, list)
  return {
    uri: list.uri,
    title: list.title,
    due: new Date(list.due).toISOString(),
    ...totals,
    queued: queueOf(ctx, { list }).length,
    books: books.map(({ slot, readers }) => ({
      title: slot.book.title,
      authors: slot.book.authors,
      stamps: readers,
    })),
    ...(names && { readers: readersOf(ctx.db, list) }),
  }
}

function readersOf(db: Db, list: ServedList): ReaderRow[] {
  const rows = participantsOf(db, list).map(({ reader, stamps: count }) => {
    const held = new Set(stamps.ofReader(db, reader).map((stamp) => stamp.valid && stamp.slotId))
    return {
      did: reader,
      handle: people.get(db, reader)?.handle ?? null,
      stamps: count,
      finished: count === list.slots.length,
      books: list.slots.filter(({ id }) => held.has(id)).map(({ book }) => book.title),
    }
  })
  return rows.sort(
    (a, b) => b.stamps - a.stamps || (a.handle ?? a.did).localeCompare(b.handle ?? b.did, 'en'),
  )
}
