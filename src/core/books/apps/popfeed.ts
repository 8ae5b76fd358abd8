import { stringOf } from '../../json.ts'
import { authorsOf, type BookApp, dateOf, finishOf, tokenOf } from './shelf-book.ts'

/** Films and games share the collection. An item has a status, or only the type of its list, or neither. */
export const popfeed: BookApp = {
  collections: ['social.popfeed.feed.listItem'],
  read(record) {
    if (record.creativeWorkType !== 'book') return undefined
    const status = tokenOf(record.status)
    const finished = status ? status === 'finished' : record.listType === 'read_books'
    return {
      title: stringOf(record.title),
      authors: authorsOf(record.mainCredit),
      createdAt: dateOf(record.addedAt),
      finishes: finished ? [finishOf(record.completedAt)] : [],
    }
  },
}
