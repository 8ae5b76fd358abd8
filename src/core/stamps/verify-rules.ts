import type { ShelfBook } from '../books/apps/shelf-book.ts'
import type { ListedBook } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import type { ReadingList } from '../challenges/list.ts'
import { judgeRecords } from '../claims/judge.ts'
import { plainAuthors, plainText } from '../plain-text.ts'
import { moment } from '../time.ts'

export interface Step {
  name: string
  status: 'passed' | 'failed' | 'could-not-check'
  /** A sentence. It never names the reader, so a public page can show it. */
  detail: string
}

export function issuerStep(issuer: string, list: ReadingList): Step {
  const name = 'The issuer is a librarian of the list'
  return list.librarians.includes(issuer)
    ? { name, status: 'passed', detail: "The stamp is in the repository of one of the list's librarians." }
    : { name, status: 'failed', detail: 'The list does not name the account that holds the stamp.' }
}

export function listedStep(book: ShelfBook, entries: ListedBook[]): Step {
  const name = 'The book is on the list'
  const { verdict, books } = new Catalogue(entries).matchRecord(book)
  const entry = entries[books[0] ?? -1]
  if (verdict === 'none' || !entry)
    return { name, status: 'failed', detail: `${described(book)} is not on it.` }
  if (verdict === 'match') return { name, status: 'passed', detail: `It has ${described(entry)}.` }
  const detail = `It has ${described(entry)}, and the record says ${described(book)}. The librarian accepted that.`
  return { name, status: 'passed', detail }
}

export function finishedStep(book: ShelfBook): Step {
  const name = 'The book was finished'
  return book.finishes.length > 0
    ? { name, status: 'passed', detail: "The reader's record says so." }
    : { name, status: 'failed', detail: "The reader's record does not say that it was." }
}

/** By the same judge as the bot's own stamps. The stamp stands for a librarian's approval. */
export function inTimeStep(
  book: ShelfBook,
  times: { due: number; stampedAt?: number; timeZone: string },
): Step {
  const name = 'It was in time'
  const { due, stampedAt = Infinity, timeZone } = times
  const print = (instant: number): string => moment(instant, timeZone)
  const outcome = judgeRecords([{ book, seenAt: 0 }], due)
  if (outcome.kind === 'late') {
    return {
      name,
      status: 'failed',
      detail: `The record is dated ${print(outcome.dated)}; the list was due ${print(due)}.`,
    }
  }
  if (book.createdAt !== null)
    return { name, status: 'passed', detail: `The record is dated before the due date, ${print(due)}.` }
  return stampedAt < due
    ? {
        name,
        status: 'passed',
        detail: `The record has no date, but was stamped before the due date, ${print(due)}.`,
      }
    : {
        name,
        status: 'could-not-check',
        detail: 'The record has no date, and the stamp is not from before the due date.',
      }
}

function described(book: ListedBook): string {
  const authors = plainAuthors(book.authors)
  return `“${plainText(book.title)}”${authors && ` by ${authors}`}`
}
