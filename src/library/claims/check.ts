import { AccountUnavailable, Unreachable } from '../../adapters/atproto/errors.ts'
import { claims, inbox, state } from '../../adapters/store/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { type Claim, isOpen } from '../../core/claims/claim.ts'
import type { Settled } from '../../core/claims/judge.ts'
import { type CheckJob, type Commit, NOTHING } from '../../core/job.ts'
import { MINUTE } from '../../core/time.ts'
import type { Context, Local, Uses } from '../context.ts'
import { isOverBudget } from '../posts/gate.ts'
import { scheduleRoutine } from '../schedule.ts'
import { gatherFacts, storeFacts } from './facts.ts'
import { moveAll } from './move.ts'
import { settle } from './settle.ts'
import { tellResults } from './tell-results.ts'

/** How long a reader waits before hearing that their server is the hold-up. */
const PATIENCE = 10 * MINUTE

/** Reads everything that a stamp rests on, then settles the job's claims and tells whoever is waiting. */
export async function check(ctx: Context, job: CheckJob, age: number): Promise<Commit> {
  const before = claimsOf(ctx, job)
  if (before.length === 0 && !job.question) return NOTHING
  // However many repeats come, they share the next routine look at the shelf.
  if (isUnansweredRepeat(ctx, job, before))
    return () => moveAll(ctx, before, { kind: 'checked', checkedAt: 0 })

  const facts = await gatherFacts(ctx, job, before.filter(isOpen)).catch((error: unknown) => {
    if (error instanceof Unreachable) noteDelay(ctx, job, error, age)
    throw error
  })
  return () => {
    storeFacts(ctx, job.reader, facts)
    const settled = before.flatMap((claim) => settleIfRead(ctx, job, claim, facts.shelf) ?? [])
    tellResults(ctx, job, settled, facts)
  }
}

function claimsOf(ctx: Uses<'db'>, job: CheckJob): Claim[] {
  if (job.claims) return job.claims.flatMap((id) => claims.get(ctx.db, id) ?? [])
  // One that is being checked has a job of its own, which knows where to answer, unless that job has expired.
  return claims
    .openOf(ctx.db, job.reader)
    .filter((claim) => claim.state !== 'checking' || !inbox.willCheck(ctx.db, claim))
}

function isUnansweredRepeat(ctx: Uses<'db' | 'now'>, job: CheckJob, repeated: Claim[]): boolean {
  if (job.replyTo?.author !== job.reader || job.approval || job.question) return false
  return repeated.every(({ state }) => state !== 'checking') && isOverBudget(ctx, job.reader, 'idle')
}

/** `asRead` is the claim when the reading began. It may have been decided, stamped or withdrawn since. */
function settleIfRead(ctx: Local, job: CheckJob, asRead: Claim, shelf: ShelfBook[]): Settled | undefined {
  const claim = claims.get(ctx.db, asRead.id)
  if (claim?.state === 'stamped' && job.claims && !job.approval)
    return { claim, slot: ctx.lists.slot(claim.slotId), isNews: false }
  if (!claim || !isOpen(claim) || !isOpen(asRead)) return undefined
  // A post that joined the claim during the reading may be deleted like the others. Its own job will look.
  const restsOnReadPost = claim.posts.some(({ uri }) => asRead.posts.some((read) => read.uri === uri))
  return claim.posts.length === 0 || restsOnReadPost ? settle(ctx, claim, shelf) : undefined
}

function noteDelay(
  ctx: Uses<'db' | 'now' | 'tell'>,
  { reader, replyTo }: CheckJob,
  error: Unreachable,
  age: number,
): void {
  ctx.db.transaction(() => {
    if (error instanceof AccountUnavailable) return scheduleRoutine(ctx, { kind: 'account', did: reader })
    if (replyTo && age > PATIENCE && state.firstTime(ctx.db, `delayed ${replyTo.uri}`))
      ctx.tell({ kind: 'check-delayed', replyTo })
  })
}
