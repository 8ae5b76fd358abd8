import { isFields } from '../../json.ts'
import { collectionOf } from '../../records/uri.ts'
import { MAX_FIELD_LENGTH } from '../book.ts'
import { biblioBond } from './biblio-bond.ts'
import { bookHive } from './bookhive.ts'
import { popfeed } from './popfeed.ts'
import { shelfCheck } from './shelfcheck.ts'
import type { BookApp, ShelfBook } from './shelf-book.ts'

const APPS: BookApp[] = [biblioBond, bookHive, shelfCheck, popfeed]

export const BOOK_COLLECTIONS: readonly string[] = APPS.flatMap((app) => app.collections)

/** Undefined for an app that is not known, and for a record that names no book. */
export function readBookRecord(uri: string, record: unknown): ShelfBook | undefined {
  return readWith(appOf(uri), uri, record)
}

/** A librarian may stamp a record of any app. One that is not known is read by the protocol's own field names. */
export function readStampedRecord(uri: string, record: unknown): ShelfBook | undefined {
  return readWith(appOf(uri) ?? biblioBond, uri, record)
}

function appOf(uri: string): BookApp | undefined {
  return APPS.find((app) => app.collections.includes(collectionOf(uri)))
}

function readWith(app: BookApp | undefined, uri: string, record: unknown): ShelfBook | undefined {
  const book = isFields(record) && app?.read(record)
  if (!book || !book.title) return undefined
  return {
    ...book,
    uri,
    title: book.title.slice(0, MAX_FIELD_LENGTH),
    authors: book.authors.slice(0, MAX_FIELD_LENGTH),
    lists: book.lists ?? [],
  }
}
