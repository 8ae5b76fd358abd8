import { stringOf } from '../../json.ts'
import { authorsOf, type BookApp, dateOf, finishOf, tokenOf } from './shelf-book.ts'

/** Every save, a rating too, sets `createdAt` and `updatedAt` to now. Where they are equal, the finish dates the record. */
export const shelfCheck: BookApp = {
  collections: ['org.shelfcheck.shelf.entry'],
  read(record) {
    const [createdAt, finishedAt] = [dateOf(record.createdAt), finishOf(record.finishedAt)]
    const rewritten = createdAt !== null && createdAt === dateOf(record.updatedAt)
    return {
      title: stringOf(record.title),
      authors: authorsOf(record.authors).replace(/^Unknown$/, ''),
      createdAt: rewritten ? finishedAt : createdAt,
      ...(rewritten && finishedAt === null && { savedAt: createdAt }),
      finishes: tokenOf(record.status) === 'finished' ? [finishedAt] : [],
    }
  },
}
