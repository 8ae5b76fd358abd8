import { AccountUnavailable, Unreachable } from '../../adapters/atproto/errors.ts'
import * as claims from '../../adapters/store/claims.ts'
import * as inbox from '../../adapters/store/inbox.ts'
import * as people from '../../adapters/store/people.ts'
import * as sightings from '../../adapters/store/sightings.ts'
import * as state from '../../adapters/store/state.ts'
import { tell } from '../../conversation/saying/claim-news.ts'
import { isCapped, reply } from '../../conversation/saying/reply.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { type Claim, isOpen } from '../../core/claims/claim.ts'
import { type CheckJob, type Commit, NOTHING } from '../../core/job.ts'
import { MINUTE } from '../../core/time.ts'
import type { Context } from '../context.ts'
import { decidersOf, shutOut } from '../decisions/deciders.ts'
import type { Entry } from '../lists/served-lists.ts'
import { syncList } from '../lists/sync.ts'
import { setActive } from '../readers/account.ts'
import { refreshHandles } from '../readers/naming.ts'
import { readShelf } from '../readers/shelf.ts'
import { scheduleAccountCheck } from '../schedule.ts'
import { readStampedBooks } from '../stamps/stamped-books.ts'
import { ensureStampsLoaded } from '../stamps/sync.ts'
import { withdrawPost } from './open.ts'
import { settle, type Settled } from './settle.ts'
import { weigh } from './weigh.ts'

/** How long a reader waits before hearing that their server is the hold-up. */
const PATIENCE = 10 * MINUTE

interface Facts {
  shelf: ShelfBook[]
  deletedPosts: string[]
  /** By the post to be answered: the librarians who cannot reply under it. */
  shutOut: Map<string, string[]>
  saveHandles: Commit
}

/** Reads everything that a stamp rests on, then settles the job's claims and tells whoever is waiting. */
export async function check(ctx: Context, job: CheckJob, age: number): Promise<Commit> {
  const before = claimsOf(ctx, job)
  if (before.length === 0 && !job.question) return NOTHING
  // However many repeats come, they share the next routine look at the shelf.
  if (isUnansweredRepeat(ctx, job, before)) return () => amend(ctx, before, { checkedAt: 0 })
  const facts = await gather(ctx, job, before.filter(isOpen)).catch((error: unknown) => {
    if (error instanceof Unreachable) noteDelay(ctx, job, error, age)
    throw error
  })
  const unwelcome = await mutedClaims(ctx, job, before, facts.shelf)
  return () => {
    facts.saveHandles()
    amend(ctx, unwelcome, { state: 'withdrawn' })
    for (const post of facts.deletedPosts) withdrawPost(ctx, post)
    for (const book of facts.shelf) sightings.note(ctx.db, job.reader, book, ctx.now())
    const settled = before.flatMap((earlier): Settled[] => {
      const claim = claims.get(ctx.db, earlier.id)
      if (claim && isOpen(claim))
        return isOpen(earlier) && restsOnReadPost(claim, earlier) ? [settle(ctx, claim, facts.shelf)] : []
      const repeated = claim?.state === 'stamped' && job.claims && !job.approval
      return repeated ? [{ claim, entry: ctx.lists.entry(claim.entryId), isNews: false }] : []
    })
    if (!job.spot || !facts.deletedPosts.includes(job.spot.uri)) tell(ctx, job, settled, facts.shutOut)
    else tell(ctx, { kind: 'check', reader: job.reader }, settled, facts.shutOut)
  }
}

function claimsOf(ctx: Context, job: CheckJob): Claim[] {
  if (job.claims) return job.claims.flatMap((id) => claims.get(ctx.db, id) ?? [])
  // One that is being checked has a job of its own, which knows where to answer, unless that job has expired.
  return claims
    .openOf(ctx.db, job.reader)
    .filter((claim) => claim.state !== 'checking' || !inbox.willCheck(ctx.db, claim))
}

/** A post that joined the claim during the reading may be deleted like the others. Its own job will look. */
function restsOnReadPost({ posts }: Claim, earlier: Claim): boolean {
  return posts.length === 0 || posts.some(({ uri }) => earlier.posts.some((read) => read.uri === uri))
}

function isUnansweredRepeat(ctx: Context, job: CheckJob, repeated: Claim[]): boolean {
  if (job.spot?.author !== job.reader || job.approval || job.question) return false
  return repeated.every(({ state }) => state !== 'checking') && isCapped(ctx, job.reader, 'idle')
}

/** A muted account's posts are never heard. This stops the claims that would go ahead on a book record alone. */
async function mutedClaims(ctx: Context, job: CheckJob, all: Claim[], shelf: ShelfBook[]): Promise<Claim[]> {
  if (job.spot || job.approval || ctx.lists.isLibrarian(job.reader)) return []
  const advancing = all.filter((claim) => {
    const entry = ctx.lists.entry(claim.entryId)
    const undecided = ['checking', 'waiting'].includes(claim.state) && claim.approvedBy === null
    return entry && undecided && weigh(ctx, claim, entry, shelf).kind !== 'wait'
  })
  return advancing.length > 0 && (await ctx.appView.standingOf(job.reader, false)) === 'ignored'
    ? advancing
    : []
}

/** Changes those that are still open, as they now stand. */
function amend(ctx: Context, some: Claim[], changes: Partial<Claim>): void {
  for (const { id } of some) {
    const claim = claims.get(ctx.db, id)
    if (claim && isOpen(claim)) claims.update(ctx.db, claim, changes, ctx.now())
  }
}

async function gather(ctx: Context, job: CheckJob, open: Claim[]): Promise<Facts> {
  const served = (): { claim: Claim; entry: Entry }[] =>
    open.flatMap((claim) => {
      const entry = ctx.lists.entry(claim.entryId)
      return entry ? [{ claim, entry }] : []
    })
  const lists = [...new Set(served().map(({ entry }) => entry.list))]
  if (lists.length === 0) return { shelf: [], deletedPosts: [], shutOut: new Map(), saveHandles: NOTHING }

  const cannotImprove = (books: ShelfBook[]): boolean =>
    served().every(({ claim, entry }) => {
      const outcome = weigh(ctx, claim, entry, books)
      return (
        outcome.kind === 'stamp' ||
        (outcome.kind === 'queue' && outcome.doubts.every((doubt) => doubt === 'manual'))
      )
    })
  const posts = [...new Set(open.flatMap((claim) => claim.posts.map(({ uri }) => uri)))]
  const [shelf, present, saveHandles] = await Promise.all([
    readShelf(ctx, job.reader, cannotImprove),
    Promise.all(posts.map((uri) => ctx.repos.get(uri))),
    refreshHandles(ctx, [job.reader, ...lists.flatMap((list) => decidersOf(ctx, list))]),
    ...lists.map(({ uri }) => syncList(ctx, uri)),
  ])
  if (!people.isActive(ctx.db, job.reader)) ctx.db.transaction(() => setActive(ctx, job.reader, true))
  await Promise.all(served().map(({ entry }) => ensureStampsLoaded(ctx, entry.list)))
  // One that counts for nothing may have had its record put back, and must not be doubled.
  await readStampedBooks(
    ctx,
    job.reader,
    (stamp) => !stamp.valid && lists.some(({ uri }) => uri === stamp.list),
  )

  const closedTo = new Map<string, string[]>()
  for (const { claim, entry } of served()) {
    const spot = job.spot ?? claim.posts.at(-1)
    if (!spot || weigh(ctx, claim, entry, shelf).kind !== 'queue') continue
    closedTo.set(spot.uri, [
      ...(closedTo.get(spot.uri) ?? []),
      ...(await shutOut(ctx, spot, decidersOf(ctx, entry.list))),
    ])
  }
  return { shelf, deletedPosts: posts.filter((_, index) => !present[index]), shutOut: closedTo, saveHandles }
}

function noteDelay(ctx: Context, { reader, spot }: CheckJob, error: Unreachable, age: number): void {
  ctx.db.transaction(() => {
    if (error instanceof AccountUnavailable) return scheduleAccountCheck(ctx, reader)
    if (spot && age > PATIENCE && state.firstTime(ctx.db, `delayed ${spot.uri}`)) {
      reply(ctx, spot, { lines: [ctx.wording.say('could-not-check')], worth: 'idle' })
    }
  })
}
