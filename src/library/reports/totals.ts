import { type Db, validStamps } from '../../adapters/store/index.ts'
import type { ServedList, Slot } from '../../core/challenges/slot.ts'
import { bondsAmong } from '../bonds/bonds.ts'

export interface Totals {
  /** Readers with at least one valid stamp on the list. */
  participants: number
  /** Readers with one for every book. */
  finishers: number
  /** One for each reader and book, however many librarians stamped it. */
  stamps: number
  /** Pairs of this list's readers who share a book, counted once for each book. */
  bonds: number
  books: { slot: Slot; readers: number }[]
}

/** Each participant, with the number of the list's books that they hold a valid stamp for. */
export function participantsOf(db: Db, list: ServedList): { reader: string; stamps: number }[] {
  return validStamps.countByReader(db, list.slots)
}

export function totalsOf(db: Db, list: ServedList): Totals {
  const counts = validStamps.countBySlot(db, list.slots)
  const books = list.slots.map((slot) => ({ slot, readers: counts.get(slot.id) ?? 0 }))
  const participants = participantsOf(db, list)
  return {
    participants: participants.length,
    finishers: participants.filter(({ stamps }) => stamps === list.slots.length).length,
    stamps: books.reduce((sum, { readers }) => sum + readers, 0),
    bonds: books.reduce((sum, { readers }) => sum + bondsAmong(readers), 0),
    books,
  }
}
