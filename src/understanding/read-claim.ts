import type { Catalogue } from '../books/catalogue.ts'
import { titleKey, wordsOf } from '../books/same-book.ts'

export type ClaimReading =
  | { kind: 'claim'; sure: number[]; unsure: number[]; why: string }
  | { kind: 'unnamed'; why: string }
  | { kind: 'unlisted'; why: string }
  | { kind: 'not-a-claim'; books: number[]; why: string }

export function readClaim(text: string, catalogue: Catalogue): ClaimReading {
  const said = ` ${wordsOf(text).join(' ')} `
  const books = [...catalogue.books.keys()].filter((i) =>
    said.includes(` ${titleKey(catalogue.books[i]?.title ?? '')} `),
  )
  if (/^ (i )?(finished|done)?( it| the book)? $/.test(said))
    return { kind: 'unnamed', why: 'No book is named.' }
  if (!/ (finished|done) /.test(said) || / (not|havent|almost) /.test(said))
    return { kind: 'not-a-claim', books, why: 'The post claims nothing.' }
  if (books.length === 0) return { kind: 'unlisted', why: 'The book is no entry.' }
  return { kind: 'claim', ...oneBook(books, catalogue), why: 'The post says that the book is finished.' }
}

export function readTitle(text: string, catalogue: Catalogue): { sure: number[]; unsure: number[] } {
  const key = titleKey(text.replace(/ by .*/, ''))
  return oneBook(
    [...catalogue.books.keys()].filter((i) => titleKey(catalogue.books[i]?.title ?? '') === key),
    catalogue,
  )
}

function oneBook(books: number[], catalogue: Catalogue): { sure: number[]; unsure: number[] } {
  return new Set(books.map((i) => catalogue.groupOf(i))).size > 1
    ? { sure: [], unsure: books }
    : { sure: books, unsure: [] }
}
