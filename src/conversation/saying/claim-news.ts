import * as claims from '../../adapters/store/claims.ts'
import * as outbox from '../../adapters/store/outbox.ts'
import type { CheckJob } from '../../core/job.ts'
import type { Draft } from '../../core/posts/draft.ts'
import { fixed, type Line } from '../../core/posts/line.ts'
import type { ReplyTarget } from '../../core/posts/reply-target.ts'
import type { Settled } from '../../library/claims/settle.ts'
import type { Context } from '../../library/context.ts'
import { decidersOf } from '../../library/decisions/deciders.ts'
import type { Entry } from '../../library/lists/served-lists.ts'
import { publish } from '../../library/posts/enqueue.ts'
import { describeReader, mayName, tag } from '../../library/readers/naming.ts'
import { describe, doubtsOn } from './claim-remarks.ts'
import { receiptPage } from './pages.ts'
import { withQuestion } from './question.ts'
import { reply } from './reply.ts'

type Listed = Settled & { entry: Entry }

/** One reply for each post that is owed one, however many books and lists it concerns. */
export function tell(ctx: Context, job: CheckJob, settled: Settled[], shutOut: Map<string, string[]>): void {
  const results = withoutPastLists(ctx, settled).filter((result) => isOwed(job, result))
  const spotOf = ({ claim }: Settled): ReplyTarget | undefined => job.spot ?? claim.posts.at(-1)
  for (const group of Map.groupBy(results, (result) => spotOf(result)?.uri).values()) {
    const spot = spotOf(group[0] as Settled)
    const needing = group.filter(needsLibrarian)
    const reachable = (result: Listed): string[] =>
      decidersOf(ctx, result.entry.list).filter((did) => !shutOut.get(spot?.uri ?? '')?.includes(did))
    const askedHere = needing.filter((result) => reachable(result).length > 0)
    const said = spot && answer(ctx, { ...job, spot }, group, requests(ctx, askedHere, reachable))
    const unasked = said ? needing.filter((result) => !askedHere.includes(result)) : needing
    askApart(
      ctx,
      unasked.filter((result) => !keepsReturning(ctx, result)),
    )
  }
}

function isOwed(job: CheckJob, { claim, isNews }: Settled): boolean {
  if (claim.state === 'withdrawn') return false
  if (isNews || job.spot) return true
  // An approval from a queue or the desk that came to no stamp, or a stamp whose reply was called off.
  return job.approval ? claim.state === 'waiting' : job.claims !== undefined && claim.state === 'stamped'
}

/** Last year's list may have the same book. Where an open list has it too, the old one is spoken of only for good news. */
function withoutPastLists(ctx: Context, settled: Settled[]): Settled[] {
  const onOpenList = settled.flatMap(({ entry }) =>
    entry && ctx.now() < entry.list.due ? [ctx.lists.sameBook(entry)] : [],
  )
  return settled.filter(({ claim, entry, isNews }) => {
    if (!entry || ctx.now() < entry.list.due || !onOpenList.includes(ctx.lists.sameBook(entry))) return true
    if (claim.state === 'waiting' && claim.claimedAt >= entry.list.due)
      claims.update(ctx.db, claim, { state: 'closed' }, ctx.now())
    return isNews && claim.state !== 'waiting' && claim.state !== 'late'
  })
}

/** Claiming, deleting and claiming again achieves nothing. The claim still counts, and the digest will show it. */
function keepsReturning(ctx: Context, { claim }: Settled): boolean {
  const withdrawn = claims
    .history(ctx.db, claim.reader, claim.entryId)
    .filter(({ state }) => state === 'withdrawn')
  return claim.state !== 'stamped' && withdrawn.length >= 2
}

function needsLibrarian(result: Settled): result is Listed {
  return result.entry !== undefined && result.isNews && ['queued', 'unsigned'].includes(result.claim.state)
}

/** The lines that tag the librarians and say what is wanted of them. */
function requests(ctx: Context, results: Listed[], whom: (result: Listed) => string[]): Line[] {
  const keyOf = ({ claim, entry }: Listed): string => {
    if (claim.state === 'queued') return 'ask-approval'
    return entry.list.librarians.some((did) => ctx.logins.held(did).length > 0) ? 'ask-renewal' : 'ask-signer'
  }
  return [...Map.groupBy(results, keyOf)].map(([key, group]) => {
    const librarians = [...new Set(group.flatMap(whom))].map((did) => tag(ctx, did))
    return ctx.wording.say(key, { librarians: ctx.wording.series(librarians) })
  })
}

function answer(
  ctx: Context,
  job: CheckJob & { spot: ReplyTarget },
  results: Settled[],
  asks: Line[],
): boolean {
  const { reader, spot } = job
  const [first = [], ...rest] = describe(ctx, results, spot.author === reader)
  const lists = results.flatMap(({ entry }) => entry?.list ?? [])
  const tagsReader = spot.author !== reader && mayName(ctx, reader, lists)
  const fresh = results.find(({ claim, isNews }) => isNews && claim.state === 'stamped')
  const page =
    fresh?.entry && fresh.claim.stamp ? receiptPage(ctx, fresh.entry, fresh.claim.stamp) : undefined
  const achieves =
    job.approval ??
    results.some((result) => result.isNews && result.claim.state !== 'late' && !keepsReturning(ctx, result))
  const draft: Draft = {
    lines: [
      tagsReader ? [...tag(ctx, reader), ...fixed(' '), ...first] : first,
      ...rest,
      ...asks,
      ...(page?.lines ?? []),
    ],
    worth: achieves ? 'useful' : 'idle',
    claims: results.map(({ claim }) => claim.id),
    about: [reader],
    after: results.flatMap(({ claim }) => (claim.stamp && outbox.pendingPut(ctx.db, claim.stamp)?.id) || []),
    page: page?.card,
  }
  return reply(ctx, spot, job.question ? withQuestion(ctx, draft, job.question, 'which-book') : draft)
}

/** For a claim with no thread, or one that the librarians cannot reply in. */
function askApart(ctx: Context, results: Listed[]): void {
  const { wording } = ctx
  const [first] = results
  if (!first) return
  const { reader } = first.claim
  const title = wording.titles(ctx.lists.distinct(results.map(({ entry }) => entry)))
  const draft = {
    lines: [
      wording.say('claim-apart', { reader: describeReader(ctx, reader, first.entry.list), title }),
      ...results.flatMap(({ claim, entry }) => (claim.state === 'queued' ? doubtsOn(ctx, claim, entry) : [])),
      ...requests(ctx, results, ({ entry }) => decidersOf(ctx, entry.list)),
    ],
    claims: results.map(({ claim }) => claim.id),
    about: [reader],
  }
  publish(ctx, draft, { priority: outbox.PRIORITY.reply })
}
