import { type Fields, isFields, stringOf } from '../../json.ts'
import { instantOf, isDateOnly } from '../../time.ts'
import type { Book } from '../book.ts'

/** A book record of any app, reduced to what the rules need. */
export interface ShelfBook extends Book {
  uri: string
  createdAt: number | null
  /** In place of `createdAt`, from an app that writes that anew at every save. */
  savedAt?: number
  /**
   * One for each time it was finished, null where the record gives no date. Empty if it never was.
   * Midnight UTC stands for that calendar day.
   */
  finishes: (number | null)[]
  /** Its app has no shelves, so the record is made on finishing the book. */
  isLog?: true
  /** The lists that the record itself is entered for. */
  lists: string[]
}

export interface BookApp {
  collections: string[]
  /** Undefined for a record that is not about a book. No PDS validates these, so any field can hold anything. */
  read(record: Fields): (Omit<ShelfBook, 'uri' | 'lists'> & { lists?: string[] }) | undefined
}

export function dateOf(value: unknown): number | null {
  return instantOf(value) ?? null
}

export function finishOf(value: unknown): number | null {
  return dateOf(isDateOnly(value) ? `${stringOf(value)}T00:00` : value)
}

/** Text as it is; an array of names, or of objects with a name, joined by tabs. */
export function authorsOf(value: unknown): string {
  if (!Array.isArray(value)) return stringOf(value)
  return value
    .map((author) => stringOf(isFields(author) ? author.name : author))
    .filter(Boolean)
    .join('\t')
}

/** Apps write a status both as `some.app.defs#finished` and bare. */
export function tokenOf(value: unknown): string {
  return stringOf(value).replace(/^[^#]*#/, '')
}
