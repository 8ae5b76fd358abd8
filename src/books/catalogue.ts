import type { Book, ListedBook } from './book.ts'
import { compareBooks } from './same-book.ts'

export class Catalogue {
  readonly books: readonly ListedBook[]

  constructor(books: readonly ListedBook[]) {
    this.books = books
  }

  groupOf(index: number): number {
    const book = this.books[index]
    return book ? this.books.findIndex((other) => compareBooks(book, other) === 'same') : index
  }

  matchRecord(record: Book): { verdict: 'match' | 'ask' | 'none'; books: number[]; why: string } {
    const likeness = this.books.map((entry) => compareBooks(record, entry))
    const same = [...likeness.keys()].filter((i) => likeness[i] === 'same')
    if (same.length > 0) return { verdict: 'match', books: same, why: 'The title and the author fit.' }
    const near = [...likeness.keys()].filter((i) => likeness[i] !== 'different')
    if (near.length > 0)
      return { verdict: 'ask', books: near, why: 'The title fits but the author does not.' }
    return { verdict: 'none', books: [], why: 'No entry has this title.' }
  }
}
