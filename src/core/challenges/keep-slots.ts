import type { Book } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import type { StoredSlot } from './slot.ts'

/**
 * The slot that each book of an edited list had before, so that claims, decisions and stamps follow it through
 * reordering, respelling and correction. Null for a book that is new.
 */
export function keptSlotIds(before: StoredSlot[], books: Book[]): (number | null)[] {
  const keyOf = (book: Book): string => `${book.title}\n${book.authors}`
  const byText = Map.groupBy(before, keyOf)
  const unchanged = books.map((book) => byText.get(keyOf(book))?.shift()?.id)

  const spare = [...byText.values()].flat()
  const catalogue = new Catalogue(spare)
  const taken = new Set<number>()
  const take = (book: Book, wanted: 'match' | 'ask'): number | undefined => {
    const { verdict, books: found } = catalogue.matchRecord(book)
    const free = verdict === wanted ? found.filter((candidate) => !taken.has(candidate)) : []
    // A namesake is a correction only where it can be of no other book.
    const index = wanted === 'match' || free.length === 1 ? free[0] : undefined
    if (index === undefined) return undefined
    taken.add(index)
    return spare[index]?.id
  }
  const respelled = books.map((book, position) => unchanged[position] ?? take(book, 'match'))
  return books.map((book, position) => respelled[position] ?? take(book, 'ask') ?? null)
}
