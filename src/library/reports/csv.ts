import { stringify } from 'csv-stringify/sync'
import { plainAuthors, plainText } from '../../core/plain-text.ts'
import type { Report } from './report.ts'

type Row = (string | number)[]

const BOOK_HEADER = [
  'List',
  'Title',
  'Authors',
  'Stamps',
  'List participants',
  'List finishers',
  'List stamps',
  'List bonds',
]
const PAPER_HEADER = ['Paper participants', 'Paper finishers', 'Paper books']
const READER_HEADER = ['List', 'Handle', 'DID', 'Stamps', 'Finished', 'Books']

/** One table: a row for each book, or for each reader when the reports hold names. */
export function csvOf(reports: Report[]): string {
  const withLines = reports.some(({ lines }) => lines !== undefined)
  const withPaper = reports.some(({ paper }) => paper.participants > 0)
  const rows = reports.some(({ readers }) => readers)
    ? [
        [...READER_HEADER, ...(withLines ? ['Lines'] : [])],
        ...reports.flatMap((one) => readerRows(one, withLines)),
      ]
    : [
        [...BOOK_HEADER, ...(withPaper ? PAPER_HEADER : [])],
        ...reports.flatMap((one) => bookRows(one, withPaper)),
      ]
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  return stringify(rows, { bom: true, record_delimiter: 'windows', cast: { string: asText } })
}

function bookRows(report: Report, withPaper: boolean): Row[] {
  const { paper } = report
  const totals = [report.participants, report.finishers, report.stamps, report.bonds]
  // An open shape that nobody has read for yet still has its row.
  return (report.books.length > 0 ? report.books : [{ title: '', authors: '', stamps: 0 }]).map((book) => [
    report.title,
    book.title,
    plainAuthors(book.authors),
    book.stamps,
    ...totals,
    ...(withPaper ? [paper.participants, paper.finishers, paper.books] : []),
  ])
}

function readerRows({ title, readers = [], paperReaders = [] }: Report, withLines: boolean): Row[] {
  // The word before it also keeps Excel from rounding a card number.
  const onPaper = paperReaders.map(({ name, books, ...rest }) => ({
    ...rest,
    handle: `Paper: ${name ?? '(erased)'}`,
    did: '',
    stamps: books,
    books: [],
  }))
  return [...readers, ...onPaper].map(({ handle, did, stamps, finished, books, lines = '' }) => [
    title,
    handle ?? '',
    did,
    stamps,
    finished ? 'yes' : 'no',
    books.join(' | '),
    ...(withLines ? [lines] : []),
  ])
}

/** An apostrophe keeps a formula from running. Where Excel divides at semicolons, a cell starts after each of those too. */
function asText(text: string): string {
  return plainText(text).replace(/(^|;)(?=[\s"\p{Cf}]*[=+\-@＝＋－＠])/gu, "$1'")
}

export function isReportCsv(text: string): boolean {
  return [BOOK_HEADER, [...BOOK_HEADER, ...PAPER_HEADER], READER_HEADER, [...READER_HEADER, 'Lines']].some(
    (header) => text.startsWith(`\ufeff${header.join()}\r\n`),
  )
}
