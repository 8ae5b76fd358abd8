import { cleanText, quote, some } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { decodeWithGuess } from './decode-text.ts'
import { splitRows } from './delimited.ts'
import type { WordDocument } from './docx.ts'
import { fileKind, textKind } from './file-kind.ts'
import { openOfficeFile } from './office.ts'
import { namedSheet } from './read-workbook.ts'

interface Options {
  fileName?: string
  sheet?: string
  encoding?: string
  isBingo?: boolean
}

const MAX_BYTES = 1_000_000
const MARKER = /^(?:[-*•·◦▪☐□–—]\s+|\[[ x]?\]\s*|#?\d{1,3}(?:[.):]|\s[-–—])\s+|#\d{1,3}\s+)+/u
const NUMBER = /^#?\d{1,3}(?:\.0*|\))?$/
const HEADING = /^(?:reading |bingo )?(?:prompts?|squares?|categor(?:y|ies)|themes?):?$/i
const FREE = /^[\W_]*(?:free|libre|livre|frei|joker|フリー)(?:[ -](?:space|square|spot))?[\W_]*$/iu

/** One prompt to a line, or to a cell, row by row. `notes` tells of everything that was left out or guessed. */
export async function readPrompts(
  bytes: Uint8Array,
  options: Options = {},
): Promise<{ prompts: string[]; notes: string[] }> {
  if (bytes.length > MAX_BYTES)
    throw new UserError(
      'The file is larger than 1 MB, which is too much for prompts. Keep one prompt to a line, and nothing else.',
    )
  const notes: string[] = []
  const rows =
    fileKind(bytes) === 'zip'
      ? await rowsOfOfficeFile(bytes, options.sheet, notes)
      : rowsOfText(bytes, options, notes)
  const table = rows.map((cells) => cells.map(cleanText)).filter((cells) => cells.some(Boolean))
  const leave = (what: string, cells: string[]): void =>
    void notes.push(`Left out ${what}: ${quote(cells.filter(Boolean).join(' '))}.`)
  const prompts = (underHeading(table, leave) ?? headless(table, options, leave)).map(
    (text) => text.replace(MARKER, '') || text,
  )
  if (prompts.length > 0 && prompts.every((text) => NUMBER.test(text)))
    throw new UserError(
      'The file has only numbers where the prompts should be. Give each prompt its words, one to a line.',
    )

  const centre = (prompts.length - 1) / 2
  if (options.isBingo && [9, 25].includes(prompts.length) && FREE.test(prompts[centre] ?? ''))
    notes.push(`The centre, ${quote(prompts.splice(centre, 1).join())}, is a free square, and has no number.`)
  const repeated = prompts.slice(0, 1000).find((text, index) => prompts.indexOf(text) < index)
  if (repeated)
    notes.push(`${quote(repeated)} is there more than once, so readers must choose it by its number.`)
  if (prompts.filter((text) => /\p{L} by \p{Lu}\S* \p{Lu}/u.test(text)).length * 2 > prompts.length)
    notes.push('These look like books. For a list of books, leave out --prompts and --bingo.')
  return { prompts, notes }
}

type Leave = (what: string, cells: string[]) => void

/** The column that is headed "Prompt" or the like, if one is. */
function underHeading(table: string[][], leave: Leave): string[] | undefined {
  const at = table.slice(0, 8).findIndex((cells) => cells.some((cell) => HEADING.test(cell)))
  if (at < 0) return undefined
  const header = table[at] ?? []
  const named = header.findIndex((cell) => /prompt/i.test(cell) && HEADING.test(cell))
  const column = named < 0 ? header.findLastIndex((cell) => HEADING.test(cell)) : named
  const body = table.slice(at + 1)
  leave('the heading', table.slice(0, at + 1).flat())
  const beside = body[0]?.filter((cell, index) => cell && index !== column && !NUMBER.test(cell)) ?? []
  if (beside.length > 0) leave('the other columns, such as', beside)
  const empty = body.find((cells) => !cells[column])
  if (empty) leave('rows with no prompt, such as', empty)
  return body.flatMap((cells) => cells[column] || [])
}

function headless(table: string[][], { isBingo }: Options, leave: Leave): string[] {
  const lines = table.map((cells) => cells.filter(Boolean))
  const isItem = ([cell = '', next]: string[]): boolean =>
    MARKER.test(cell) || (NUMBER.test(cell) && next !== undefined)
  const first = lines.findIndex(isItem)
  const titles =
    first > 0 && first <= 3 && lines.length > first + 1 && lines.slice(first).every(isItem) ? first : 0
  const isHeaded = /^(#+ |b ?i ?n ?g ?o$)/i.test(lines[0]?.join('') ?? '')
  if (titles > 0 || isHeaded) leave('the heading', lines.splice(0, titles || 1).flat())
  const isNumbered = lines.every(([cell = '', next]) => NUMBER.test(cell) && next)
  const cells = lines.map((line) => line.slice(isNumbered ? 1 : 0))
  const isGrid =
    isBingo && cells.length <= 5 && cells.every(({ length }) => Math.abs(length - cells.length) <= 1)
  const wide = cells.find(({ length }) => length > 1)
  if (isGrid || cells.length === 1 || !wide) return cells.flat()
  throw new UserError(
    `The file has several columns (${quote(wide.join(' | '))}). Keep only the prompts, one to a line, or head their column "Prompt".`,
  )
}

function rowsOfText(bytes: Uint8Array, { fileName = '', encoding }: Options, notes: string[]): string[][] {
  const decoded = decodeWithGuess(bytes, encoding)
  if (fileKind(bytes) === 'marc' || textKind(decoded.text) !== 'plain')
    throw new UserError(
      'The file holds catalogue records, and no prompts. For a list of books, leave out --prompts and --bingo.',
    )
  const text = decoded.text.replace(/^(```\w*|"?sep=."?)[ \t]*$/gim, '').trim()
  if (decoded.guess && /\P{ASCII}/u.test(text))
    notes.push(
      `The encoding was taken to be ${decoded.guess.encoding}. If letters look wrong, choose an encoding (--encoding).`,
    )
  // A line that stands apart above many that do not is their title.
  const [, title, body] = /^([^\n]+)\n\s*\n((?:[^\n]+\n){3,}[^\n]+)$/.exec(text) ?? []
  if (title && !HEADING.test(title)) notes.push(`Left out the heading: ${quote(title)}.`)
  const lines = (body ?? text).split('\n').filter((line) => line.trim())
  const isCsv = /\.[ct]sv$/i.test(fileName)
  // A comma or a semicolon is part of a prompt, unless most lines of a .csv have one with no space after it.
  const divides = (separator: string): boolean =>
    separator === '\t'
      ? lines.filter((line) => /\S\t+\S/.test(line.replace(MARKER, ''))).length * 2 > lines.length
      : isCsv &&
        lines.filter((line) => new RegExp(`[${separator}](?! )`).test(line.replace(/"[^"]*"/g, 'x'))).length *
          2 >
          lines.length
  const separator = ['\t', ';', '|', ','].find(divides)
  if (separator) return splitRows(body ?? text, separator).map(({ cells }) => cells)
  return isCsv
    ? splitRows(body ?? text, '\t').map(({ cells }) => [cells.join(' ')])
    : lines.map((line) => [line])
}

async function rowsOfOfficeFile(
  bytes: Uint8Array,
  name: string | undefined,
  notes: string[],
): Promise<string[][]> {
  const file = await openOfficeFile(bytes)
  if (!('sheets' in file)) return rowsOfDocument(file, notes)
  const { sheets } = file
  const [first, another] = sheets.filter(({ rows }) => rows.length > 0)
  if (!name && first && another)
    notes.push(`Read sheet ${quote(first.name)}. To read another, choose a sheet (--sheet).`)
  return ((name ? namedSheet(sheets, name) : first)?.rows ?? []).map(({ cells }) => cells)
}

function rowsOfDocument(document: WordDocument, notes: string[]): string[][] {
  const rows = document.rows.map(({ cells }) => cells)
  const lines = document.lines.map((line) => line.replaceAll('*', ''))
  const widest = Math.max(0, ...rows.map(({ length }) => length))
  if (widest === 0) return lines.map((line) => [line])
  // A card often has a narrower table beside it, for the reader's name.
  const around = [...lines, ...rows.filter(({ length }) => length < widest).flat()]
    .filter(Boolean)
    .map((text) => quote(text.replace(/^# /, '')))
  if (around.length > 0) notes.push(`Left out the text around the table: ${some(around)}.`)
  return rows.filter(({ length }) => length === widest)
}
