import { digest } from '../digest.ts'
import type { Book } from './book.ts'

/** Tells a record's exact title and authors from any others, without holding them. */
export function spellingOf(book: Book | null): string {
  return digest(JSON.stringify([book?.title, book?.authors]))
}
