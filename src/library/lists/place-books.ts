import * as claims from '../../adapters/store/claims.ts'
import type { Db } from '../../adapters/store/database.ts'
import * as lists from '../../adapters/store/lists.ts'
import type { Book } from '../../core/books/book.ts'
import { Catalogue } from '../../core/books/catalogue.ts'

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
  keepClaims(db, before, lists.entries(db, list))
}

/** Open claims follow a book whose author or title was corrected, and closed ones come back with their book. */
function keepClaims(db: Db, before: lists.EntryRow[], after: lists.EntryRow[]): void {
  const listed = (entries: lists.EntryRow[]): Set<number> =>
    new Set(entries.flatMap(({ id, position }) => (position === null ? [] : [id])))
  const [was, is] = [listed(before), listed(after)]
  if (before.length === 0) return
  const added = after.filter(({ id }) => is.has(id) && !was.has(id))
  for (const { id } of added) claims.reopenClosed(db, id)
  const catalogue = new Catalogue(added)
  for (const removed of before.filter(({ id }) => was.has(id) && !is.has(id))) {
    const [successor, rival] = catalogue.matchRecord(removed).books.map((index) => added[index])
    if (successor && !rival) claims.moveOpen(db, removed.id, successor.id)
  }
}
