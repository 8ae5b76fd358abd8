import { isValidDid } from '@atproto/syntax'
import { DateTime } from 'luxon'
import { authorsOf } from '../books/apps/shelf-book.ts'
import type { Book } from '../books/book.ts'
import { isFields, itemsOf, stringOf } from '../json.ts'
import { collectionOf } from '../records/uri.ts'
import { instantOf, isDateOnly } from '../time.ts'

const NAMESPACES = ['biblio.bond', 'bond.biblio'] as const
export const LIST_COLLECTIONS: readonly string[] = NAMESPACES.map((namespace) => `${namespace}.list`)
export const STAMP_COLLECTIONS: readonly string[] = NAMESPACES.map((namespace) => `${namespace}.stamp`)

export interface ReadingList {
  uri: string
  namespace: (typeof NAMESPACES)[number]
  /** Empty if it has none. */
  title: string
  description: string
  librarians: string[]
  books: Book[]
  due: number
}

/** Reads every known shape of list. A due date with no time means the end of that day in `timeZone`. */
export function readList(uri: string, record: unknown, timeZone: string): ReadingList | { problem: string } {
  const namespace = NAMESPACES.find((candidate) => collectionOf(uri) === `${candidate}.list`)
  if (!namespace || !isFields(record)) return { problem: 'it is not a list record' }
  const due = isDateOnly(record.duedate)
    ? DateTime.fromISO(stringOf(record.duedate), { zone: timeZone }).endOf('day').toMillis()
    : instantOf(record.duedate)
  if (due === undefined || Number.isNaN(due)) return { problem: 'its due date is missing or is not a date' }
  const books = itemsOf(record.books)
    .filter(isFields)
    .map((book) => ({
      title: stringOf(book.title),
      authors: authorsOf(book.authors) || authorsOf(book.author),
    }))
    .filter((book) => book.title)
  if (books.length === 0) return { problem: 'it has no books' }
  return {
    uri,
    namespace,
    title: titleOf(record),
    description: stringOf(record.description),
    librarians: [...new Set(itemsOf(record.librarians).map(stringOf))].filter((did) => isValidDid(did)),
    books,
    due,
  }
}

/** Of any list record, readable or not. */
export function titleOf(record: unknown): string {
  return isFields(record) ? stringOf(record.title) || stringOf(record.name) : ''
}
