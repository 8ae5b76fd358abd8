import { people, sightings } from '../../adapters/store/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import type { Claim, Queued } from '../../core/claims/claim.ts'
import type { Outcome } from '../../core/claims/judge.ts'
import { type CheckJob, type Commit, NOTHING } from '../../core/job.ts'
import type { Context, Records, Uses } from '../context.ts'
import { decidersOf, unableToReply } from '../decisions/deciders.ts'
import { withSlots } from '../decisions/queue.ts'
import { syncList } from '../lists/sync.ts'
import { setActive } from '../readers/account.ts'
import { refreshHandles } from '../readers/naming.ts'
import { readShelf } from '../readers/shelf.ts'
import { readStampedBooks } from '../stamps/stamped-books.ts'
import { ensureStampsLoaded } from '../stamps/sync.ts'
import { moveAll } from './move.ts'
import { withdrawPost } from './open.ts'
import { weigh } from './weigh.ts'

/** What the network says of a reader's claims. */
export interface Facts {
  shelf: ShelfBook[]
  deletedPosts: string[]
  /** The claims of a muted account that would otherwise go ahead. */
  muted: Claim[]
  /** By the post to be answered: the librarians who cannot reply under it. */
  shutOut: Map<string, string[]>
  saveHandles: Commit
}

export async function gatherFacts(ctx: Context, job: CheckJob, open: Claim[]): Promise<Facts> {
  const { reader } = job
  const listsOf = (): ServedList[] => [...new Set(withSlots(ctx, open).map(({ slot }) => slot.list))]
  const lists = listsOf()
  if (lists.length === 0)
    return { shelf: [], deletedPosts: [], muted: [], shutOut: new Map(), saveHandles: NOTHING }

  const posts = [...new Set(open.flatMap((claim) => claim.posts.map(({ uri }) => uri)))]
  const [shelf, present, saveHandles] = await Promise.all([
    readShelf(ctx, reader, (books) => weighAll(ctx, open, books).every(cannotImprove)),
    Promise.all(posts.map((uri) => ctx.repos.get(uri))),
    refreshHandles(ctx, [reader, ...lists.flatMap((list) => decidersOf(ctx, list))]),
    ...lists.map(({ uri }) => syncList(ctx, uri)),
  ])
  if (!people.isActive(ctx.db, reader)) ctx.db.transaction(() => setActive(ctx, reader, true))
  await Promise.all(listsOf().map((list) => ensureStampsLoaded(ctx, list)))
  // One that counts for nothing may have had its record put back, and must not be doubled.
  await readStampedBooks(ctx, reader, (stamp) => !stamp.valid && lists.some(({ uri }) => uri === stamp.list))

  const weighed = weighAll(ctx, open, shelf)
  const deletedPosts = posts.filter((_, index) => !present[index])
  const shutOut = await shutOutOf(ctx, job, weighed)
  return { shelf, deletedPosts, saveHandles, shutOut, muted: await mutedAmong(ctx, job, weighed) }
}

export function storeFacts(ctx: Records, reader: string, facts: Facts): void {
  facts.saveHandles()
  moveAll(ctx, facts.muted, { kind: 'withdrawn' })
  for (const post of facts.deletedPosts) withdrawPost(ctx, post)
  for (const book of facts.shelf) sightings.note(ctx.db, reader, book, ctx.now())
}

type Weighed = Queued & { outcome: Outcome }

function weighAll(ctx: Records, open: Claim[], shelf: ShelfBook[]): Weighed[] {
  return withSlots(ctx, open).map((one) => ({ ...one, outcome: weigh(ctx, one.claim, one.slot, shelf) }))
}

function cannotImprove({ outcome }: Weighed): boolean {
  return outcome.kind === 'queue'
    ? outcome.doubts.every((doubt) => doubt === 'manual')
    : outcome.kind === 'stamp'
}

async function shutOutOf(
  ctx: Uses<'roles' | 'repos' | 'appView'>,
  job: CheckJob,
  weighed: Weighed[],
): Promise<Facts['shutOut']> {
  const byPost = new Map<string, string[]>()
  for (const { claim, slot, outcome } of weighed) {
    const post = job.replyTo ?? claim.posts.at(-1)
    if (!post || outcome.kind !== 'queue') continue
    const librarians = await unableToReply(ctx, post, decidersOf(ctx, slot.list))
    byPost.set(post.uri, [...(byPost.get(post.uri) ?? []), ...librarians])
  }
  return byPost
}

/** A muted account's posts are never heard. This stops the claims that would go ahead on a book record alone. */
async function mutedAmong(
  ctx: Uses<'lists' | 'appView'>,
  job: CheckJob,
  weighed: Weighed[],
): Promise<Claim[]> {
  if (job.replyTo || job.approval || ctx.lists.isLibrarian(job.reader)) return []
  const advancing = weighed
    .filter(({ outcome }) => outcome.kind !== 'wait')
    .map(({ claim }) => claim)
    .filter(({ state, approvedBy }) => ['checking', 'waiting'].includes(state) && approvedBy === null)
  const muted = advancing.length > 0 && (await ctx.appView.standingOf(job.reader, false)) === 'ignored'
  return muted ? advancing : []
}
