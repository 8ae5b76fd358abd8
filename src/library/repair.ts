import { claims, lists, marks, posts, stamps, state } from '../adapters/store/index.ts'
import { spellingOf } from '../core/books/spelling.ts'
import { keptSlotIds } from '../core/challenges/keep-slots.ts'
import { booksOf, type ServedList } from '../core/challenges/slot.ts'
import { type Claim, isOpen } from '../core/claims/claim.ts'
import { shownInBrief } from '../core/claims/shown.ts'
import type { Stamp } from '../core/stamps/stamp.ts'
import { move } from './claims/move.ts'
import type { Local, Records, Uses } from './context.ts'
import { noteShown } from './decisions/showing.ts'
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

  const suspect = claims
    .allOpen(db)
    .filter(({ state, reasons }) => state === 'queued' || reasons.includes('too-early'))
  for (const claim of suspect) inferShowings(ctx, claim)
  for (const list of ctx.lists.all()) {
    suspect.push(...mergeCorrectedSlots(ctx, list), ...reopenLateClaims(ctx, list))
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

/** Correcting a book's author gave it a new slot, and left the decisions on the old one. Returns the claims that moved. */
function mergeCorrectedSlots(ctx: Records, list: ServedList): Claim[] {
  const left = lists.slots(ctx.db, list.uri).filter(({ position }) => position === null)
  const kept = keptSlotIds(left, booksOf(list.slots))
  return list.slots.flatMap(({ id: slotId }, index) => {
    const old = kept[index]
    // An older slot stood beside it, and is another book.
    if (!old || old > slotId) return []
    return claims
      .on(ctx.db, old)
      .map((claim) => move(ctx, claim, { kind: 'slot-merged', slotId }))
      .filter(isOpen)
  })
}

/** A mistyped due date, or a picked day read as an instant, may have made them late. Those that are will be so again. */
function reopenLateClaims(ctx: Records, list: ServedList): Claim[] {
  return claims
    .closedOrLateOn(ctx.db, list.uri)
    .filter(
      ({ id, state, reader, slotId }) =>
        state === 'late' && claims.history(ctx.db, reader, slotId).at(-1)?.id === id,
    )
    .map((claim) => move(ctx, claim, { kind: 'restored' }))
}

/** Its claim still has the record as it was stamped. A record that voided it is read again, by today's rules. */
function repairStamp(ctx: Records, { uri, reader, valid, bookState }: Stamp): void {
  const book = claims.withStamp(ctx.db, uri)?.book
  if (book) stamps.update(ctx.db, uri, { attested: spellingOf(book) })
  if (valid || bookState !== 'present') return
  stamps.update(ctx.db, uri, { checkedAt: 0 })
  scheduleRoutine(ctx, { kind: 'stamped-books', reader })
}
