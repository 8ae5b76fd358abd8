import * as claims from '../../adapters/store/claims.ts'
import * as state from '../../adapters/store/state.ts'
import { type Claim, isOpen } from '../../core/claims/claim.ts'
import type { ReplyTarget } from '../../core/posts/reply-target.ts'
import type { Context } from '../context.ts'
import type { Entry } from '../lists/served-lists.ts'
import { heldStamp } from '../stamps/issue.ts'
import { recall } from '../stamps/recall.ts'

/** Each is read again before a stamp, so few are kept. */
const MAX_POSTS = 3

export interface Claiming {
  reader: string
  claimedAt: number
  /** Absent for a claim made by a book record. */
  post?: ReplyTarget
}

/** The reader's one claim to this entry: the one that is open or stamped, or else a new one. */
export function openClaim(ctx: Context, entry: Entry, { reader, claimedAt, post }: Claiming): Claim {
  const { db } = ctx
  const held = heldStamp(ctx, reader, entry)
  const existing = claims
    .history(db, reader, entry.id)
    .findLast((claim) => isOpen(claim) || (claim.state === 'stamped' && claim.stamp === held?.uri))
  const claim = existing ?? claims.create(db, { reader, entryId: entry.id, claimedAt }, ctx.now())
  if (post) claims.link(db, post.uri, claim.id)
  // A librarian's post does not displace the reader's own as the place to answer.
  const joins =
    post && (post.author === reader || !existing) && !claim.posts.some(({ uri }) => uri === post.uri)
  const posts = joins ? [...claim.posts.slice(0, MAX_POSTS - 1), post] : claim.posts
  return claims.update(db, claim, { posts, claimedAt: Math.min(claim.claimedAt, claimedAt) }, ctx.now())
}

/** A claim goes, silently, with the last post that makes it, unless its book record makes it too or its stamp is out. */
export function withdrawPost(ctx: Context, post: string): void {
  state.firstTime(ctx.db, `deleted ${post}`)
  for (const linked of claims.linkedTo(ctx.db, post)) {
    const posts = linked.posts.filter(({ uri }) => uri !== post)
    if (posts.length === linked.posts.length) continue
    const list = ctx.lists.entry(linked.entryId)?.list.uri ?? ''
    const unclaimed = posts.length === 0 && !linked.book?.lists.includes(list)
    if (unclaimed && linked.state === 'stamped' && linked.stamp) recall(ctx, { uri: linked.stamp })
    const claim = claims.get(ctx.db, linked.id) ?? linked
    claims.update(
      ctx.db,
      claim,
      { posts, state: unclaimed && isOpen(claim) ? 'withdrawn' : claim.state },
      ctx.now(),
    )
  }
}

export function wasDeleted(ctx: Context, post: string): boolean {
  return state.happened(ctx.db, `deleted ${post}`)
}
