import { stringOf } from '../../json.ts'
import { authorsOf, type BookApp, dateOf, tokenOf } from './shelf-book.ts'

export const shelfCheck: BookApp = {
  collections: ['org.shelfcheck.shelf.entry'],
  read: (record) => ({
    title: stringOf(record.title),
    authors: authorsOf(record.authors).replace(/^Unknown$/, ''),
    createdAt: dateOf(record.createdAt),
    finishes: tokenOf(record.status) === 'finished' ? [dateOf(record.finishedAt)] : [],
  }),
}
