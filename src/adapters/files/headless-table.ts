import { cleanText, quote } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { namesAuthor } from './header.ts'
import { authorsComeFirst, mean, nameLikeness } from './name-likeness.ts'
import type { Reading, Row } from './rows.ts'
import { filledCells, readTable } from './table.ts'

const REMEDY = 'Add a first row that names the columns Title and Author.'

/** A table with no header is read only when it has two columns of words, one of which plainly holds names. */
export function readHeadlessTable(rows: Row[], format: string): Reading {
  const wide = rows.filter((row) => filledCells(row).length > 1)
  const first = wide[0] ?? rows[0]!
  const text = (row: Row, column: number): string => cleanText(row.cells[column] ?? '')
  const refusal = new UserError(
    `No column is named Title, and row ${first.number} (${quote(filledCells(first).join(', '))}) does not show which one holds the titles. ${REMEDY}`,
  )
  const wordColumns = [...first.cells.keys()].filter(
    (column) => mean(wide.map((row) => Number(/\p{L}/u.test(text(row, column))))) >= 0.5,
  )
  const [left = 0, right = 0] = wordColumns
  if (wordColumns.length !== 2 || first.cells.some(namesAuthor)) throw refusal

  const pairs = wide.map((row) => ({
    place: `Row ${row.number}`,
    left: text(row, left),
    right: text(row, right),
  }))
  const [title, author] = authorsComeFirst(pairs, REMEDY) ? [right, left] : [left, right]
  const likeness = wide.map((row) => nameLikeness(text(row, author)))
  // A first row with no full name in it is probably a header in words that are not known here.
  if (mean(likeness) < 0.7 || likeness[0] !== 1) throw refusal

  const blank = first.cells.map(() => '')
  // An imagined header, between the first book and any heading above it.
  const header = {
    row: { number: first.number - 0.5, cells: blank, spaced: first.spaced },
    keys: blank.map((_, i) => `${i}`),
    title,
    authors: [[author]],
  }
  const reading = readTable(rows, header, format)
  const note = `No row names the columns, so column ${title + 1} was read as titles and column ${author + 1} as authors.`
  return { ...reading, notes: [note, ...reading.notes] }
}
