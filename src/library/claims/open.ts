import { claims, state } from '../../adapters/store/index.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import { type Claim, isOpen } from '../../core/claims/claim.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import type { Records, Uses } from '../context.ts'
import { heldStamp } from '../stamps/issue.ts'
import { recall } from '../stamps/recall.ts'
import { move } from './move.ts'

/** Each is read again before a stamp, so few are kept. */
const MAX_POSTS = 3

export interface Claiming {
  reader: string
  claimedAt: number
  /** Absent for a claim made by a book record. */
  post?: ReplyTarget
}

/** The reader's one claim to this slot: the one that is open or stamped, or else a new one. */
export function openClaim(ctx: Records, slot: Slot, { reader, claimedAt, post }: Claiming): Claim {
  const { db } = ctx
  const held = heldStamp(ctx, reader, slot)
  const existing = claims
    .history(db, reader, slot.id)
    .findLast((claim) => isOpen(claim) || (claim.state === 'stamped' && claim.stamp === held?.uri))
  const claim = existing ?? claims.create(db, { reader, slotId: slot.id, claimedAt }, ctx.now())
  if (post) claims.link(db, post.uri, claim.id)
  // A librarian's post does not displace the reader's own as the place to answer.
  const joins =
    post && (post.author === reader || !existing) && !claim.posts.some(({ uri }) => uri === post.uri)
  const posts = joins ? [...claim.posts.slice(0, MAX_POSTS - 1), post] : claim.posts
  return move(ctx, claim, { kind: 'posted', posts, claimedAt: Math.min(claim.claimedAt, claimedAt) })
}

/** A claim goes, silently, with the last post that makes it, unless its book record makes it too or its stamp is out. */
export function withdrawPost(ctx: Records, post: string): void {
  state.firstTime(ctx.db, `deleted ${post}`)
  for (const linked of claims.linkedTo(ctx.db, post)) {
    const posts = linked.posts.filter(({ uri }) => uri !== post)
    if (posts.length === linked.posts.length) continue
    const list = ctx.lists.slot(linked.slotId)?.list.uri ?? ''
    const unclaimed = posts.length === 0 && !linked.book?.lists.includes(list)
    if (unclaimed && linked.state === 'stamped' && linked.stamp) recall(ctx, { uri: linked.stamp })
    move(ctx, linked, { kind: 'post-deleted', posts })
    if (unclaimed) move(ctx, linked, { kind: 'withdrawn' })
  }
}

export function wasDeleted(ctx: Uses<'db'>, post: string): boolean {
  return state.happened(ctx.db, `deleted ${post}`)
}
