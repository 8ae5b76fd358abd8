import { html } from 'hono/html'
import { isInCharge } from '../../../library/accounts/staff.ts'
import { dueLine } from '../../look/parts.ts'
import { theirs } from '../../look/words.ts'
import type { Served, Visit } from '../../visit.ts'
import { deskPage } from '../desk-page.ts'
import { ownLists } from '../session.ts'
import { deskPath } from './frame.ts'

export function listsPage(c: Visit): Served {
  const { ctx, session, words } = c.var
  const rows = ownLists(c).map(
    (list) =>
      html`<li>
        <div>
          <h2>${theirs(list.title)}</h2>
          ${dueLine(words, list, ctx.now())}
        </div>
        <a class="button plain" href="${deskPath(list)}"
          >Open<span class="unseen">: ${theirs(list.title)}</span></a
        >
      </li>`,
  )
  const body = html`${isInCharge(ctx, session.did) && html`<a class="button" href="/desk/lists/new">Make a list</a>`}
  ${
    rows.length > 0
      ? html`<ul class="rows">
          ${rows}
        </ul>`
      : html`<p class="card empty">No list names you as a librarian yet.</p>`
  }`
  return deskPage(c, { title: 'Lists', body })
}
