import type { Book } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import type { Db } from '../store/database.ts'
import * as lists from '../store/lists.ts'

/** Gives each book of an edited list the entry that it had before, so claims and stamps follow it through reordering and respelling. */
export function placeEntries(db: Db, list: string, books: Book[]): void {
  const before = lists.entries(db, list)
  const keyOf = (book: Book): string => `${book.title}\n${book.authors}`
  const byText = Map.groupBy(before, keyOf)
  const ids = books.map((book) => byText.get(keyOf(book))?.shift()?.id)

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

  lists.clearPositions(db, list)
  books.forEach((book, position) => {
    lists.placeEntry(db, { id: ids[position] ?? respelled(book) ?? null, list, position, ...book })
  })
}
