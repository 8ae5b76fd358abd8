import type { Book } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import type { StoredSlot } from './slot.ts'

/**
 * The slot that each book of an edited list had before, so that claims and stamps follow it through reordering and
 * respelling. Null for a book that is new.
 */
export function keptSlotIds(before: StoredSlot[], books: Book[]): (number | null)[] {
  const keyOf = (book: Book): string => `${book.title}\n${book.authors}`
  const byText = Map.groupBy(before, keyOf)
  const unchanged = books.map((book) => byText.get(keyOf(book))?.shift()?.id)

  const spare = [...byText.values()].flat()
  const catalogue = new Catalogue(spare)
  const taken = new Set<number>()
  const respelled = (book: Book): number | undefined => {
    const { verdict, books: found } = catalogue.matchRecord(book)
    const index = verdict === 'match' ? found.find((candidate) => !taken.has(candidate)) : undefined
    if (index === undefined) return undefined
    taken.add(index)
    return spare[index]?.id
  }
  return books.map((book, position) => unchanged[position] ?? respelled(book) ?? null)
}
