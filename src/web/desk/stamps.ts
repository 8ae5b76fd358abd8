import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { explainRefusal } from '../../core/claims/explain.ts'
import { textOf } from '../../core/posts/line.ts'
import { receiptPath } from '../../core/posts/page-links.ts'
import { findAccount } from '../../library/accounts/sign-in.ts'
import { revokeStamps } from '../../library/decisions/revoke.ts'
import { latestStamps } from '../../library/stamps/latest.ts'
import { readerOf } from '../api/query.ts'
import { theirs } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import { formOf, type Visit } from '../visit.ts'
import { deskPage, learnHandles, moment, readerLink, withReason } from './desk-page.ts'
import { goTo, ownLists } from './session.ts'

const STAMPS_A_PAGE = 50

export async function stampsPage(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const typed = c.req.query('reader')?.trim() ?? ''
  // The bot may hold stamps of someone whose handle it has never looked up.
  const reader = typed ? await findAccount(ctx, typed).catch(() => readerOf(ctx, typed)) : undefined
  const found = [
    ...latestStamps(ctx, {
      lists: ownLists(c),
      reader,
      before: Number(c.req.query('before')) || undefined,
    }).take(STAMPS_A_PAGE + 1),
  ]
  const shown = found.slice(0, STAMPS_A_PAGE)
  const stamped = shown.map(({ stamp }) => stamp)
  const older = new URLSearchParams({ reader: typed, before: String(stamped.at(-1)?.id) })
  await learnHandles(c, stamped)
  const rows = shown.map(
    ({ stamp, slot }) =>
      html`<li>
        <div>
          <h2>${theirs(slot.book.title)}</h2>
          <p>${readerLink(c, stamp.reader)}</p>
          <p class="hint">
            ${theirs(slot.list.title)} · ${moment(c, stamp.createdAt)} ·
            <a href="${receiptPath(stamp.uri)}">Receipt</a>
          </p>
        </div>
        ${withReason({
          id: stamp.id,
          verb: 'Revoke',
          about: `${slot.book.title} for ${accountHandle(ctx, stamp.reader)}`,
          path: '/desk/revoke',
          fields: html`<input type="hidden" name="stamp" value="${stamp.uri}" />`,
          confirm: 'Delete this stamp and its bonds',
        })}
      </li>`,
  )
  const body = html`<form class="row" role="search">
      <div>
        <label for="reader">Find a reader by their whole handle</label>
        <input id="reader" name="reader" value="${typed}" autocapitalize="none" spellcheck="false" />
      </div>
      <button class="plain">Find</button>
    </form>
    ${
      rows.length > 0
        ? html`<ol class="rows">
            ${rows}
          </ol>`
        : html`<p class="card empty">
            ${typed ? 'That reader has no stamps on your lists.' : 'There are no stamps on your lists yet.'}
          </p>`
    }
    ${found.length > shown.length && html`<p class="pager"><a href="?${older.toString()}">Older stamps</a></p>`}`
  return deskPage(c, { title: 'Stamps', body })
}

export async function revokeStamp(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const field = await formOf(c)
  const results = revokeStamps(ctx, [field('stamp')], {
    by: session.did,
    via: 'web',
    reason: field('reason'),
  })
  const result = results.find(({ refusal }) => refusal)
  if (result?.refusal?.reason === 'not-librarian') throw new HTTPException(403)
  return goTo(
    c,
    '/desk/stamps',
    result?.refusal
      ? { tone: 'bad', text: textOf(explainRefusal(ctx.wording, result.refusal)) }
      : { tone: 'good', text: 'Revoked. The stamp is being deleted, and its bonds are undone.' },
  )
}
