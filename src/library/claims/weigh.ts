import { claims, sightings, stamps } from '../../adapters/store/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { compareBooks } from '../../core/books/same-book.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { type Evidence, judge, type Outcome } from '../../core/claims/judge.ts'
import { stands } from '../../core/stamps/stamp.ts'
import type { Records } from '../context.ts'

/** Puts the shelf and what the database knows before the judge. */
export function weigh(ctx: Records, claim: Claim, slot: Slot, shelf: ShelfBook[]): Outcome {
  const { uri, due, policy } = slot.list
  const records = claim.posts.length > 0 ? shelf : shelf.filter((book) => book.lists.includes(uri))
  const lastRuling = claims
    .history(ctx.db, claim.reader, slot.id)
    .findLast(({ state }) => state === 'stamped' || state === 'rejected' || state === 'revoked')
  const overruled = lastRuling !== undefined && lastRuling.state !== 'stamped'
  const evidence = evidenceFor(ctx, claim.reader, slot, records)
  return judge({ claim, evidence, overruled, due, earliest: policy.earliest, approval: policy.approval })
}

/** Those of a reader's records that a slot would take. */
export function evidenceFor(ctx: Records, reader: string, slot: Slot, shelf: ShelfBook[]): Evidence[] {
  // A vague record can fit two slots, and earns only one of them.
  const spent = stamps
    .ofReader(ctx.db, reader)
    .filter((stamp) => stamp.list === slot.list.uri && stands(stamp))
  return shelf.flatMap((book) => {
    const { slots, sure } = ctx.lists.accepting(book)
    if (!slots.includes(slot) || spent.some((stamp) => stamp.book === book.uri)) return []
    const seenAt = sightings.firstSeen(ctx.db, reader, book) ?? ctx.now()
    return [{ book, seenAt, misfit: sure ? undefined : misfitOf(book, slot) }]
  })
}

function misfitOf(book: ShelfBook, slot: Slot): Evidence['misfit'] {
  return compareBooks(book, slot.book).endsWith('-author') ? 'author' : 'title'
}
