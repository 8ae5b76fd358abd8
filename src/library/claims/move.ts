import { claims } from '../../adapters/store/index.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { type ClaimEvent, transition } from '../../core/claims/transition.ts'
import type { Uses } from '../context.ts'

/** The only way that a stored claim changes. Returns it as it then stands, whether or not the event applied. */
export function move(ctx: Uses<'db' | 'now'>, claim: Claim, event: ClaimEvent): Claim {
  // The caller's copy may be from before a wait for the network.
  const stored = claims.get(ctx.db, claim.id)
  const moved = stored && transition(stored, event, ctx.now())
  return moved && claims.save(ctx.db, moved) ? moved : (stored ?? claim)
}

export function moveAll(ctx: Uses<'db' | 'now'>, some: Claim[], event: ClaimEvent): void {
  for (const claim of some) move(ctx, claim, event)
}
