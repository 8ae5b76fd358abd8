import type { Book } from '../books/book.ts'
import * as guideList from '../lexicons/biblio/bond/list.defs.ts'
import { bookRequirement } from '../lexicons/bond/biblio/defs.defs.ts'
import * as publishedList from '../lexicons/bond/biblio/list.defs.ts'
import { cleanText, quote } from '../plain-text.ts'
import { UserError } from '../user-error.ts'

export type ListCollection = 'biblio.bond.list' | 'bond.biblio.list'

interface Schema {
  safeValidate(value: unknown): { success: true } | { success: false; reason: { issues: readonly object[] } }
}
interface Issue {
  path: readonly PropertyKey[]
  maximum?: number
  actual?: number
  type?: string
}

const SCHEMAS: Record<ListCollection, { list: Schema; entry: Schema }> = {
  'biblio.bond.list': { list: guideList.main, entry: guideList.entry },
  'bond.biblio.list': { list: publishedList.main, entry: bookRequirement },
}
/** A PDS takes JSON bodies of up to 1,000,000 bytes, and the record is only part of one. */
const MAX_RECORD_BYTES = 900_000
const ANY_TIME = '2000-01-01T00:00:00.000Z'

/** A valid entry. Authors past the limit are left off, whole names at a time. */
export function entryFor(book: Book, number: number, collection: ListCollection): Book {
  const title = cleanText(book.title)
  if (!title) throw new UserError(`Book ${number} has no title.`)
  let authors = book.authors.split('\t').map(cleanText).filter(Boolean).join('\t')
  for (;;) {
    const issue = firstIssue(SCHEMAS[collection].entry, { title, authors })
    if (!issue) return { title, authors }
    const inTitle = issue.path[0] === 'title'
    const cut = authors.includes('\t') ? authors.lastIndexOf('\t') : authors.search(/[,;][^,;]*$/)
    if (inTitle || cut <= 0) {
      throw new UserError(
        `The ${inTitle ? 'title' : 'author'} of book ${number} (${quote(title)}) ${tooLong(issue)}`,
      )
    }
    authors = authors.slice(0, cut)
  }
}

/** Validates the list's own fields, of which any may be absent. Its entries are checked by `entryFor`. */
export function checkList(
  fields: { librarians: string[] } & Record<string, unknown>,
  collection: ListCollection,
): void {
  const whole = { title: '', duedate: ANY_TIME, createdAt: ANY_TIME, ...fields, books: [], $type: collection }
  const issue = firstIssue(SCHEMAS[collection].list, whole)
  if (!issue) return
  const [field, index] = issue.path
  if (field === 'librarians') {
    throw new UserError(
      `The librarian ${quote(fields.librarians[Number(index)] ?? '')} is not a DID, such as did:plc:….`,
    )
  }
  throw new UserError(`The list's ${String(field)} ${issue.maximum ? tooLong(issue) : 'is not valid.'}`)
}

export function checkSize(record: object, bookCount: number): void {
  const bytes = Buffer.byteLength(JSON.stringify(record))
  if (bytes <= MAX_RECORD_BYTES) return
  const count = (number: number): string => Math.floor(number).toLocaleString('en')
  throw new UserError(
    `The list is too large for one record: ${count(bytes)} bytes for ${count(bookCount)} books, and the limit is ` +
      `${count(MAX_RECORD_BYTES)} bytes (about ${count((bookCount * MAX_RECORD_BYTES) / bytes)} of these books). Split it into several lists.`,
  )
}

function firstIssue(schema: Schema, value: unknown): Issue | undefined {
  const result = schema.safeValidate(value)
  return result.success ? undefined : (result.reason.issues[0] as Issue)
}

function tooLong({ actual, maximum, type }: Issue): string {
  const unit = type === 'grapheme' ? 'characters' : 'bytes'
  return `is too long: ${actual} ${unit}, and the limit is ${maximum}. Shorten it.`
}
