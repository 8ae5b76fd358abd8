import { isValidDid } from '@atproto/syntax'
import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { people } from '../../adapters/store/index.ts'
import { counted } from '../../core/plain-text.ts'
import { findAccount } from '../../library/accounts/sign-in.ts'
import { isInCharge, refuseStaff } from '../../library/accounts/staff.ts'
import { entriesOf } from '../../library/claims/prompts.ts'
import { forget } from '../../library/readers/forget.ts'
import { refreshHandles } from '../../library/readers/naming.ts'
import { letIn, shutOut, shutOutAccounts } from '../../library/readers/shut-out.ts'
import { Controls, VERBATIM } from '../look/controls.ts'
import type { Html } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import { fieldOf, type Visit } from '../visit.ts'
import { attempt, deskPage, readerLink, readerPathAtDesk } from './desk-page.ts'
import { ownLists } from './session.ts'

const MOST_FOUND = 50

export async function readersPage(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const typed = c.req.query('find')?.trim() ?? ''
  const found = typed ? await readersFitting(c, typed) : []
  const excluded = isInCharge(ctx, session.did) && !typed ? shutOutAccounts(ctx) : []
  const rows = (dids: string[]): Html =>
    html`<ul class="latest">
      ${dids.map((did) => html`<li>${readerLink(c, did)}</li>`)}
    </ul>`
  const body = html`<form class="row" role="search">
      ${new Controls(fieldOf({ find: typed })).input({
        name: 'find',
        label: 'Find a reader',
        hint: 'Part of a handle will do for somebody who has taken part. For anybody else, give the whole of it.',
        more: VERBATIM,
      })}
      <button class="plain">Find</button>
    </form>
    ${found.length > 0 ? rows(found) : typed && html`<p class="card empty">No reader has such a handle.</p>`}
    <p class="hint">Paper readers are on their challenge's page, under <a href="/desk/lists">Lists</a>.</p>
    ${
      excluded.length > 0 &&
      html`<h2>Shut out</h2>
        ${rows(excluded)}`
    }`
  return deskPage(c, { title: 'Readers', body })
}

/** A colleague finds by part of a handle only the readers of their own challenges. */
async function readersFitting(c: Visit, typed: string): Promise<string[]> {
  const { ctx, session } = c.var
  const lists = ownLists(c)
  const isTheirs = (did: string): boolean =>
    isInCharge(ctx, session.did) || lists.some((list) => entriesOf(ctx, did, list).length > 0)
  const known = people.search(ctx.db, typed.replace(/^@/, '').toLowerCase(), 10 * MOST_FOUND)
  const exact = await findAccount(ctx, typed).catch(() => undefined)
  if (exact) await ctx.identities.resolve(exact).catch(() => undefined)
  return [...new Set([...(exact ? [exact] : []), ...known.values().filter(isTheirs).take(MOST_FOUND)])]
}

export function readerAt(c: Visit): string {
  const did = c.req.param('reader') ?? ''
  if (!isValidDid(did)) throw new HTTPException(404)
  return did
}

export function eraseReader(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const did = readerAt(c)
  const erase = (): string => {
    const name = accountHandle(ctx, did)
    refuseStaff(ctx, did, name)
    const { deletions, stampsLeft, stampsLater } = ctx.db.transaction(() => forget(ctx, did))
    return [
      `Erased ${name}. Stamps and posts being deleted: ${deletions.length}.`,
      stampsLater > 0 && `Waiting for a librarian to sign in again: ${counted(stampsLater, 'stamp')}.`,
      stampsLeft > 0 && `Left, as not the bot's to delete: ${counted(stampsLeft, 'stamp')}.`,
    ]
      .filter(Boolean)
      .join(' ')
  }
  return attempt(c, erase, '/desk/readers')
}

export function shutReaderOut(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const did = readerAt(c)
  const change = async (): Promise<string> => {
    refuseStaff(ctx, did, accountHandle(ctx, did))
    const saveHandle = await refreshHandles(ctx, [did])
    saveHandle()
    ctx.db.transaction(() => shutOut(ctx, did))
    return 'Shut out. The bot ignores this account, and its claims are out of the queue.'
  }
  return attempt(c, change, readerPathAtDesk(did))
}

export function letReaderIn(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const did = readerAt(c)
  const change = (): string => {
    ctx.db.transaction(() => letIn(ctx, did))
    return 'Let in again. Their claims go on where they stood.'
  }
  return attempt(c, change, readerPathAtDesk(did))
}
