import { people } from '../../adapters/store/index.ts'
import { hasPrompts, type ShapeFacts, shapeFactsOf } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { entriesOf, type Entry } from '../claims/prompts.ts'
import type { Records, Uses } from '../context.ts'
import { queueOf } from '../decisions/queue.ts'
import { paperReadersOf } from '../readers/paper.ts'
import { participantsOf, type Totals, totalsOf } from './totals.ts'
import { type Week, weeksOf } from './weeks.ts'

export interface ReaderRow {
  did: string
  /** As last looked up. */
  handle: string | null
  stamps: number
  finished: boolean
  /** Titles, in the order of the list or its prompts, or else of their stamps. */
  books: string[]
  /** On a bingo. */
  lines?: number
}

/** Plain data, which `report --json` prints as it is. */
export interface Report extends Omit<Totals, 'books' | 'prompts'>, ShapeFacts {
  uri: string
  title: string
  due: string
  /** Claims that wait for a librarian. */
  queued: number
  books: { title: string; authors: string; stamps: number }[]
  prompts?: { number: number; text: string; stamps: number }[]
  /** Most stamps first. Only when names were asked for. */
  readers?: ReaderRow[]
  weeks: Week[]
  /** Paper readers are in none of the other figures. */
  paper: { participants: number; finishers: number; books: number }
  /** Only when names were asked for. A name is null once it has been erased. */
  paperReaders?: { name: string | null; books: number; finished: boolean; lines?: number }[]
}

export function reportOn(
  ctx: Records,
  list: ServedList,
  { names = false }: { names?: boolean } = {},
): Report {
  const { books, prompts, ...totals } = totalsOf(ctx, list)
  const onPaper = paperReadersOf(ctx, list)
  return {
    uri: list.uri,
    title: list.title,
    due: new Date(list.due).toISOString(),
    ...shapeFactsOf(list),
    ...totals,
    queued: queueOf(ctx, { list }).length,
    books: books.map(({ slot, readers }) => ({
      title: slot.book.title,
      authors: slot.book.authors,
      stamps: readers,
    })),
    ...(hasPrompts(list) && {
      prompts: list.shape.prompts.map(({ text }, i) => ({ number: i + 1, text, stamps: prompts[i] ?? 0 })),
    }),
    weeks: weeksOf(ctx, list),
    paper: {
      participants: onPaper.length,
      finishers: onPaper.filter(({ finished }) => finished).length,
      books: onPaper.reduce((sum, reader) => sum + reader.books, 0),
    },
    ...(names && {
      readers: readersOf(ctx, list),
      paperReaders: onPaper.map(({ name, books, finished, lines }) => ({
        name,
        books,
        finished,
        ...(list.shape.kind === 'bingo' && { lines }),
      })),
    }),
  }
}

function readersOf(ctx: Uses<'db' | 'lists'>, list: ServedList): ReaderRow[] {
  const places = new Map<unknown, number>(
    [...list.slots, ...list.shape.prompts.map(({ id }) => id)].map((one, i) => [one, i]),
  )
  const placeOf = ({ slot, prompt }: Entry): number => places.get(slot) ?? places.get(prompt) ?? places.size
  const rows = participantsOf(ctx.db, list).map(({ reader, stamps, done, goal, lines }) => ({
    did: reader,
    handle: people.get(ctx.db, reader)?.handle ?? null,
    stamps,
    finished: done >= goal,
    books: entriesOf(ctx, reader, list)
      .filter(({ stamp }) => stamp?.valid)
      .sort((a, b) => placeOf(a) - placeOf(b))
      .map(({ slot }) => slot.book.title),
    ...(list.shape.kind === 'bingo' && { lines }),
  }))
  return rows.sort(
    (a, b) => b.stamps - a.stamps || (a.handle ?? a.did).localeCompare(b.handle ?? b.did, 'en'),
  )
}
