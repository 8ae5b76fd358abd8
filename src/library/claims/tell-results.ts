import { claims, outbox } from '../../adapters/store/index.ts'
import type { Claim } from '../../core/claims/claim.ts'
import type { Settled } from '../../core/claims/judge.ts'
import type { CheckJob } from '../../core/job.ts'
import type { LibrarianRequest } from '../../core/news.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import type { Local, Uses } from '../context.ts'
import { decidersOf } from '../decisions/deciders.ts'
import type { Facts } from './facts.ts'
import { move } from './move.ts'

/** One reply for each post that is owed one, however many books and lists it concerns. */
export function tellResults(ctx: Local, asked: CheckJob, settled: Settled[], facts: Facts): void {
  const unasked = facts.deletedPosts.includes(asked.replyTo?.uri ?? '')
  const job: CheckJob = unasked ? { kind: 'check', reader: asked.reader } : asked
  const owed = withoutPastLists(ctx, settled).filter((result) => isOwed(job, result))
  const targetOf = ({ claim }: Settled): ReplyTarget | undefined => job.replyTo ?? claim.posts.at(-1)
  for (const results of Map.groupBy(owed, (result) => targetOf(result)?.uri).values()) {
    const replyTo = targetOf(results[0] as Settled)
    const needed = results.flatMap((result) => requestFor(ctx, result) ?? [])
    const inThread = withoutLibrarians(needed, facts.shutOut.get(replyTo?.uri ?? '') ?? [])
    const purpose = job.approval || results.some((result) => achieves(ctx, result)) ? 'useful' : 'idle'
    const after = results.flatMap(({ claim }) => outbox.pendingPut(ctx.db, claim.stamp ?? '')?.id ?? [])
    const news = { reader: job.reader, question: job.question, results, purpose, after } as const
    const said = replyTo && ctx.tell({ kind: 'claims-checked', replyTo, requests: inThread, ...news })

    const made = said ? inThread.map(({ claim }) => claim) : []
    const [first, ...rest] = needed.filter(
      ({ claim }) => !made.includes(claim) && !keepsReturning(ctx, claim),
    )
    if (first) ctx.tell({ kind: 'librarian-needed', requests: [first, ...rest] })
  }
}

function isOwed(job: CheckJob, { claim, isNews }: Settled): boolean {
  if (claim.state === 'withdrawn') return false
  if (isNews || job.replyTo) return true
  // An approval from a queue or the desk that came to no stamp, or a stamp whose reply was called off.
  return job.approval ? claim.state === 'waiting' : job.claims !== undefined && claim.state === 'stamped'
}

/** Last year's list may have the same book. Where an open list has it too, the old one is spoken of only for good news. */
function withoutPastLists(ctx: Uses<'db' | 'now'>, settled: Settled[]): Settled[] {
  const onOpenList = settled.flatMap(({ slot }) => (slot && ctx.now() < slot.list.due ? [slot.work] : []))
  return settled.filter(({ claim, slot, isNews }) => {
    if (!slot || ctx.now() < slot.list.due || !onOpenList.includes(slot.work)) return true
    if (claim.state === 'waiting' && claim.claimedAt >= slot.list.due) move(ctx, claim, { kind: 'closed' })
    return isNews && claim.state !== 'waiting' && claim.state !== 'late'
  })
}

function achieves(ctx: Uses<'db'>, { claim, isNews }: Settled): boolean {
  return isNews && claim.state !== 'late' && !keepsReturning(ctx, claim)
}

/** Claiming, deleting and claiming again achieves nothing. The claim still counts, and the digest will show it. */
function keepsReturning(ctx: Uses<'db'>, claim: Claim): boolean {
  const withdrawn = claims
    .history(ctx.db, claim.reader, claim.slotId)
    .filter(({ state }) => state === 'withdrawn')
  return claim.state !== 'stamped' && withdrawn.length >= 2
}

function requestFor(
  ctx: Uses<'roles' | 'logins'>,
  { claim, slot, isNews }: Settled,
): LibrarianRequest | undefined {
  if (!slot || !isNews || !['queued', 'unsigned'].includes(claim.state)) return undefined
  const librarians = decidersOf(ctx, slot.list)
  if (claim.state === 'queued') return { claim, slot, librarians, need: 'approval' }
  const lapsed = slot.list.librarians.some((did) => ctx.logins.held(did).length > 0)
  return { claim, slot, librarians, need: lapsed ? 'renewal' : 'signer' }
}

function withoutLibrarians(requests: LibrarianRequest[], shutOut: string[]): LibrarianRequest[] {
  return requests.flatMap((request) => {
    const librarians = request.librarians.filter((did) => !shutOut.includes(did))
    return librarians.length > 0 ? [{ ...request, librarians }] : []
  })
}
