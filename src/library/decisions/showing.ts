import { claims, showings } from '../../adapters/store/index.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { type Shown, shownInBrief } from '../../core/claims/shown.ts'
import type { Uses } from '../context.ts'

/** Remembers what a post, by its AT-URI, or the `terminal` has put before the librarians. */
export function noteShown(ctx: Uses<'db'>, place: string, some: Shown[]): void {
  for (const shown of some) showings.note(ctx.db, place, shown)
}

/** Where the bot showed nothing, as under the reader's own post, a decision is on the claim as it stands. */
export function shownAt(ctx: Uses<'db'>, place: string, claim: Claim): Shown {
  return showings.get(ctx.db, place, claim.id) ?? shownInBrief(claim)
}

/** A librarian's reply to this post will then decide these claims. */
export function tieToPost(ctx: Uses<'db'>, post: string, some: Shown[]): void {
  for (const { claimId } of some) claims.link(ctx.db, post, claimId)
  noteShown(ctx, post, some)
}
