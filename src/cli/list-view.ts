import type { MarkedBook } from '../adapters/files/doubts.ts'
import type { ReadingList } from '../core/challenges/list.ts'
import { gridOf, promptOf, type Shape } from '../core/challenges/shape.ts'
import { describeShape } from '../core/challenges/shape-record.ts'
import { bookLine, plainText } from '../core/plain-text.ts'
import { moment } from '../core/time.ts'
import { numbered } from './output.ts'

export function dueLine(due: number, timeZone: string): string {
  return `${due > Date.now() ? 'due' : 'closed'} ${moment(due, timeZone)}`
}

export function listLines(
  list: Pick<ReadingList, 'title' | 'description' | 'librarians' | 'books' | 'due' | 'shape'>,
  view: { timeZone: string; nameOf: (did: string) => string; details?: string[]; read?: MarkedBook[] },
): string[] {
  return [
    plainText(list.title),
    ...(list.description ? [plainText(list.description)] : []),
    `${describeShape(list.shape, list.books.length)}, ${dueLine(list.due, view.timeZone)}`,
    ...(list.shape.from === undefined
      ? []
      : [`Counts books finished from ${moment(list.shape.from, view.timeZone)}`]),
    ...(list.librarians.length > 0 ? [`Librarians: ${list.librarians.map(view.nameOf).join(', ')}`] : []),
    ...(view.details ?? []),
    ...(list.shape.kind === 'bingo'
      ? bingoLines(list.shape)
      : numbered([
          ...list.books.map((book, i) => markedLine({ ...book, doubts: view.read?.[i]?.doubts })),
          ...list.shape.prompts.map(({ text }) => plainText(text)),
        ])),
  ]
}

export function markedLine({ doubts, ...book }: MarkedBook): string {
  return bookLine(book) + (doubts ? `   <- check: ${doubts.join('; ')}` : '')
}

function bingoLines(shape: Shape): string[] {
  return gridOf(shape).flatMap((row, index) => [
    `Row ${index + 1}`,
    ...row.map((prompt) =>
      prompt
        ? `${String(promptOf(shape, prompt.id)?.number).padStart(4)}. ${plainText(prompt.text)}`
        : '      (free)',
    ),
  ])
}
