import { sightings, stamps } from '../../adapters/store/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { compareBooks } from '../../core/books/same-book.ts'
import { spellingOf } from '../../core/books/spelling.ts'
import type { Period } from '../../core/challenges/period.ts'
import { areOnePick } from '../../core/challenges/picks.ts'
import { isOpenShape } from '../../core/challenges/shape.ts'
import { type ServedList, type Slot, startOf } from '../../core/challenges/slot.ts'
import { type Claim, type Doubt, isAskedFor } from '../../core/claims/claim.ts'
import { type Evidence, judge, type Outcome } from '../../core/claims/judge.ts'
import { stands } from '../../core/stamps/stamp.ts'
import { hasPickedEnough, isRepeated, isSpent } from '../allowance.ts'
import type { Records, Uses } from '../context.ts'
import { wasOverruled } from '../decisions/overruled.ts'
import { lacksPrompt } from './prompts.ts'

/** Puts the shelf and what the database knows before the judge. */
export function weigh(ctx: Records, claim: Claim, slot: Slot, shelf: ShelfBook[]): Outcome {
  const { reader } = claim
  const { list } = slot
  const records = isAskedFor(claim) ? shelf : shelf.filter((book) => book.lists.includes(list.uri))
  const standing: Doubt[] = []
  if (list.policy.approval === 'manual') standing.push('manual')
  if (wasOverruled(ctx, reader, slot)) standing.push('overruled')
  if (isRepeated(ctx, { reader, slotId: slot.id, step: 'issued' }) && isSpent(ctx, reader, 'restamp'))
    standing.push('repeated')
  const picked = isOpenShape(list)
  // Or it would be stamped after all, as soon as the day was over.
  if (picked && (claim.reasons.includes('many') || hasPickedEnough(ctx, reader, slot))) standing.push('many')
  const outcome = judge({
    claim: { ...claim, approvedBy: approverOf(ctx, claim) },
    evidence: evidenceFor(ctx, reader, slot, records, claim.book),
    period: periodOf(ctx, list),
    standing,
    picked,
  })
  const goesAhead = outcome.kind === 'stamp' || outcome.kind === 'queue'
  return goesAhead && lacksPrompt(ctx, { claim, slot })
    ? { kind: 'wait', book: outcome.book, lack: 'no-prompt' }
    : outcome
}

/** An approval counts while its librarian is on the list. */
export function approverOf(ctx: Uses<'lists'>, { slotId, approvedBy }: Claim): string | null {
  return ctx.lists.slot(slotId)?.list.librarians.find((did) => did === approvedBy) ?? null
}

export function periodOf(ctx: Uses<'lists'>, list: ServedList): Period {
  return { earliest: startOf(list), due: list.due, timeZone: ctx.lists.serving.timeZone }
}

/** Those of a reader's records that a slot would take. One that it `took` before is not lost to a change of its author. */
export function evidenceFor(
  ctx: Records,
  reader: string,
  slot: Slot,
  shelf: ShelfBook[],
  took: ShelfBook | null = null,
): Evidence[] {
  // A vague record can fit two slots, and earns only one of them.
  const spent = stamps
    .ofReader(ctx.db, reader)
    .filter((stamp) => stamp.list === slot.list.uri && stands(stamp))
  return shelf.flatMap((book) => {
    const { slots, sure } = isOpenShape(slot.list)
      ? { slots: areOnePick(book, slot.book) ? [slot] : [], sure: true }
      : ctx.lists.accepting(book)
    const fits = slots.includes(slot)
    const kept =
      book.uri === took?.uri &&
      spellingOf(book) === spellingOf(took) &&
      compareBooks(book, slot.book) !== 'different'
    if (!(fits || kept) || spent.some((stamp) => stamp.book === book.uri)) return []
    const seenAt = sightings.firstSeen(ctx.db, reader, book) ?? ctx.now()
    return [{ book, seenAt, misfit: fits && sure ? undefined : misfitOf(book, slot) }]
  })
}

function misfitOf(book: ShelfBook, slot: Slot): Evidence['misfit'] {
  return compareBooks(book, slot.book).endsWith('-author') ? 'author' : 'title'
}
