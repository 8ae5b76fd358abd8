import { isValidDid } from '@atproto/syntax'
import { DateTime } from 'luxon'
import { authorsOf } from '../books/apps/shelf-book.ts'
import type { Book } from '../books/book.ts'
import { type Fields, isFields, itemsOf, stringOf } from '../json.ts'
import { collectionOf } from '../records/uri.ts'
import { instantOf, isDateOnly } from '../time.ts'
import { UserError } from '../user-error.ts'
import { readShape, type Shape } from './shape.ts'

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
  /** None in an open shape. */
  books: Book[]
  due: number
  shape: Shape
}

/** Reads every known shape of list. A due date with no time means the end of that day in `timeZone`. */
export function readList(uri: string, record: unknown, timeZone: string): ReadingList | { problem: string } {
  const namespace = NAMESPACES.find((candidate) => collectionOf(uri) === `${candidate}.list`)
  if (!namespace || !isFields(record)) return { problem: 'it is not a list record' }
  const due = isDateOnly(record.duedate)
    ? DateTime.fromISO(stringOf(record.duedate), { zone: timeZone }).endOf('day').toMillis()
    : instantOf(record.duedate)
  if (due === undefined || Number.isNaN(due)) return { problem: 'its due date is missing or is not a date' }
  const shape = readShape(record.shape)
  if ('problem' in shape) return shape
  const books = itemsOf(shape.kind === 'list' ? record.books : [])
    .filter(isFields)
    .map((book) => ({
      title: stringOf(book.title),
      authors: authorsOf(book.authors) || authorsOf(book.author),
    }))
    .filter((book) => book.title)
  if (books.length === 0 && shape.kind === 'list') return { problem: 'it has no books' }
  return {
    uri,
    namespace,
    title: titleOf(record),
    description: stringOf(record.description),
    librarians: [...new Set(itemsOf(record.librarians).map(stringOf))].filter((did) => isValidDid(did)),
    books,
    due,
    shape,
  }
}

/** A record that is about to be written, as the bot will read it. */
export function asRead(record: Fields, timeZone: string, uri?: string): ReadingList {
  const list = readList(uri ?? `at://new/${String(record.$type)}/new`, record, timeZone)
  if ('problem' in list) throw new UserError(`The bot could not serve this list: ${list.problem}.`)
  return list
}

/** The record with the shape that it last had, if that is all that it takes to make it readable again. */
export function withShapeRestored(uri: string, record: unknown, lastShape: unknown): Fields | undefined {
  if (!isFields(record) || !lastShape || !('problem' in readList(uri, record, 'UTC'))) return undefined
  const restored = { ...record, shape: lastShape }
  return 'problem' in readList(uri, restored, 'UTC') ? undefined : restored
}

/** Of any list record, readable or not. */
export function titleOf(record: unknown): string {
  return isFields(record) ? stringOf(record.title) || stringOf(record.name) : ''
}
