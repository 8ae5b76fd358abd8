// Ways to write a book down. None of this may use the matcher, which it is there to judge.
import type { Book } from '../../src/core/books/book.ts'
import type { Random } from './random.ts'

export const plain = (text: string) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
export const firstAuthor = (book: Book) => book.authors.split(/[,\t]/)[0].trim().replace(/\s+/g, ' ')
export const withoutSeries = (title: string) => title.replace(/\s*\([^()]*#[^()]*\)\s*$/, '').trim()
export const withoutSubtitle = (title: string) => withoutSeries(title).split(': ')[0]
export const withoutArticle = (title: string) => title.replace(/^(The|An?) (?=\S+ \S|\S{5})(?!is )/, '')
export const surname = (book: Book) =>
  firstAuthor(book)
    .replace(/ (Jr|Sr)\.?$/, '')
    .split(' ')
    .at(-1) ?? ''

export function hashtag(title: string) {
  const words =
    title
      .replace(/['’]/g, '')
      .replaceAll('&', 'and')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return `#${words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')}`
}

/** Drops, doubles or swaps a letter inside a word of six letters or more. */
export function withTypo(title: string, random: Random) {
  const words = [...title.matchAll(/[A-Za-z]{6,}/g)]
  if (words.length === 0) return title
  const word = random.pick(words)
  const at = word.index + 1 + random.below(word[0].length - 3)
  const [one, next] = [title[at], title[at + 1]]
  return title.slice(0, at) + random.pick([next, one + one + next, next + one]) + title.slice(at + 2)
}

function lastFirst(book: Book) {
  const names = firstAuthor(book)
    .replace(/ (Jr|Sr)\.?$/, '')
    .split(' ')
  return names.length < 2 ? names[0] : `${names.at(-1)}, ${names.slice(0, -1).join(' ')}`
}

const unaccented = (text: string) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')

/** The same book as apps, catalogues and people record it. `short` is its title without a subtitle. */
export const RECORD_VARIANTS: Record<string, (book: Book, short: string) => Book> = {
  'as listed': (book) => book,
  'no series, first author': (book) => ({ title: withoutSeries(book.title), authors: firstAuthor(book) }),
  'no subtitle': (book, short) => ({ title: short, authors: book.authors.replaceAll(', ', '\t') }),
  'Last, First': (book) => ({ title: withoutSeries(book.title), authors: lastFirst(book) }),
  'typed in lower case': (book, short) => ({
    title: unaccented(withoutArticle(short)).toLowerCase().replace(/['’]/g, ''),
    authors: unaccented(firstAuthor(book)).toLowerCase().replaceAll('.', ''),
  }),
  'library catalogue': (book) => ({
    title: `${withoutSeries(book.title).replace(/^(The|An?) ([^:]+)$/, '$2, $1')} /`,
    authors: `${lastFirst(book)}, 1950-`,
  }),
  'typographic, with a label': (book) => ({
    title: withoutSeries(book.title)
      .replaceAll("'", '’')
      .replace(' and ', ' & ')
      .replace(/^[^:]+$/, '$&: A Novel'),
    authors: book.authors.replaceAll(', ', ' and '),
  }),
  initials: (book) => ({
    title: book.title,
    authors: firstAuthor(book).replace(/^(\p{Lu})\p{Ll}+ /u, '$1. '),
  }),
}
