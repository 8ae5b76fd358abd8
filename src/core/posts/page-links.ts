import { hash } from 'node:crypto'
import type { Book } from '../books/book.ts'
import type { Slot } from '../challenges/slot.ts'

/** A DID keeps its colons. */
export function pathPart(text: string): string {
  return encodeURIComponent(text).replaceAll('%3A', ':')
}

/** Published posts hold these paths for good, so they are made from the network's names, never the database's. */
function recordPath(uri: string): string {
  const [, , repo = '', , rkey = ''] = uri.split('/')
  const namespace = uri.includes('/bond.biblio.') ? 'bond.biblio' : 'biblio.bond'
  return [repo, namespace, rkey].map(pathPart).join('/')
}

export function listPath(list: string): string {
  return `/lists/${recordPath(list)}`
}

export function receiptPath(stamp: string): string {
  return `/stamps/${recordPath(stamp)}`
}

export function bookSlug(book: Book): string {
  return hash('sha256', `${book.title}\n${book.authors}`).slice(0, 12)
}

export function slotWithSlug(slots: Slot[], slug: string | undefined): Slot | undefined {
  return slots.find(({ book }) => bookSlug(book) === slug)
}

export function logPath(list: string): string {
  return `${listPath(list)}/log`
}

export function logBookPath(list: string, book: Book): string {
  return `${logPath(list)}/${bookSlug(book)}`
}

export function readerPath(list: string, reader: string): string {
  return `${listPath(list)}/readers/${pathPart(reader)}`
}
