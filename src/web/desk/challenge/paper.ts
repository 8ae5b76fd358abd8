import { html } from 'hono/html'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { counted, looseKey } from '../../../core/plain-text.ts'
import {
  erasePaperNames,
  notePaperReader,
  paperLimitsOf,
  paperReadersOf,
  type PaperStanding,
  removePaperReader,
} from '../../../library/readers/paper.ts'
import { Controls } from '../../look/controls.ts'
import { paged } from '../../look/parts.ts'
import { type Html, theirs } from '../../look/words.ts'
import { fieldOf, fieldsOf, type Served, type Visit } from '../../visit.ts'
import { attempt, type Refused } from '../desk-page.ts'
import { goTo, ownListAt } from '../session.ts'
import { challengePage, deskPath } from './frame.ts'

const READERS_A_PAGE = 50

/** A name is sent in a form's body, never in an address, which a proxy's log or a shared browser would keep. */
export function paperPage(c: Visit, refused?: Refused, typed: Record<string, string> = {}): Served {
  const { ctx } = c.var
  const list = ownListAt(c)
  const all = paperReadersOf(ctx, list)
  const named = all.filter(({ name }) => name !== null)
  const sought = looseKey(typed.find ?? '')
  const found = named
    .filter(({ name }) => looseKey(name ?? '').includes(sought))
    .sort((a, b) => b.notedAt - a.notedAt)
  const { start, end, links } = paged(c, found.length, READERS_A_PAGE)
  const action = deskPath(list, '/paper')
  const body = html`<form method="post" action="${action}" class="card fields">
      <h2>Note a paper reader</h2>
      <p class="hint">
        They count in the report and in the draw. Their names stay on this desk: they get no stamp, and are
        never posted or shown in public.
      </p>
      ${entryFields(list, '', typed)}
      <button>Add the reader</button>
    </form>
    <h2>${counted(all.length, 'paper reader')}</h2>
    ${all.length > named.length && html`<p class="hint">Names erased: ${all.length - named.length}. Their figures still count in the report.</p>`}
    ${
      (named.length > 10 || sought) &&
      html`<form method="post" action="${action}" class="row" role="search">
        ${new Controls(fieldOf(typed)).input({ name: 'find', label: 'Find one', more: html`autocomplete="off"` })}
        <button class="plain">Find</button>
      </form>`
    }
    ${
      found.length > 0 &&
      html`<ul class="rows">
        ${found.slice(start, end).map((reader) => row(list, reader, typed))}
      </ul>`
    }
    ${sought ? found.length === 0 && html`<p>Nobody here has that in their name.</p>` : links}
    ${named.length > 0 && eraseForm(c, list, named.length)}`
  return challengePage(c, list, '/paper', { body, ...refused })
}

/** `suffix` tells one reader's fields from the next one's. */
function entryFields(list: ServedList, suffix: string, values: Record<string, string>): Html {
  const [form, most] = [new Controls(fieldOf(values)), paperLimitsOf(list)]
  return html`<div class="row">
    ${form.input({ name: `name${suffix}`, label: 'Name or card number', required: true, more: html`autocomplete="off" dir="auto"` })}
    ${form.input({ name: `books${suffix}`, label: 'Books read', required: true, more: html`type="number" min="1" max="${most.books}"` })}
    ${most.lines > 0 && form.input({ name: `lines${suffix}`, label: 'Lines', more: html`type="number" min="0" max="${most.lines}"` })}
  </div>`
}

function row(
  list: ServedList,
  { id, name, books, lines, finished }: PaperStanding,
  typed: Record<string, string>,
): Html {
  const values = {
    [`name-${id}`]: name ?? '',
    [`books-${id}`]: String(books),
    [`lines-${id}`]: String(lines),
  }
  return html`<li>
    <div>
      <h3>${theirs(name ?? '')}</h3>
      <p class="hint">
        ${counted(books, 'book')}${lines > 0 && `, ${counted(lines, 'line')}`}
        ${finished && html`· completed it · <a href="${deskPath(list, `/print/certificate?paper=${id}`)}">Certificate</a>`}
      </p>
    </div>
    <details ${typed.id === String(id) && 'open'}>
      <summary class="mild">Change<span class="unseen"> ${theirs(name ?? '')}</span></summary>
      <form method="post" action="${deskPath(list, '/paper')}" class="fields">
        <input type="hidden" name="id" value="${id}" />
        ${entryFields(list, `-${id}`, { ...values, ...typed })}
        <div class="row">
          <button>Save</button>
          <button class="danger" name="remove" value="yes" formnovalidate>Remove this reader</button>
        </div>
      </form>
    </details>
  </li>`
}

function eraseForm(c: Visit, list: ServedList, count: number): Html {
  return html`<section class="card stack">
    <h2>When it is over</h2>
    <p class="hint">
      Erase the names once the prizes are handed out. The figures stay in the report, but these readers are in
      no further draw. ${c.var.ctx.now() < list.due && html`<strong>This challenge is still open.</strong>`}
    </p>
    <div class="actions">
      <details>
        <summary>Erase the names</summary>
        <form method="post" action="${deskPath(list, '/paper/erase')}">
          <button class="danger">Erase ${counted(count, 'name')} for good</button>
        </form>
      </details>
    </div>
  </section>`
}

export async function savePaperReader(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const fields = await fieldsOf(c)
  const list = ownListAt(c)
  if ('find' in fields) return paperPage(c, undefined, fields)
  const id = fields.id ? Number(fields.id) : undefined
  const field = (name: string): string => fields[id === undefined ? name : `${name}-${id}`] ?? ''
  const save = (): string => {
    if (fields.remove)
      return removePaperReader(ctx, list, id ?? 0)
        ? 'Removed, with their figures.'
        : 'They were removed already.'
    const books = Number(field('books'))
    notePaperReader(ctx, list, { id, name: field('name'), books, lines: Number(field('lines')) })
    return `Noted, with ${counted(books, 'book')}.`
  }
  return attempt(c, save, deskPath(list, '/paper'), (refused) => paperPage(c, refused, fields))
}

export function eraseNames(c: Visit): Response {
  const list = ownListAt(c)
  const count = erasePaperNames(c.var.ctx, list)
  c.var.ctx.db.checkpoint()
  const text = `Erased ${counted(count, 'name')}. A backup or a CSV file made before now still has them.`
  return goTo(c, deskPath(list, '/paper'), { tone: 'good', text })
}
