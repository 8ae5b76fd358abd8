import { backlog, claims, people } from '../../adapters/store/index.ts'
import { awaitsLibrarian, isOpen } from '../../core/claims/claim.ts'
import { quote } from '../../core/plain-text.ts'
import { repoOf } from '../../core/records/uri.ts'
import { STUCK_AFTER } from '../claims/delays.ts'
import type { Records, Uses } from '../context.ts'
import { presentLibrarians } from '../decisions/deciders.ts'
import { withSlots } from '../decisions/queue.ts'
import { checksOf } from '../schedule.ts'

/** Claims that wait for a server, or for an account that has gone, and not for their reader or a librarian's word. */
interface Stuck {
  reason: string
  count: number
}

/** By reason, the commonest first. */
export function stuckClaims(ctx: Records & Uses<'roles'>): Stuck[] {
  const { db } = ctx
  const reasons = new Map<number, string>()
  for (const { claimId, reason } of backlog.failingClaims(db, ctx.now() - STUCK_AFTER)) {
    const claim = claims.get(db, claimId)
    // A reader who has left is waiting for nothing.
    if (claim && (isOpen(claim) || claim.state === 'stamped') && people.isActive(db, claim.reader))
      reasons.set(claimId, reason)
  }
  for (const { claim, slot } of withSlots(ctx, claims.allOpen(db))) {
    const { title, uri } = slot.list
    if (claim.state === 'unsigned') reasons.set(claim.id, `nobody can sign the stamps of ${quote(title)}`)
    if (awaitsLibrarian(claim) && presentLibrarians(ctx, slot.list).length === 0)
      reasons.set(claim.id, `${quote(title)} has no active librarian, so only the terminal can decide`)
    if (!people.isActive(db, repoOf(uri)) && checksOf(ctx, claim) > 0)
      reasons.set(claim.id, `the account that holds ${quote(title)} is not active`)
  }
  return [...Map.groupBy(reasons.values(), (reason) => reason)]
    .map(([reason, alike]) => ({ reason, count: alike.length }))
    .sort((a, b) => b.count - a.count)
}
