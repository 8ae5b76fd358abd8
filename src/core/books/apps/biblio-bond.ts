import { itemsOf, stringOf } from '../../json.ts'
import { authorsOf, type BookApp, dateOf } from './shelf-book.ts'

/** There is no status: logging a book says that it was read. Version 1 has `author`. */
export const biblioBond: BookApp = {
  collections: ['biblio.bond.book', 'bond.biblio.book'],
  read: (record) => ({
    title: stringOf(record.title),
    authors: authorsOf(record.authors) || authorsOf(record.author),
    createdAt: dateOf(record.createdAt),
    finishes: [null],
    isLog: true,
    lists: itemsOf(record.lists).map(stringOf).filter(Boolean),
  }),
}
