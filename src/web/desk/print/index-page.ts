import { html } from 'hono/html'
import { booksOf, type ServedList } from '../../../core/challenges/slot.ts'
import { UserError } from '../../../core/user-error.ts'
import { announceList } from '../../../library/lists/publish.ts'
import { paperReadersOf } from '../../../library/readers/paper.ts'
import { participantsOf } from '../../../library/reports/totals.ts'
import { paged } from '../../look/parts.ts'
import { type Html, theirs } from '../../look/words.ts'
import { accountHandle } from '../../public/names.ts'
import type { Visit } from '../../visit.ts'
import { challengePage, deskPath } from '../challenge/frame.ts'
import { attempt, learnHandles } from '../desk-page.ts'
import { ownListAt } from '../session.ts'

const FINISHERS_A_PAGE = 50

export async function printPage(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const list = ownListAt(c)
  const sheet = (page: string, name: string, what: string): Html =>
    html`<li>
      <h3><a href="${deskPath(list, `/print/${page}`)}">${name}</a></h3>
      <p class="hint">${what}</p>
    </li>`
  const body = html`${
      ctx.now() < list.due &&
      html`<form method="post" action="${deskPath(list, '/announce')}" class="card fields">
        <h2>On Bluesky</h2>
        <p class="hint">The bot posts it as a new challenge, with its due date and how to take part.</p>
        <button>Announce it</button>
      </form>`
    }
    <section class="card stack">
      <h2>On paper</h2>
      <ul class="latest">
        ${sheet('poster', 'Poster', 'With a QR code that leads to the challenge.')}
        ${sheet('log', list.shape.kind === 'bingo' ? 'Blank card' : 'Blank reading log', 'For paper readers to fill in and hand back.')}
        ${sheet('certificate', 'Blank certificate', 'To fill in by hand, or with a name that you type.')}
      </ul>
    </section>
    ${await finishers(c, list)}`
  return challengePage(c, list, '/print', { body })
}

async function finishers(c: Visit, list: ServedList): Promise<Html | undefined> {
  const { ctx } = c.var
  const online = participantsOf(ctx.db, list).filter(({ done, goal }) => done >= goal)
  const onPaper = paperReadersOf(ctx, list).filter(({ name, finished }) => finished && name !== null)
  const { start, end, links } = paged(c, online.length + onPaper.length, FINISHERS_A_PAGE)
  await learnHandles(c, online.slice(start, end))
  const rows = [...online, ...onPaper].slice(start, end).map((one) => {
    const [query, name] =
      'reader' in one
        ? [`reader=${encodeURIComponent(one.reader)}`, accountHandle(ctx, one.reader)]
        : [`paper=${one.id}`, one.name ?? '']
    return html`<li><a href="${deskPath(list, `/print/certificate?${query}`)}">${theirs(name)}</a></li>`
  })
  if (rows.length === 0) return undefined
  return html`<section class="card stack">
    <h2>Certificates for those who completed it</h2>
    <ul class="latest">
      ${rows}
    </ul>
    ${links}
  </section>`
}

export function announce(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const list = ownListAt(c)
  const post = (): string => {
    if (ctx.now() >= list.due) throw new UserError('It has closed, so there is nothing to announce.')
    if (!announceList(ctx, { ...list, books: booksOf(list.slots) }))
      throw new UserError('It has been announced within the last day, so nothing more was posted.')
    return `The announcement is going out from ${accountHandle(ctx, ctx.roles.bot)}.`
  }
  return attempt(c, post, deskPath(list, '/print'))
}
