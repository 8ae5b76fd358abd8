import { claims, posts, showings, state } from '../../adapters/store/index.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { type Shown, shownInBrief, shownInFull } from '../../core/claims/shown.ts'
import type { Uses } from '../context.ts'

/** Remembers what a post, by its AT-URI, or the `terminal` has put before the librarians. */
export function noteShown(ctx: Uses<'db'>, place: string, some: Shown[]): void {
  for (const shown of some) showings.note(ctx.db, place, shown)
}

/** What this post, or the terminal, showed of the claim. Undefined if it did not show it. */
export function shownAt(ctx: Uses<'db'>, place: string, claim: Claim): Shown | undefined {
  return showings.get(ctx.db, place, claim.id)
}

/**
 * For a decision made where the bot showed nothing, as under the reader's own post: all that the bot had said of the
 * claim by then, in its thread or to this librarian.
 */
export function shownSoFar(ctx: Uses<'db'>, claim: Claim, seen: { by: string; at: number }): Shown {
  const points = posts
    .onClaim(ctx.db, claim.id)
    .filter(
      ({ createdAt, addressee }) => createdAt <= seen.at && [null, claim.reader, seen.by].includes(addressee),
    )
    .flatMap(({ uri }) => shownAt(ctx, uri, claim)?.evidence.split(' ') ?? [])
  return { claimId: claim.id, evidence: [...new Set(points)].join(' ') }
}

/** A librarian's reply to this post will then decide these claims. */
export function tieToPost(ctx: Uses<'db'>, post: string, some: Shown[]): void {
  for (const { claimId } of some) claims.link(ctx.db, post, claimId)
  noteShown(ctx, post, some)
}

/** The next "all" in the terminal will mean these. */
export function noteShownInTerminal(ctx: Uses<'db'>, some: Claim[]): void {
  noteShown(ctx, 'terminal', some.map(shownInFull))
  state.set(
    ctx.db,
    'terminal-queue',
    some.map(({ id }) => id),
  )
}

/** Those of `waiting` that the last `queue` did not print. None if there has been no `queue` since the last "all". */
export function takeUnlisted(ctx: Uses<'db'>, waiting: Claim[]): Claim[] {
  const listed = state.get<number[] | null>(ctx.db, 'terminal-queue')
  state.set(ctx.db, 'terminal-queue', null)
  return listed ? waiting.filter(({ id }) => !listed.includes(id)) : []
}

/** A librarian who claims for a reader takes every doubt upon themselves, but for a misfit that they were not shown. */
export function vouchedFor(ctx: Uses<'db'>, claim: Claim, seen: { by: string; at: number }): Shown {
  const parts = [shownInBrief(claim, { quote: false }), shownSoFar(ctx, claim, seen)]
  return { claimId: claim.id, evidence: parts.map(({ evidence }) => evidence).join(' ') }
}
