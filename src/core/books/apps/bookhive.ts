import { isFields, itemsOf, stringOf } from '../../json.ts'
import { authorsOf, type BookApp, dateOf, finishOf, tokenOf } from './shelf-book.ts'

/** `finishedAt` survives a move to another shelf, so only the status says "finished". A re-read moves it to `previousReads`. */
export const bookHive: BookApp = {
  collections: ['buzz.bookhive.book'],
  read: (record) => ({
    title: stringOf(record.title),
    authors: authorsOf(record.authors),
    createdAt: dateOf(record.createdAt),
    finishes: [...(tokenOf(record.status) === 'finished' ? [record] : []), ...itemsOf(record.previousReads)]
      .filter(isFields)
      .map((read) => finishOf(read.finishedAt)),
  }),
}
