import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { claims } from '../../adapters/store/index.ts'
import type { Queued } from '../../core/claims/claim.ts'
import { explainRefusal, type Refusal } from '../../core/claims/explain.ts'
import { shownInFull } from '../../core/claims/shown.ts'
import { counted, plainText } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import { approve, mayDecide, reject, type Ruled } from '../../library/decisions/decide.ts'
import { queueOf } from '../../library/decisions/queue.ts'
import { Controls } from '../look/controls.ts'
import { byline, paged } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import { fieldOf, fieldsOf, type Visit } from '../visit.ts'
import { deskPage, withReason } from './desk-page.ts'
import { evidenceFor } from './evidence.ts'
import { goTo } from './session.ts'
import { titleCards } from './titles.ts'

const CLAIMS_A_PAGE = 20

export async function queuePage(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const queue = queueOf(ctx, { librarian: session.did })
  const { start, end, links } = paged(c, queue.length, CLAIMS_A_PAGE)
  const cards = await Promise.all(
    queue.slice(start, end).map((queued) => claimCard(c, queued, queue.length > 1)),
  )
  const titles = titleCards(c)
  const body = html`${signingWarning(c)}
  ${
    queue.length === 0
      ? !titles && html`<p class="card empty">Nothing is waiting for you.</p>`
      : html`<p>
            ${counted(queue.length, 'claim')} to decide, oldest first. ${queue.length > 1 && tickAll(c)}
          </p>
          <ol class="stack">
            ${cards}
          </ol>
          ${queue.length > 1 && manyAtOnce(c, cards.length)}`
  }
  ${links} ${titles}`
  return deskPage(c, { title: 'Queue', body })
}

/** The pages run no script, so ticking them all is a link. It leads to the top, past every claim that it ticks. */
function tickAll(c: Visit): Html {
  const [tick, words] =
    c.req.query('tick') === 'all' ? ['none', 'Untick all'] : ['all', 'Tick all on this page']
  return html`<a href="?${new URLSearchParams({ ...c.req.query(), tick }).toString()}">${words}</a>`
}

/** The reason is no input, because Enter in one would press Approve. */
function manyAtOnce(c: Visit, count: number): Html {
  return html`<form id="ticked" method="post" action="/desk/approve" class="card stack">
    <h2>The ticked claims</h2>
    ${c.req.query('tick') === 'all' && html`<p class="hint">All ${count} on this page were ticked for you. Untick any that should wait.</p>`}
    <div class="actions">
      <button>Approve the ticked claims</button>
      <details>
        <summary>Reject them</summary>
        <div class="fields">
          ${new Controls(() => '').area({ name: 'reason', label: 'Reason for rejecting (optional)', hint: "It goes in the bot's reply to each reader, which anyone can read.", more: html`maxlength="200"` }, 1)}
          <button class="danger" formaction="/desk/reject">Reject the ticked claims</button>
        </div>
      </details>
    </div>
  </form>`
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

async function claimCard(c: Visit, { claim, slot }: Queued, hasTick: boolean): Promise<Html> {
  const { evidence } = shownInFull(claim)
  const about = `${slot.book.title} for ${accountHandle(c.var.ctx, claim.reader)}`
  const fields = html`<input type="hidden" name="claim" value="${claim.id}" />
    <input type="hidden" name="shown" value="${evidence}" />`
  return html`<li class="card stack">
    <div>
      <h2>${theirs(slot.book.title)}</h2>
      ${byline(slot.book)}
    </div>
    ${await evidenceFor(c, claim, slot)}
    <div class="actions">
      <form method="post" action="/desk/approve">
        ${fields}
        <button>Approve<span class="unseen"> ${plainText(about)}</span></button>
      </form>
      ${withReason({ id: claim.id, verb: 'Reject', about, path: '/desk/reject', fields, confirm: 'Reject this claim' })}
      ${
        hasTick &&
        html`<label class="tick">
          <input
            type="checkbox"
            form="ticked"
            name="claim-${claim.id}"
            value="${evidence}"
            ${c.req.query('tick') === 'all' && 'checked'}
          />
          Tick<span class="unseen"> ${plainText(about)}</span>
        </label>`
      }
    </div>
  </li>`
}

/** One claim, or each that is ticked, on the evidence that the page showed for it. */
export async function decide(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const fields = await fieldsOf(c)
  const field = fieldOf(fields)
  const approving = c.req.param('action') === 'approve'
  const named = Object.entries({
    ...fields,
    ...('claim' in fields && { [`claim-${fields.claim}`]: field('shown') }),
  })
    .filter(([name]) => name.startsWith('claim-'))
    .map(([name, evidence]) => ({ claimId: Number(name.slice('claim-'.length)), evidence }))
  const shown = named.flatMap((seen) => {
    const claim = claims.get(ctx.db, seen.claimId)
    return claim && ctx.lists.slot(claim.slotId) ? [{ ...seen, claim }] : []
  })
  if (shown.some(({ claim }) => !mayDecide(ctx, claim, session.did))) throw new HTTPException(403)
  if (named.length === 0)
    return goTo(c, '/desk', { tone: 'bad', text: 'No claim was ticked, so nothing has changed.' })

  const reason = approving ? undefined : plainText(field('reason'))
  const ruled = (approving ? approve : reject)(ctx, shown, { by: session.did, via: 'web', reason })
  const [accepted, refused] = [
    ruled.filter(({ refusal }) => !refusal),
    ruled.filter(({ refusal }) => refusal),
  ]
  const subjectOf = ({ claim }: Ruled): string =>
    `“${plainText(ctx.lists.slot(claim.slotId)?.book.title ?? '')}” for ${accountHandle(ctx, claim.reader)}`
  const subject = accepted.length > 1 ? counted(accepted.length, 'claim') : accepted.map(subjectOf).join()
  const gone = named.length - shown.length
  const sentences = [
    subject &&
      (approving
        ? `Approved ${subject}. The bot checks ${accepted.length > 1 ? 'each' : 'the'} record once more, then stamps it.`
        : `Rejected ${subject}.`),
    ...refused.map(
      (one) =>
        `${named.length > 1 ? `Not decided: ${subjectOf(one)}, on ${plainText(ctx.lists.slot(one.claim.slotId)?.list.title ?? '')}. ` : ''}${whyNot(c, one.refusal as Refusal)}`,
    ),
    gone > 0 &&
      (named.length > 1
        ? `${counted(gone, 'claim is', 'claims are')} gone.`
        : 'That claim is gone, so nothing has changed.'),
  ]
  const tone = accepted.length === named.length ? 'good' : 'bad'
  return goTo(c, '/desk', { tone, text: sentences.filter(Boolean).join(' ') })
}

function whyNot(c: Visit, refusal: Refusal): string {
  return refusal.reason === 'changed' || refusal.reason === 'mended'
    ? 'The reader has changed their book record since you opened the page, or the list has changed. Please look at it again.'
    : textOf(explainRefusal(c.var.ctx.wording, refusal))
}
