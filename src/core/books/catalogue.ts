import type { Book, ListedBook } from './book.ts'
import { BookIndex } from './book-index.ts'
import { groupBooks } from './groups.ts'
import { Multimap } from './multimap.ts'
import { compareKnown, type Comparison, knowBook, type KnownBook } from './same-book.ts'

interface RecordMatch {
  verdict: 'match' | 'ask' | 'none'
  books: number[]
  why: string
}

const DOUBTS = [
  ['unknown-author', 'The title fits, but the record names no author.'],
  ['similar-title', 'The title is close, but it may be another volume or another book.'],
  ['other-author', 'The title fits, but the author does not.'],
] as const

/** The entries of all served lists, indexed once. One book may stand in it several times, spelled differently. */
export class Catalogue {
  readonly books: readonly ListedBook[]
  readonly known: readonly KnownBook[]
  readonly #index = new BookIndex()
  readonly #groups: number[]
  readonly #members = new Multimap<number, number>()

  /** Books that name no `list` count as being on the same one. */
  constructor(books: readonly (ListedBook & { list?: unknown })[]) {
    this.books = books
    this.known = books.map(knowBook)
    this.known.forEach((book, i) => this.#index.add(book, i))
    this.#groups = groupBooks(
      this.known,
      books.map(({ list }) => list),
    )
    this.#groups.forEach((group, i) => this.#members.add(group, i))
  }

  /** Equal for entries that are the same book: the index of the first of them. */
  groupOf(index: number): number {
    return this.#members.get(this.#groups[index] ?? -1)[0] ?? index
  }

  /** These entries and all others that are the same books, in order. */
  withDuplicates(entries: readonly number[]): number[] {
    const groups = new Set(entries.map((i) => this.#groups[i] ?? -1))
    return [...groups].flatMap((group) => this.#members.get(group)).sort((a, b) => a - b)
  }

  areOneBook(entries: readonly number[]): boolean {
    return new Set(entries.map((i) => this.#groups[i])).size === 1
  }

  matchRecord(record: Book): RecordMatch {
    const known = knowBook({ title: record.title, authors: record.authors })
    const compared = this.#index.candidatesFor(known).flatMap((i) => {
      const entry = this.known[i]
      return entry ? [{ i, hasAuthor: entry.people.length > 0, ...compareKnown(known, entry) }] : []
    })
    const same = compared.filter(({ likeness }) => likeness === 'same')
    if (same.length > 0) {
      // An entry with no author may be grouped with a book that this record is not.
      const refuted = new Set(compared.filter(({ likeness }) => likeness !== 'same').map(({ i }) => i))
      const match = this.#choose(same)
      return { ...match, books: match.books.filter((i) => !refuted.has(i)) }
    }
    for (const [doubt, why] of DOUBTS) {
      const books = compared.filter(({ likeness }) => likeness === doubt).map(({ i }) => i)
      if (books.length > 0) return { verdict: 'ask', books, why }
    }
    return { verdict: 'none', books: [], why: 'No entry is this book.' }
  }

  #choose(same: (Comparison & { i: number; hasAuthor: boolean })[]): RecordMatch {
    const equal = same.filter(({ titleFit }) => titleFit === 'equal')
    const best = equal.length > 0 ? equal : same
    const authored = best.filter(({ hasAuthor }) => hasAuthor)
    const books = best.map(({ i }) => i)
    if (!this.areOneBook(authored.length > 0 ? authored.map(({ i }) => i) : books)) {
      return { verdict: 'ask', books, why: 'Several different entries fit this record.' }
    }
    const why =
      authored.length > 0 ? 'The title and the author fit.' : 'The title fits, and the entry names no author.'
    return { verdict: 'match', books: this.withDuplicates(books), why }
  }
}
