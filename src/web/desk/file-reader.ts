import { readBooks } from '../../files/read-books.ts'
import { answerOnce } from '../apart.ts'

export type Upload = { bytes: Uint8Array } & NonNullable<Parameters<typeof readBooks>[1]>
export type BooksRead = Awaited<ReturnType<typeof readBooks>>

answerOnce(({ bytes, ...options }: Upload) => readBooks(bytes, options))
