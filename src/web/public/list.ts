import { html } from 'hono/html'
import type { ServedList, Slot } from '../../core/challenges/slot.ts'
import { withoutControls } from '../../core/plain-text.ts'
import { fixed, type Line, quoted } from '../../core/posts/line.ts'
import { logBookPath, receiptPath } from '../../core/posts/page-links.ts'
import { latestStamps } from '../../library/stamps/latest.ts'
import { page } from '../look/page.ts'
import { bar, byline, dueLine, figures, INKS, paged } from '../look/parts.ts'
import { type Html, htmlOf, theirs } from '../look/words.ts'
import type { Served, Visit } from '../visit.ts'
import { bondSection } from './bond-picture.ts'
import { botLink, publicName } from './names.ts'
import { listAt } from './record-path.ts'
import { readershipOf, tallyOf } from './tallies.ts'

const BOOKS_A_PAGE = 100
const MOST_NAMES = 4
const LATEST = 5

export function listPage(c: Visit): Served {
  const { ctx, words } = c.var
  const list = listAt(c)
  const tally = tallyOf(ctx.db, list)
  const { participants, stamps, bonds, finishers } = tally
  const isOpen = ctx.now() < list.due
  const { start, end, links } = paged(c, tally.books.length, BOOKS_A_PAGE)
  const books = tally.books.slice(start, end).map(
    ({ slot, readers }, index) =>
      html`<li class="ink-${(start + index) % INKS}">
        <div>
          <h3>${theirs(slot.book.title)}</h3>
          ${byline(slot.book)} ${bar(readers, participants)}
          <p class="hint">${htmlOf(finishedBy(c, slot, readers))}</p>
        </div>
        ${isOpen && html`<a class="button plain" href="${logBookPath(list.uri, slot.book)}">${words.say('log-it')}<span class="unseen">: ${theirs(slot.book.title)}</span></a>`}
      </li>`,
  )
  const body = html`<div class="sections">
    <div class="stack">
      <h1>${theirs(list.title)}</h1>
      ${dueLine(words, list, ctx.now())}
      ${list.description && html`<p class="lead description" dir="auto">${withoutControls(list.description)}</p>`}
      ${figures(words, { readers: participants, stamps, bonds, finishers })}
    </div>
    <div class="columns">
      <section class="stack">
        <h2>${words.say('books-heading')}</h2>
        ${isOpen && html`<p class="hint">${words.say('books-help', { bot: botLink(ctx) })}</p>`}
        <ol class="books">
          ${books}
        </ol>
        ${links}
      </section>
      <div class="sections">${bondSection(c, list, tally)} ${latest(c, list)}</div>
    </div>
  </div>`
  return page(c, { title: list.title, description: list.description, body, indexed: true })
}

function finishedBy(c: Visit, slot: Slot, total: number): Line {
  const { ctx } = c.var
  const { wording } = c.var.words
  if (total === 0) return wording.say('finished-by-nobody')
  const willing = readershipOf(ctx, slot.work).willing.filter((stamp) => stamp.list === slot.list.uri)
  const names = [
    ...new Set(willing.map(({ reader }) => reader))
      .values()
      .map((reader) => publicName(ctx, reader, [slot.list]))
      .filter((name) => name !== undefined)
      .take(MOST_NAMES),
  ]
  const count = total - names.length
  const rest = count > 0 ? [wording.say(names.length > 0 ? 'others' : 'count-readers', { count })] : []
  return wording.say('finished-by', { readers: wording.series([...names.map(quoted), ...rest]) })
}

function latest(c: Visit, list: ServedList): Html | undefined {
  const { ctx, words } = c.var
  const rows = [...latestStamps(ctx, { list }).take(LATEST)].map(({ stamp, slot }) => {
    const reader = publicName(ctx, stamp.reader, [list]) ?? fixed(words.text('a-reader'))
    return html`<li>
      <p>
        <a href="${receiptPath(stamp.uri)}"
          >${words.say('latest-stamp', { reader, title: slot.book.title })}</a
        >
      </p>
      <p class="hint">${htmlOf(words.wording.day(stamp.createdAt))}</p>
    </li>`
  })
  if (rows.length === 0) return undefined
  return html`<section class="stack">
    <h2>${words.say('latest-heading')}</h2>
    <ul class="latest">
      ${rows}
    </ul>
  </section>`
}
