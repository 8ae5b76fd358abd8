import type { ReadingList } from '../core/challenges/list.ts'
import { counted, plainText } from '../core/plain-text.ts'
import { moment } from '../core/time.ts'
import { bookLine, numbered } from './output.ts'

export function dueLine(due: number, timeZone: string): string {
  return `${due > Date.now() ? 'due' : 'closed'} ${moment(due, timeZone)}`
}

export function listLines(
  list: Pick<ReadingList, 'title' | 'description' | 'librarians' | 'books' | 'due'>,
  view: { timeZone: string; nameOf: (did: string) => string; details?: string[] },
): string[] {
  return [
    plainText(list.title),
    ...(list.description ? [plainText(list.description)] : []),
    `${counted(list.books.length, 'book')}, ${dueLine(list.due, view.timeZone)}`,
    ...(list.librarians.length > 0 ? [`Librarians: ${list.librarians.map(view.nameOf).join(', ')}`] : []),
    ...(view.details ?? []),
    ...numbered(list.books.map(bookLine)),
  ]
}
