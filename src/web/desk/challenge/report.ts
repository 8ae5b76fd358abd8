import { html } from 'hono/html'
import { describeShape } from '../../../core/challenges/shape-record.ts'
import { startOf } from '../../../core/challenges/slot.ts'
import { counted } from '../../../core/plain-text.ts'
import { shorten } from '../../../core/posts/layout.ts'
import { listPath } from '../../../core/posts/page-links.ts'
import { type Report, reportOn } from '../../../library/reports/report.ts'
import { participantsOf } from '../../../library/reports/totals.ts'
import { bar, paged } from '../../look/parts.ts'
import { type Html, htmlOf, theirs } from '../../look/words.ts'
import type { Served, Visit } from '../../visit.ts'
import { learnHandles } from '../desk-page.ts'
import { ownListAt } from '../session.ts'
import { weekChart } from './chart.ts'
import { drawForm } from './draw.ts'
import { challengePage, deskPath } from './frame.ts'
import { stampTable } from './stamp-table.ts'

/** It names no reader, so that it can be printed and handed on as it is. */
export function reportPage(c: Visit): Served {
  const { ctx, words } = c.var
  const list = ownListAt(c)
  const report = reportOn(ctx, list)
  const { queued, bonds, lines } = report
  const csv = deskPath(list, '/report.csv')
  const day = (instant: number): Html => htmlOf(words.wording.day(instant))
  const start = startOf(list)
  const body = html`<section class="card stack">
      <h2>Report</h2>
      <p class="due">
        ${describeShape(list.shape, list.slots.length)},
        ${start !== undefined && html`from ${day(start)} `}until ${day(list.due)}.
        ${ctx.now() < list.due ? 'It is still open, and these' : 'These'} are the figures on
        ${day(ctx.now())}.
      </p>
      ${totals(report)}
      <p class="hint">
        A participant has finished at least one book, and a completion takes ${counted(report.goal, 'book')}.
        Online, each book has a stamp that anyone can check. Those readers have
        ${lines !== undefined && `${counted(lines, 'line')}, and `}${counted(bonds, 'bond')} over books that
        they share.
      </p>
      ${queued > 0 && html`<p>Not counted yet: ${counted(queued, 'claim')} in <a href="/desk">the queue</a>.</p>`}
      <h3>Stamps by week</h3>
      ${weekChart(report.weeks)} ${byBook(c, report)}
      <div class="row on-screen">
        <a class="button plain" href="${csv}">Download totals (CSV)</a>
        <a class="button plain" href="${csv}?names=yes">Download with readers' names (CSV)</a>
      </div>
      <p class="hint on-screen">
        To hand this report on, print the page with your browser (Ctrl+P, or ⌘P on a Mac). It names nobody.
      </p>
    </section>
    ${drawForm(c, list)}
    <p class="on-screen"><a href="${listPath(list.uri)}">See the list's public page</a></p>`
  return challengePage(c, list, '', { body })
}

function totals({ participants, finishers, stamps, paper }: Report): Html {
  const rows = [
    ['Participants', participants, paper.participants],
    ['Completions', finishers, paper.finishers],
    ['Books read', stamps, paper.books],
  ] as const
  return html`<table class="totals">
    <thead>
      <tr>
        <td></td>
        ${['Online', 'On paper', 'In all'].map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([name, online, onPaper]) =>
          html`<tr>
            <th scope="row">${name}</th>
            ${[online, onPaper, online + onPaper].map((count) => html`<td>${count.toLocaleString('en')}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`
}

function byBook(c: Visit, { prompts, books, participants }: Report): Html | undefined {
  const all = prompts?.map(({ number, text, stamps }) => ({ title: `${number}. ${text}`, stamps })) ?? books
  if (all.length === 0) return undefined
  const { start, end, links } = paged(c, all.length, 100)
  const rows = all.slice(start, end).map(({ title, stamps }) => ({
    name: html`${theirs(shorten(title, 300))} ${bar(stamps, participants)}`,
    stamps,
  }))
  return html`<h3>Stamps by ${prompts ? 'prompt' : 'book'}</h3>
    ${stampTable(prompts ? 'Prompt' : 'Book', rows)}
    ${links && html`<p class="hint on-paper">These are ${rows.length} of ${all.length}. The CSV has them all.</p>`}
    ${links}`
}

export async function reportCsv(c: Visit): Promise<Response> {
  const list = ownListAt(c)
  const { csvOf } = await import('../../../library/reports/csv.ts')
  const names = c.req.query('names') === 'yes'
  const slug =
    list.title
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]+/g) ?? []
  if (names) await learnHandles(c, participantsOf(c.var.ctx.db, list))
  return c.body(csvOf([reportOn(c.var.ctx, list, { names })]), 200, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${[...slug.slice(0, 8), names ? 'readers' : 'report'].join('-')}.csv"`,
  })
}
