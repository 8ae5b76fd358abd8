import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import * as claims from '../../adapters/store/claims.ts'
import { digest } from '../../adapters/store/state.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { counted, plainText } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import { approve, explainRefusal, mayDecide, reject } from '../../library/decisions/decide.ts'
import { type Queued, queueOf } from '../../library/decisions/queue.ts'
import { byline, paged } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import { formOf, type Visit } from '../visit.ts'
import { deskPage, withReason } from './desk-page.ts'
import { evidenceFor } from './evidence.ts'
import { goTo } from './session.ts'

const CLAIMS_A_PAGE = 20

export async function queuePage(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const queue = queueOf(ctx, session.did)
  const { start, end, links } = paged(c, queue.length, CLAIMS_A_PAGE)
  const cards = await Promise.all(queue.slice(start, end).map((queued) => claimCard(c, queued)))
  const body = html`${signingWarning(c)}
  ${
    queue.length === 0
      ? html`<p class="card empty">Nothing is waiting for you.</p>`
      : html`<p>${counted(queue.length, 'claim')} to decide, oldest first.</p>
          <ol class="stack">
            ${cards}
          </ol>`
  }
  ${links}`
  return deskPage(c, { title: 'Queue', body })
}

function signingWarning(c: Visit): Html | undefined {
  const { ctx, session } = c.var
  const unsigned = claims
    .allOpen(ctx.db)
    .filter((claim) => claim.state === 'unsigned' && mayDecide(ctx, claim, session.did))
  const lapsed = ctx.logins.held(session.did).length > 0 && !ctx.logins.of(session.did)
  if (!lapsed && unsigned.length === 0) return undefined
  return html`<p class="notice">
    The bot cannot sign stamps in your name just now.
    ${unsigned.length > 0 && `${counted(unsigned.length, 'stamp')} will be issued as soon as it can.`}
    <a href="/desk/sign-in?handle=${accountHandle(ctx, session.did)}">Sign in again</a> to let it.
  </p>`
}

async function claimCard(c: Visit, { claim, entry }: Queued): Promise<Html> {
  const about = `${entry.title} for ${accountHandle(c.var.ctx, claim.reader)}`
  const fields = html`<input type="hidden" name="claim" value="${claim.id}" />`
  return html`<li class="card stack">
    <div>
      <h2>${theirs(entry.title)}</h2>
      ${byline(entry)}
    </div>
    ${await evidenceFor(c, claim, entry)}
    <div class="actions">
      <form method="post" action="/desk/approve">
        ${fields} <input type="hidden" name="shown" value="${shownOf(claim)}" />
        <button>Approve<span class="unseen"> ${plainText(about)}</span></button>
      </form>
      ${withReason({ id: claim.id, verb: 'Reject', about, path: '/desk/reject', fields, confirm: 'Reject this claim' })}
    </div>
  </li>`
}

/** A page can stay open for hours, while the reader changes the record that it shows. */
function shownOf({ book }: Claim): string {
  return digest(JSON.stringify([book?.title, book?.authors]))
}

export async function decide(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const field = await formOf(c)
  const approving = c.req.param('action') === 'approve'
  const claim = claims.get(ctx.db, Number(field('claim')))
  const refuse = (text: string): Response => goTo(c, '/desk', { tone: 'bad', text })
  if (!claim || !ctx.lists.entry(claim.entryId)) return refuse('That claim is gone, so nothing has changed.')
  // The rulings refuse this too, but in words that name the book.
  if (!mayDecide(ctx, claim, session.did)) throw new HTTPException(403)
  if (approving && claim.state === 'queued' && field('shown') !== shownOf(claim))
    return refuse(
      'The reader has changed their book record since you opened the page. Please look at it again.',
    )

  const ruling = { by: session.did, via: 'web', reason: field('reason') }
  const [result] = (approving ? approve : reject)(ctx, [claim.id], ruling)
  if (result?.refusal) return refuse(textOf(explainRefusal(ctx, result.refusal, claim)))
  const subject = `“${plainText(ctx.lists.entry(claim.entryId)?.title ?? '')}” for ${accountHandle(ctx, claim.reader)}`
  const text = approving
    ? `Approved ${subject}. The bot checks the record once more, then stamps it.`
    : `Rejected ${subject}.`
  return goTo(c, '/desk', { tone: 'good', text })
}
