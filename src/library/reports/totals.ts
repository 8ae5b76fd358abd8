import { type Db, validStamps } from '../../adapters/store/index.ts'
import { isOpenShape, type Score, scoreOf } from '../../core/challenges/shape.ts'
import type { ServedList, Slot, Work } from '../../core/challenges/slot.ts'
import { bondsAmong } from '../bonds/bonds.ts'
import { vettedSlotOf } from '../bonds/titles.ts'
import type { Uses } from '../context.ts'

export interface Totals {
  /** Readers with at least one valid stamp on the list. */
  participants: number
  /** Readers who have reached its goal. */
  finishers: number
  /** One for each reader and book, however many librarians stamped it. */
  stamps: number
  /** Pairs of this list's readers who share a book, counted once for each book. A title that is not yet approved has none. */
  bonds: number
  /** On all of a bingo's cards. */
  lines?: number
  /** A list's books in its order, or those that readers picked, the most read first. */
  books: { slot: Slot; readers: number }[]
  /** How many readers have filled each prompt. */
  prompts: number[]
}

export interface Participant extends Score {
  reader: string
  /** The number of books that they hold a valid stamp for. */
  stamps: number
  prompts: ReadonlySet<string>
}

export function participantsOf(db: Db, list: ServedList): Participant[] {
  return validStamps.countByReader(db, list.uri).map(({ reader, stamps, prompts }) => {
    const held = { stamps, prompts: new Set(prompts) }
    return { reader, ...held, ...scoreOf(list, held) }
  })
}

/** Readers may pick very many books, so only the `mostPicks` are listed. The figures are of all. */
export function totalsOf(ctx: Uses<'db' | 'lists'>, list: ServedList, mostPicks = Infinity): Totals {
  const participants = participantsOf(ctx.db, list)
  const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0)
  const { books, shared } = isOpenShape(list) ? pickedOn(ctx, list, mostPicks) : listedOn(ctx.db, list)
  return {
    participants: participants.length,
    finishers: participants.filter(({ done, goal }) => done >= goal).length,
    stamps: sum(participants.map(({ stamps }) => stamps)),
    bonds: sum(shared.map(({ readers }) => bondsAmong(readers))),
    ...(list.shape.kind === 'bingo' && { lines: sum(participants.map(({ lines }) => lines)) }),
    books,
    prompts: list.shape.prompts.map(({ id }) => participants.filter(({ prompts }) => prompts.has(id)).length),
  }
}

type Counts = Pick<Totals, 'books'> & { shared: { readers: number }[] }

function listedOn(db: Db, list: ServedList): Counts {
  const counts = validStamps.countBySlot(db, list.slots)
  const books = list.slots.map((slot) => ({ slot, readers: counts.get(slot.id) ?? 0 }))
  return { books, shared: books }
}

function pickedOn(ctx: Uses<'db' | 'lists'>, list: ServedList, most: number): Counts {
  const counts = validStamps.countByPick(ctx.db, list.uri)
  const isVetted = (slot: Slot | undefined): boolean => !!slot && vettedSlotOf(ctx, slot.work) !== undefined
  // Two spellings that were filed apart may both be of one listed book.
  const books = new Map<Work, Totals['books'][number]>()
  for (const { id, readers } of counts.slice(0, most)) {
    const slot = ctx.lists.slot(id)
    if (!slot) continue
    const book = books.get(slot.work) ?? { slot, readers: 0 }
    book.readers += readers
    books.set(slot.work, book)
  }
  return {
    books: [...books.values()].sort((a, b) => b.readers - a.readers),
    shared: counts.filter(
      ({ id, readers, approved }) => readers > 1 && (approved || isVetted(ctx.lists.slot(id))),
    ),
  }
}
