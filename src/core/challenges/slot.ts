import type { Book, ListedBook } from '../books/book.ts'
import type { ReadingList } from './list.ts'
import type { ListPolicy } from './policy.ts'

export interface ServedList extends Omit<ReadingList, 'books'> {
  /** A book that the record has twice stands here once. */
  slots: Slot[]
  policy: ListPolicy
  firstSeenAt: number
}

/** A place on a challenge, which accepts books. Claims and stamps are for slots. Its id outlives edits of its list. */
export interface Slot {
  id: number
  list: ServedList
  /** As its own list spells it. */
  book: ListedBook
  work: Work
}

/** One book, however it is spelled and on whichever lists. Bonds form on works. */
export interface Work {
  slots: Slot[]
}

/** With no position, a slot has been taken off its list. */
export interface StoredSlot extends Book {
  id: number
  list: string
  position: number | null
}

export function onePerWork(slots: Slot[]): Slot[] {
  return [...Map.groupBy(slots, ({ work }) => work).values()].flatMap((group) => group.slice(0, 1))
}

export function booksOf(slots: Slot[]): ListedBook[] {
  return slots.map(({ book }) => book)
}
