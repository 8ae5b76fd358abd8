import { setTimeout as sleep } from 'node:timers/promises'
import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { claims } from '../../adapters/store/index.ts'
import { isOpenShape } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { explainRefusal } from '../../core/claims/explain.ts'
import { shownByName } from '../../core/claims/shown.ts'
import { cleanText, quoted } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import { SECOND } from '../../core/time.ts'
import { UserError } from '../../core/user-error.ts'
import { isInCharge, runsLists } from '../../library/accounts/staff.ts'
import { claimFor } from '../../library/claims/claim-for.ts'
import { entriesOf } from '../../library/claims/prompts.ts'
import { revokeApproval } from '../../library/decisions/decide.ts'
import { isShutOut } from '../../library/readers/shut-out.ts'
import { checksOf } from '../../library/schedule.ts'
import type { Html } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import { fieldsOf, formOf, type Visit } from '../visit.ts'
import { attempt, deskPage, person, readerPathAtDesk, type Refused } from './desk-page.ts'
import { cardSection, keyOf, standingOf } from './reader-card.ts'
import { readerAt } from './readers.ts'
import { ownLists } from './session.ts'

const PATIENCE = 3 * SECOND
const LONGEST = 200

export async function readerPage(
  c: Visit,
  refused?: Refused,
  typed: Record<string, string> = {},
): Promise<Response> {
  const { ctx, session } = c.var
  const did = readerAt(c)
  // For their handle. Looking at somebody's page stores nothing about them.
  if (accountHandle(ctx, did) === did) await ctx.identities.resolve(did).catch(() => undefined)
  const lists = ownLists(c).filter((list) => ctx.now() < list.due || entriesOf(ctx, did, list).length > 0)
  const body = html`<p>On Bluesky: ${person(c, did)}</p>
    ${isShutOut(ctx, did) && html`<p class="notice">This account is shut out.</p>`}
    ${lists.map((list) => cardSection(c, did, list, typed))}
    ${lists.length === 0 && html`<p class="card empty">None of your challenges is open, and they were on no past one.</p>`}
    ${isInCharge(ctx, session.did) && !runsLists(ctx, did) && lastResorts(c, did)}`
  return deskPage(c, { title: accountHandle(ctx, did), body, ...refused })
}

function lastResorts(c: Visit, did: string): Html {
  const path = readerPathAtDesk(did)
  const [action, verb] = isShutOut(c.var.ctx, did) ? ['let-in', 'Let in again'] : ['shut-out', 'Shut out']
  return html`<section class="card stack">
    <h2>Shut out or erase</h2>
    <p class="hint">
      The bot ignores an account that is shut out, and names it nowhere. Its stamps stand, in a draw too, and
      you can let it in again.
    </p>
    <form method="post" action="${path}/${action}"><button class="plain">${verb}</button></form>
    <p class="hint">
      Erasing deletes all that the bot holds about them, on every challenge: their claims, the stamps that it
      issued them, and its posts to or about them. They are not told, and it cannot be undone.
    </p>
    <div class="actions">
      <details>
        <summary>Erase</summary>
        <form method="post" action="${path}/erase">
          <button class="danger">Erase this reader for good</button>
        </form>
      </details>
    </div>
  </section>`
}

export async function claimForReader(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const [reader, fields] = [readerAt(c), await fieldsOf(c)]
  const list = ownLists(c).find(({ uri }) => uri === fields.list)
  if (!list) throw new HTTPException(404)
  const field = (name: string): string => cleanText(fields[`${name}-${keyOf(list)}`] ?? '')
  const claim = async (): Promise<string> => {
    const book = bookIn(list, field)
    const made = claimFor(ctx, { by: session.did, reader, list, book, prompt: field('prompt') || undefined })
    for (const end = Date.now() + PATIENCE; checksOf(ctx, made) > 0 && Date.now() < end;) await sleep(50)
    return `${quoted(book.title)}: ${standingOf(claims.get(ctx.db, made.id) ?? made)}.`
  }
  return attempt(c, claim, readerPathAtDesk(reader), (refused) => readerPage(c, refused, fields))
}

function bookIn(list: ServedList, field: (name: string) => string): { title: string; authors: string } {
  const book = isOpenShape(list)
    ? { title: field('title'), authors: field('authors') }
    : list.slots.find(({ id }) => id === Number(field('book')))?.book
  if (!book) throw new UserError('Choose a book.')
  if (isOpenShape(list) && ![book.title, book.authors].every((text) => text && text.length <= LONGEST))
    throw new UserError(`Give the book's title and its author, each of up to ${LONGEST} characters.`)
  return book
}

export async function takeBackClaim(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const claim = claims.get(ctx.db, Number((await formOf(c))('claim')))
  const takeBack = (): string => {
    if (!claim) throw new UserError('That claim is gone, so nothing has changed.')
    const refusal = revokeApproval(ctx, [shownByName(claim)], { by: session.did, via: 'web' })[0]?.refusal
    if (refusal?.reason === 'not-librarian') throw new HTTPException(403)
    if (refusal) throw new UserError(textOf(explainRefusal(ctx.wording, refusal)))
    return 'Taken back. It will get no stamp.'
  }
  return attempt(c, takeBack, readerPathAtDesk(readerAt(c)))
}
