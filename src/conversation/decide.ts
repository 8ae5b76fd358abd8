import type { IncomingPost } from '../atproto/post.ts'
import type { Claim } from '../claims/claim.ts'
import {
  approve,
  explainRefusal,
  mayDecide,
  reject,
  revoke,
  type Ruled,
  type Ruling,
} from '../claims/rulings.ts'
import type { Context } from '../context.ts'
import { type Line, textOf } from '../posts/line.ts'
import { reply } from '../posts/reply.ts'
import type { Spot } from '../posts/spot.ts'
import * as claims from '../store/claims.ts'
import * as people from '../store/people.ts'
import * as posts from '../store/posts.ts'
import { readTitle } from '../understanding/read-claim.ts'
import { type Action, type Decision, leadingNumbers, parseDecision, reasonIn, scopeOf } from './decision.ts'
import { wordsOf } from './words.ts'

/** The "not" or "?" in the title of a book that is being decided on is no hedge. */
export function decisionIn(ctx: Context, post: IncomingPost): Decision | undefined {
  const decision = parseDecision(post.text)
  if (!decision?.hedged) return decision
  const words = wordsOf(decision.rest)
  const titles = claims
    .linkedTo(ctx.db, post.parent ?? '')
    .map((claim) => ctx.lists.entry(claim.entryId)?.title ?? '')
  const isTitle = (title: string): boolean =>
    wordsOf(title) === words && title.includes('?') === decision.rest.includes('?')
  return { ...decision, hedged: words === '' || !titles.some(isTitle) }
}

/** Says that only librarians can do this, once for each account. */
export function tellWhoDecides(ctx: Context, spot: Spot): void {
  if (people.get(ctx.db, spot.author)?.toldWhoDecides) return
  const said = reply(ctx, spot, { lines: [ctx.wording.say('only-librarians')], worth: 'idle' })
  if (said) people.update(ctx.db, spot.author, { toldWhoDecides: true })
}

/** Carries out a librarian's reply to a claim, or to one of the bot's posts about claims. */
export function decide(ctx: Context, post: IncomingPost, spot: Spot, decision: Decision): void {
  const { db, wording } = ctx
  const parent = post.parent ?? ''
  const linked = claims.linkedTo(db, parent)
  const numbered = posts.get(db, parent)?.context.numbered
  const say = (lines: Line[], worth: 'idle' | 'useful' = 'idle'): void => {
    // Replying to this is as good as replying to the post above, except that it shows no list.
    const repeats = worth === 'idle' && !numbered
    reply(ctx, spot, {
      lines,
      worth,
      claims: repeats ? linked.map(({ id }) => id) : [],
      about: linked.map(({ reader }) => reader),
    })
  }
  const ours = linked.filter((claim) => mayDecide(ctx, claim, post.author) || !ctx.lists.entry(claim.entryId))
  if (linked.length > 0 && ours.length === 0) return tellWhoDecides(ctx, spot)
  if (linked.length === 0) return say([wording.say('decide-where')])

  const chosen = decision.hedged ? undefined : choose(ctx, decision, { numbered, ours })
  if (!chosen) return say([wording.say(numbered ? 'decide-which' : 'decide-unclear')])
  const { targets, reason } = chosen
  const underClaim =
    !numbered &&
    targets.every(({ posts }) => posts.length === 0 || posts.some(({ root }) => root.uri === spot.root.uri))
  for (const { id } of numbered ? [] : linked) claims.link(db, post.uri, id)
  const results = carryOut(ctx, decision.action, targets, {
    by: post.author,
    via: post.uri,
    reason,
    spot: underClaim ? spot : undefined,
  })

  const done = results.filter(({ refusal }) => !refusal).length
  if (done > 0 && underClaim) return
  const refusals = results.flatMap(({ claim, refusal }) =>
    refusal ? [explainRefusal(ctx, refusal, claim)] : [],
  )
  const distinct = [...new Map(refusals.map((line) => [textOf(line), line])).values()].slice(0, 3)
  say(
    [...(done > 0 ? [wording.say(`done-${decision.action}`, { count: done })] : []), ...distinct],
    done > 0 ? 'useful' : 'idle',
  )
}

/** Undefined when it is not plain which claims are meant. Then nothing is decided. */
function choose(
  ctx: Context,
  { action, rest }: Decision,
  { numbered, ours }: { numbered: number[] | undefined; ours: Claim[] },
): { targets: Claim[]; reason?: string } | undefined {
  const byNumber = (numbers: number[]): Claim[] | undefined => {
    if (numbers.some((number) => numbered?.[number - 1] === undefined)) return undefined
    const targets = ours.filter(({ id }) => numbers.some((number) => numbered?.[number - 1] === id))
    return targets.length > 0 ? targets : undefined
  }
  const byTitle = (text: string): Claim[] | undefined => {
    const entries = ctx.lists.entriesAt(readTitle(text, ctx.lists.catalogue).sure)
    const targets = ours.filter((claim) => entries.some((entry) => entry === ctx.lists.entry(claim.entryId)))
    // On a list of several readers' claims, a title may be any of theirs.
    return targets.length > 0 && new Set(targets.map(({ reader }) => reader)).size === 1 ? targets : undefined
  }
  // A bare "approve" is for what was put to the librarian, not for a book in the same post that is still unlogged.
  const queued = ours.filter(({ state }) => state === (action === 'revoke' ? 'stamped' : 'queued'))
  const unstated = numbered && numbered.length > 1 ? undefined : queued.length > 0 ? queued : ours
  const result = (targets: Claim[] | undefined, reason?: string): ReturnType<typeof choose> =>
    targets && { targets, reason }

  if (action !== 'approve') {
    const { numbers, after } = leadingNumbers(rest)
    if (numbered && numbers.length > 0) return result(byNumber(numbers), reasonIn(after))
    if (numbered && /^all\b/i.test(rest)) return result(ours, reasonIn(rest.slice(3)))
    const [head = '', ...tail] = rest.split(/[:,\n–—]|\s-\s/)
    const titled = ours.length > 1 ? byTitle(head) : undefined
    return titled ? result(titled, reasonIn(tail.join(','))) : result(unstated, reasonIn(rest))
  }
  const scope = scopeOf(rest)
  if (scope.kind === 'words') return result(byTitle(scope.text))
  if (scope.kind === 'numbers') return result(numbered ? byNumber(scope.numbers) : undefined)
  if (scope.kind === 'all' && numbered) return result(ours)
  return result(unstated, reasonIn(rest))
}

function carryOut(ctx: Context, action: Action, targets: Claim[], ruling: Ruling): Ruled[] {
  const ids = targets.map(({ id }) => id)
  if (action !== 'revoke') return (action === 'approve' ? approve : reject)(ctx, ids, ruling)
  const stamped = targets.flatMap(({ state, stamp }) => (state === 'stamped' && stamp ? [stamp] : []))
  const results = revoke(ctx, stamped, ruling)
  return targets.map((claim) => {
    const result = results.find(({ uri }) => uri === claim.stamp)
    return { claim, refusal: result ? result.refusal : claim.state === 'revoked' ? 'revoked' : 'not-stamped' }
  })
}
