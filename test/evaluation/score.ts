import type { Book } from '../../src/core/books/book.ts'
import { type Case, isSameRow } from './cases.ts'

export type Outcome = 'right' | 'asked' | 'missed' | 'wrong'

/** Matching any book that was not claimed is wrong, whatever else is matched beside it. */
export function outcomeOf({ wanted }: Case, verdict: string, books: Book[]): Outcome {
  if (verdict === 'ask') return 'asked'
  if (books.some((book) => !wanted.some((one) => isSameRow(one, book)))) return 'wrong'
  return wanted.every((one) => books.some((book) => isSameRow(one, book))) ? 'right' : 'missed'
}

export interface Result {
  kind: string
  isTrue: boolean
  outcome: Outcome
}

export function shareOf(results: Result[], outcome: Outcome) {
  const count = results.filter((result) => result.outcome === outcome).length
  return `${((100 * count) / results.length).toFixed(2)}%`
}
