import { cleanText, quote } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { namesAuthor } from './header.ts'
import { DATE_OR_GENRE } from './list-words.ts'
import { authorsComeFirst, isPersonal, mean, nameLikeness } from './name-likeness.ts'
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
  const holdsWords = (cell: string): boolean =>
    /\p{L}{2}/u.test(cell) && !DATE_OR_GENRE.test(cell) && !/^https?:/.test(cell)
  const cellsIn = (column: number): string[] => wide.map((row) => text(row, column))
  const worded = [...first.cells.keys()].filter(
    (column) => mean(cellsIn(column).map((cell) => Number(holdsWords(cell)))) >= 0.5,
  )
  // A publisher or a branch says the same in most rows. So may an author, but a name is needed before a branch is.
  const fillers = worded.filter(
    (column) => new Set(cellsIn(column)).size * 3 <= wide.length && !cellsIn(column).some(isPersonal),
  )
  const varied = worded.filter((column) => !fillers.includes(column))
  const named = fillers.filter(
    (column) => varied.length < 2 && cellsIn(column).every((cell) => nameLikeness(cell) === 1),
  )
  const wordColumns = worded.filter((column) => varied.includes(column) || named.includes(column))
  const [left = 0, right = 0] = wordColumns
  if (
    wordColumns.length === 0 &&
    wide.some(({ cells }) => cells.some((cell) => /^[\d-]{9,}[\dX]$/.test(cell)))
  )
    throw new UserError(
      'The file holds ISBNs or other numbers, and no titles. Export it again with titles and authors.',
    )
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
    subtitles: [],
    authors: [[author]],
  }
  const reading = readTable(rows, header, format)
  const note = `No row names the columns, so column ${title + 1} was read as titles and column ${author + 1} as authors.`
  return { ...reading, notes: [note, ...reading.notes] }
}
