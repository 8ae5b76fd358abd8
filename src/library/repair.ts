import { claims, lists, marks, posts, stamps, state } from '../adapters/store/index.ts'
import { spellingOf } from '../core/books/spelling.ts'
import { withSuccessors } from '../core/challenges/keep-slots.ts'
import type { ServedList } from '../core/challenges/slot.ts'
import type { Claim } from '../core/claims/claim.ts'
import { shownInBrief } from '../core/claims/shown.ts'
import type { Stamp } from '../core/stamps/stamp.ts'
import { move } from './claims/move.ts'
import type { Local, Records, Uses } from './context.ts'
import { withSlots } from './decisions/queue.ts'
import { noteShown } from './decisions/showing.ts'
import { isLatest } from './lists/edits.ts'
import { reloadLists } from './lists/sync.ts'
import { scheduleOnShelf, scheduleRoutine } from './schedule.ts'

/**
 * Puts right, once, what the rules under schema 3 got wrong in a database, and posts nothing about it.
 * It runs with the lists loaded, and before their stamps are assessed.
 */
export function repair(ctx: Local): void {
  const { db } = ctx
  if (!state.get(db, 'repair-due')) return
  state.set(db, 'repair-due', false)
  // The migration gave every mark an end, not knowing which were of posts.
  for (const key of ctx.roles.librarians.flatMap((did) => [`lists of ${did}`, `stamps of ${did}`]))
    if (marks.happened(db, key)) marks.firstTime(db, key)

  for (const { uri } of ctx.lists.all()) linkCorrectedSlots(ctx, uri)
  reloadLists(ctx)
  const suspect = claims
    .allOpen(db)
    .filter(({ state, reasons }) => state === 'queued' || reasons.includes('too-early'))
  for (const claim of suspect) inferShowings(ctx, claim)
  for (const list of ctx.lists.all()) {
    suspect.push(...reopenLateClaims(ctx, list))
    for (const stamp of stamps.onList(db, list.uri)) repairStamp(ctx, stamp)
  }
  for (const [reader, some] of Map.groupBy(suspect, (claim) => claim.reader)) {
    const ids = [...new Set(some.map(({ id }) => id))]
    scheduleOnShelf(ctx, reader, { kind: 'check', reader, claims: ids, quiet: true, free: true })
  }
}

/** Nothing was kept of what a post showed. Each misfit brought a new request, so the last one shows the claim as it is. */
function inferShowings(ctx: Uses<'db'>, claim: Claim): void {
  const said = posts.onClaim(ctx.db, claim.id)
  const lastRequest = said.findLastIndex(({ purpose, context }) => purpose === 'useful' && !context.numbered)
  said.forEach(({ uri }, index) =>
    noteShown(ctx, uri, [shownInBrief(claim, { quote: index >= lastRequest })]),
  )
}

/** Correcting a book's author left its stamps and decisions behind. An older slot stood beside it, and is another book. */
function linkCorrectedSlots({ db }: Uses<'db'>, list: string): void {
  const { on = [], off = [] } = Object.groupBy(lists.slots(db, list), ({ position }) =>
    position === null ? 'off' : 'on',
  )
  for (const slot of withSuccessors(off, on, (old, next) => next.id > old.id)) lists.saveSlot(db, slot)
}

/** A mistyped due date, or a picked day read as an instant, may have made them late. Those that are will be so again. */
function reopenLateClaims(ctx: Records, list: ServedList): Claim[] {
  return withSlots(ctx, claims.closedOrLateOn(ctx.db, list.uri))
    .filter((one) => one.claim.state === 'late' && isLatest(ctx, one))
    .map(({ claim }) => move(ctx, claim, { kind: 'restored' }))
}

/** Its claim still has the record as it was stamped. A record that voided it is read again, by today's rules. */
function repairStamp(ctx: Records, stamp: Stamp): void {
  const { uri, reader, valid, bookState } = stamp
  const book = claims.withStamp(ctx.db, uri)?.book
  if (book && (book.title !== stamp.bookTitle || book.authors !== stamp.bookAuthors))
    stamps.update(ctx.db, uri, { attested: spellingOf(book) })
  if (valid || bookState !== 'present') return
  stamps.update(ctx.db, uri, { checkedAt: 0 })
  scheduleRoutine(ctx, { kind: 'stamped-books', reader })
}
