import { claims, earlyClaims, heard } from '../../adapters/store/index.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import { type Claim, isAskedFor, isOpen, LAPSED_STATES } from '../../core/claims/claim.ts'
import type { CheckJob } from '../../core/job.ts'
import type { ReplyTarget, StrongRef } from '../../core/records/post.ts'
import { firstToday } from '../allowance.ts'
import type { Records, Uses } from '../context.ts'
import { checksOf, scheduleOnShelf } from '../schedule.ts'
import { heldStamp } from '../stamps/issue.ts'
import { recall } from '../stamps/recall.ts'
import { move } from './move.ts'

/** Each is read again before a stamp, so few are kept. */
const MAX_POSTS = 3
/** As many repeats as are answered in an hour. */
const MAX_CHECKS = 10

export interface Claiming {
  reader: string
  claimedAt: number
  /** Absent for a claim made by a book record, or at the desk. */
  post?: ReplyTarget
  prompt?: string
}

/** The reader's one claim to this slot: the one that is open or stamped, or one that had lapsed, or else a new one. */
export function openClaim(ctx: Records, slot: Slot, { reader, claimedAt, post, prompt }: Claiming): Claim {
  const { db } = ctx
  const held = heldStamp(ctx, reader, slot)
  const history = claims.history(db, reader, slot)
  const existing = history.findLast(
    (claim) => isOpen(claim) || (claim.state === 'stamped' && claim.stamp === held?.uri),
  )
  const claim =
    existing ??
    takeUp(ctx, history.at(-1), { reader, claimedAt, post }) ??
    claims.create(db, { reader, slotId: slot.id, claimedAt }, ctx.now())
  if (post) {
    claims.link(db, post.uri, claim.id)
    claims.linkThread(db, post.root.uri, claim.id)
  }
  if (prompt && isOpen(claim)) move(ctx, claim, { kind: 'placed', prompt })
  // A librarian's post does not displace the reader's own as the place to answer.
  const joins =
    post && (post.author === reader || !existing) && !claim.posts.some(({ uri }) => uri === post.uri)
  const posts = joins ? [...claim.posts.slice(0, MAX_POSTS - 1), post] : claim.posts
  return move(ctx, claim, { kind: 'posted', posts, claimedAt: Math.min(claim.claimedAt, claimedAt) })
}

/** The claim of a post that was only edited goes on where it stood. Any other starts afresh. */
function takeUp(ctx: Records, last: Claim | undefined, { post, claimedAt }: Claiming): Claim | undefined {
  if (!last || !LAPSED_STATES.includes(last.state)) return undefined
  const edited =
    last.state === 'withdrawn' && claims.linkedTo(ctx.db, post?.uri ?? '').some(({ id }) => id === last.id)
  return move(ctx, last, edited ? { kind: 'restored' } : { kind: 'claimed-again', claimedAt })
}

/** Has the shelf read for a reader's claims, unless they are only being repeated and enough readings are due already. */
export function scheduleCheck(
  ctx: Records,
  some: Claim[],
  asked: Pick<CheckJob, 'replyTo' | 'question' | 'insteadOf'> = {},
): void {
  const reader = some[0]?.reader
  if (!reader) return
  const firsts = some.filter(({ slotId }) => firstToday(ctx, { reader, slotId, step: 'claimed' }))
  const free = firsts.length > 0 || (asked.replyTo?.author ?? reader) !== reader
  if (!free && some.every((claim) => checksOf(ctx, claim) >= MAX_CHECKS)) return
  scheduleOnShelf(ctx, reader, {
    kind: 'check',
    reader,
    claims: some.map(({ id }) => id),
    ...asked,
    ...(free && { free }),
  })
}

/** A claim goes, silently, with the last post that makes it, unless its book record makes it too or its stamp is out. */
export function withdrawPost(ctx: Records, post: string): void {
  earlyClaims.remove(ctx.db, post)
  for (const linked of claims.linkedTo(ctx.db, post)) {
    const posts = linked.posts.filter(({ uri }) => uri !== post)
    if (posts.length === linked.posts.length) continue
    const list = ctx.lists.slot(linked.slotId)?.list.uri ?? ''
    const unclaimed = !isAskedFor({ ...linked, posts }) && !linked.book?.lists.includes(list)
    if (unclaimed && linked.state === 'stamped' && linked.stamp) recall(ctx, { uri: linked.stamp })
    move(ctx, linked, { kind: 'post-deleted', posts })
    if (unclaimed) move(ctx, linked, { kind: 'withdrawn' })
  }
}

/** Deleted, or replaced by another version. */
export function isGone(ctx: Uses<'db'>, post: StrongRef): boolean {
  const version = heard.versionOf(ctx.db, post)
  return version !== undefined && (version.deleted || !version.same)
}
