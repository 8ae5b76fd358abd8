import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { bookLine, counted, plainText, quoted } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { csvOf, isReportCsv } from '../../library/reports/csv.ts'
import { type Report, reportOn } from '../../library/reports/report.ts'
import { participantsOf } from '../../library/reports/totals.ts'
import { chooseLists, listsFitting, NO_LISTS } from '../choose-list.ts'
import { freshenHandles, freshenLists, freshenStamps } from '../freshen.ts'
import { fileFault } from '../input.ts'
import { dueLine } from '../list-view.ts'
import { note, paragraphs, show } from '../output.ts'
import { withContext } from '../session.ts'

export interface ReportOptions {
  csv?: string | true
  names?: boolean
  force?: boolean
  offline?: boolean
  json?: boolean
}

const BAR_WIDTH = 20
const MOST_PICKS = 30

export function report(given: string | undefined, options: ReportOptions): Promise<void> {
  return withContext(async (ctx) => {
    if (!options.offline) await freshenLists(ctx)
    let [name, csv] = [given, options.csv]
    // In `report --csv "Winter Reads"`, the word after --csv is the list.
    if (
      !name &&
      typeof csv === 'string' &&
      !/\.\w+$/.test(csv) &&
      listsFitting(ctx.lists.all(), csv).length > 0
    )
      [name, csv] = [csv, true]
    const toOutput = csv === true || csv === '-'
    if (toOutput && options.json)
      throw new UserError('Choose --json or --csv, or give --csv a file to write.')

    const lists = chooseLists(ctx.lists.all(), name)
    if (!options.offline) {
      await freshenStamps(ctx, lists)
      const readers = lists.flatMap((list) => participantsOf(ctx.db, list).map(({ reader }) => reader))
      if (options.names) await freshenHandles(ctx, readers)
    }
    const reports = lists.map((list) => reportOn(ctx, list, options))
    if (toOutput) return void process.stdout.write(csvOf(reports))
    if (typeof csv === 'string') save(csv, csvOf(reports), options)
    if (csv && !options.json) return
    show(options, reports, () =>
      reports.length === 0
        ? [NO_LISTS]
        : paragraphs(reports.map((one) => linesOf(one, ctx.settings.timeZone))),
    )
  })
}

/** An earlier report is replaced. Any other file, the book list say, is not. */
function save(path: string, csv: string, options: ReportOptions): void {
  try {
    const earlier = existsSync(path) && !options.force ? readFileSync(path, 'utf8') : ''
    if (earlier && !isReportCsv(earlier))
      throw new UserError(`${quoted(path)} exists and is not a report. Choose another name, or add --force.`)
    writeFileSync(path, csv, { mode: options.names ? 0o600 : 0o666 })
    note(`${earlier ? 'Replaced the report in' : 'Wrote'} ${plainText(path)}`)
  } catch (error) {
    throw error instanceof UserError ? error : fileFault(path, error, 'written')
  }
}

function linesOf(report: Report, timeZone: string): string[] {
  const rows =
    report.prompts?.map(({ number, text, stamps }) => ({ stamps, name: `#${number} ${plainText(text)}` })) ??
    report.books
      .slice(0, report.shape === 'list' ? undefined : MOST_PICKS)
      .map((book) => ({ stamps: book.stamps, name: bookLine(book) }))
  const unshown = report.shape === 'any' ? report.books.length - rows.length : 0
  const most = rows.reduce((high, { stamps }) => Math.max(high, stamps), 1)
  const bar = (stamps: number): string =>
    '█'.repeat(Math.ceil((stamps / most) * BAR_WIDTH)).padEnd(BAR_WIDTH, '·')
  const width = String(Math.max(most, report.readers?.[0]?.stamps ?? 0)).length + 2
  const totals = [
    counted(report.participants, 'participant'),
    counted(report.finishers, 'finisher'),
    counted(report.stamps, 'stamp'),
    counted(report.bonds, 'bond'),
    ...(report.lines === undefined ? [] : [counted(report.lines, 'line')]),
    ...(report.queued > 0 ? [`${counted(report.queued, 'claim')} waiting`] : []),
  ]
  const readers = (report.readers ?? []).map(
    ({ handle, did, stamps, finished, lines }) =>
      `${String(stamps).padStart(width)} of ${report.goal}  ${handle ?? did}${lines ? `  ${counted(lines, 'line')}` : ''}${finished ? '  (finished)' : ''}`,
  )
  for (const { name, books, finished } of report.paperReaders ?? [])
    readers.push(
      `${String(books).padStart(width)} of ${report.goal}  ${plainText(name ?? '(erased)')}  on paper${finished ? '  (finished)' : ''}`,
    )
  const { paper } = report
  const onPaper = `On paper besides: ${counted(paper.participants, 'participant')}, ${counted(paper.finishers, 'finisher')}, ${counted(paper.books, 'book')}`
  return [
    `${plainText(report.title)}, ${dueLine(Date.parse(report.due), timeZone)}`,
    totals.join(', '),
    ...(paper.participants > 0 ? [onPaper] : []),
    '',
    ...rows.map(({ stamps, name }) => `${String(stamps).padStart(width)} ${bar(stamps)}  ${name}`),
    ...(unshown > 0 ? [`…and ${counted(unshown, 'more book')}, which --csv lists.`] : []),
    ...(readers.length > 0 ? ['', ...readers] : []),
  ]
}
