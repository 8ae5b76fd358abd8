import { html } from 'hono/html'
import { hasPrompts, isOpenShape, promptOf } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import type { Claim, ClaimState, Lack } from '../../core/claims/claim.ts'
import { digest } from '../../core/digest.ts'
import { bookLine, counted, plainText } from '../../core/plain-text.ts'
import { shorten } from '../../core/posts/layout.ts'
import { receiptPath } from '../../core/posts/page-links.ts'
import { entriesOf, type Entry, freePrompts } from '../../library/claims/prompts.ts'
import { squaresOf } from '../../library/readers/card.ts'
import { type Progress, progressOn } from '../../library/readers/progress.ts'
import { Controls } from '../look/controls.ts'
import { type Html, theirs } from '../look/words.ts'
import { squares } from '../public/squares.ts'
import { fieldOf, type Visit } from '../visit.ts'
import { deskPath } from './challenge/frame.ts'
import { readerPathAtDesk } from './desk-page.ts'

const STANDINGS: Record<Exclude<ClaimState, 'waiting'> | Lack, string> = {
  stamped: 'stamped',
  checking: 'their book records are being read',
  queued: 'waiting for a librarian, in the queue',
  unsigned: 'approved, and waiting for a librarian to sign in again',
  late: 'not stamped, because their record is dated after the due date',
  rejected: 'rejected',
  revoked: 'taken back',
  withdrawn: 'withdrawn',
  closed: 'no longer on the list',
  'no-record': 'waiting for them to log it as finished',
  unfinished: 'waiting for them to mark it as finished',
  'too-early': 'not stamped, because their record is dated before the first day',
  'no-prompt': 'waiting for them to say what it is for',
}

export function standingOf({ state, reasons, approvedBy }: Claim): string {
  if (state === 'queued' && approvedBy) return STANDINGS.checking
  return STANDINGS[state === 'waiting' ? ((reasons[0] as Lack | undefined) ?? 'no-record') : state]
}

/** Tells one challenge's fields from the next one's. */
export function keyOf(list: ServedList): string {
  return digest(list.uri).slice(0, 8)
}

/** A reader's standing on one challenge, with what waits, and the form that claims for them. */
export function cardSection(c: Visit, did: string, list: ServedList, typed: Record<string, string>): Html {
  const { ctx, words } = c.var
  const progress = progressOn(ctx, did, list)
  const { done, goal, lines } = progress
  const entries = entriesOf(ctx, did, list)
  const tiles = squaresOf(ctx, did, list).map(({ prompt, entry, inLine }) => ({
    prompt,
    inLine,
    title: entry?.stamp && shorten(entry.slot.book.title, 120),
    note: entry?.claim && html`Waiting: ${theirs(shorten(entry.slot.book.title, 120))}`,
  }))
  return html`<section class="card stack">
    <div>
      <h2><a href="${deskPath(list)}">${theirs(list.title)}</a></h2>
      <p class="due">
        ${done} of ${goal}${lines > 0 && `, ${counted(lines, 'line')}`}
        ${done >= goal && html`· completed it · <a href="${deskPath(list, `/print/certificate?reader=${encodeURIComponent(did)}`)}">Certificate</a>`}
        ${done > 0 && html`· <a href="/desk/stamps?reader=${encodeURIComponent(did)}">Revoke a stamp</a>`}
      </p>
    </div>
    ${tiles.length > 0 && squares(words, list, tiles)}
    ${
      entries.length > 0 &&
      html`<ul class="rows">
        ${entries.map((entry) => row(did, entry))}
      </ul>`
    }
    ${claimForm(c, did, progress, typed)}
  </section>`
}

function row(did: string, { slot, prompt, stamp, claim }: Entry): Html {
  const number = promptOf(slot.list.shape, prompt)?.number
  return html`<li>
    <div>
      <p>${number && `#${number} `}${theirs(shorten(bookLine(slot.book), 300))}</p>
      <p class="hint">
        ${stamp && html`<a href="${receiptPath(stamp.uri)}">Stamped</a>`}
        ${claim && `Claimed: ${standingOf(claim)}`}
      </p>
    </div>
    ${
      claim?.approvedBy &&
      html`<form method="post" action="${readerPathAtDesk(did)}/take-back">
        <button class="plain" name="claim" value="${claim.id}">
          Take back<span class="unseen"> ${theirs(shorten(slot.book.title, 60))}</span>
        </button>
      </form>`
    }
  </li>`
}

function claimForm(
  c: Visit,
  did: string,
  { list, left }: Progress,
  typed: Record<string, string>,
): Html | undefined {
  const { ctx } = c.var
  const [form, key] = [new Controls(fieldOf(typed)), keyOf(list)]
  const control = (name: string, label: string): { name: string; label: string; required: true } => ({
    name: `${name}-${key}`,
    label,
    required: true,
  })
  const books = left.map(({ id, book }) => [String(id), bookLine(book)] as const)
  const prompts = freePrompts(ctx, did, list).map(
    ({ id, text }) => [id, `${promptOf(list.shape, id)?.number}. ${plainText(text)}`] as const,
  )
  if (list.shape.kind !== 'any' && books.length + prompts.length === 0) return undefined
  return html`<details ${typed.list === list.uri && 'open'}>
    <summary>Claim a book for them<span class="unseen"> on ${theirs(list.title)}</span></summary>
    <form method="post" action="${readerPathAtDesk(did)}/claim" class="fields">
      <input type="hidden" name="list" value="${list.uri}" />
      <p class="hint">
        This approves it too, and the bot does not write to them about it. A stamp is public, and is issued
        once their own account has the book as finished. For somebody who keeps no such record,
        <a href="${deskPath(list, '/paper')}">note a paper reader</a>.
      </p>
      ${
        isOpenShape(list)
          ? html`${form.input(control('title', 'Title'))} ${form.input(control('authors', 'Author'))}`
          : form.select(control('book', 'Book'), [['', ''], ...books])
      }
      ${hasPrompts(list) && form.select(control('prompt', 'For'), [['', ''], ...prompts])}
      <button>Claim and approve</button>
    </form>
  </details>`
}
