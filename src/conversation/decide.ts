import * as claims from '../adapters/store/claims.ts'
import * as people from '../adapters/store/people.ts'
import * as posts from '../adapters/store/posts.ts'
import { type Claim, isOpen } from '../core/claims/claim.ts'
import { type Action, type Decision, isGesture, parseDecision } from '../core/language/commands/decision.ts'
import { scopeOf, type Subject, type View } from '../core/language/commands/scope.ts'
import { wordsOf } from '../core/language/commands/words.ts'
import { readTitle } from '../core/language/understanding/read-claim.ts'
import { type Line, textOf } from '../core/posts/line.ts'
import type { ReplyTarget } from '../core/posts/reply-target.ts'
import type { IncomingPost } from '../core/records/post.ts'
import type { Context } from '../library/context.ts'
import {
  approve,
  explainRefusal,
  mayDecide,
  reject,
  revoke,
  revokeApproval,
  type Ruled,
  type Ruling,
} from '../library/decisions/decide.ts'
import { heldStamp } from '../library/stamps/issue.ts'
import { reply } from './saying/reply.ts'

/** The decision that a post makes, read in the light of the claims above it. */
export function decisionIn(ctx: Context, post: IncomingPost): Decision | undefined {
  const { db, lists } = ctx
  const subjects = (): Claim[] => claims.linkedTo(db, post.parent ?? '')
  // "@colleague please approve" hands the claim on.
  const colleagues = post.mentions.filter((did) => lists.isLibrarian(did) && did !== post.author)
  const handsOn = colleagues.some((did) => !subjects().some(({ reader }) => reader === did))
  if (handsOn && /\b(approve|reject|revoke)\b/i.test(post.text)) return undefined

  const decision = parseDecision(post.text)
  if (!decision) {
    const above = isGesture(post.text) ? posts.get(db, post.parent ?? '') : undefined
    const asked = above && !above.context.question && subjects().some(awaitsWord)
    return asked ? { action: 'approve', lead: '', rest: '', hedged: true } : undefined
  }
  // The "not" or "?" in the title of a book that is being decided on is no hedge.
  const { rest } = decision
  const isTitle = (title = ''): boolean =>
    wordsOf(title) === wordsOf(rest) && title.includes('?') === rest.includes('?')
  const hedged =
    decision.hedged &&
    !(wordsOf(rest) && subjects().some((claim) => isTitle(lists.entry(claim.entryId)?.title)))
  return { ...decision, hedged }
}

function awaitsWord(claim: Claim): boolean {
  return claim.state === 'queued' && claim.approvedBy === null
}

/** Says that only librarians can do this, once for each account. */
export function tellWhoDecides(ctx: Context, spot: ReplyTarget): void {
  if (people.get(ctx.db, spot.author)?.toldWhoDecides) return
  const said = reply(ctx, spot, { lines: [ctx.wording.say('only-librarians')], worth: 'idle' })
  if (said) people.update(ctx.db, spot.author, { toldWhoDecides: true })
}

/** Carries out a librarian's reply to a claim, or to one of the bot's posts about claims. */
export function decide(ctx: Context, post: IncomingPost, spot: ReplyTarget, decision: Decision): void {
  const { db, wording } = ctx
  const linked = claims.linkedTo(db, post.parent ?? '')
  const numbered = posts.get(db, post.parent ?? '')?.context.numbered
  const say = (lines: Line[], worth: 'idle' | 'useful' = 'idle'): void => {
    // Replying to this is as good as replying to the post above, except that it shows no list.
    const repeated = worth === 'idle' && !numbered ? linked : []
    reply(ctx, spot, {
      lines,
      worth,
      claims: repeated.map(({ id }) => id),
      about: linked.map(({ reader }) => reader),
    })
  }
  if (linked.length === 0) return say([wording.say('decide-where')])
  const theirs = (claim: Claim): boolean =>
    mayDecide(ctx, claim, post.author) || !ctx.lists.entry(claim.entryId)
  // One post can claim on two lists, and the second list's librarian may reply under the answer to the first.
  const siblings = (): Claim[] => (numbered ? [] : claims.linkedTo(db, linked[0]?.posts.at(-1)?.uri ?? ''))
  const ours = (linked.some(theirs) ? linked : siblings()).filter(theirs)
  if (ours.length === 0) return tellWhoDecides(ctx, spot)

  const scope = scopeOf(decision, viewOf(ctx, decision.action, ours, numbered))
  if (!scope) return say([wording.say(numbered ? 'decide-which' : 'decide-unclear')])
  const targets = scope.targets.map(({ claim }) => claim)
  const inThread = ({ posts }: Claim): boolean =>
    posts.length === 0 || posts.some(({ root }) => root.uri === spot.root.uri)
  const underClaim = !numbered && targets.every(inThread)
  for (const { id } of numbered ? [] : ours) claims.link(db, post.uri, id)
  const ruling = { by: post.author, via: post.uri, reason: scope.reason, spot: underClaim ? spot : undefined }
  const results = carryOut(ctx, decision.action, targets, ruling)

  const done = results.filter(({ refusal }) => !refusal).length
  if (done > 0 && underClaim) return
  const refusals = results.flatMap(({ claim, refusal }) =>
    refusal ? [explainRefusal(ctx, refusal, claim)] : [],
  )
  const distinct = [...new Map(refusals.map((line) => [textOf(line), line])).values()].slice(0, 3)
  if (done > 0) say([wording.say(`done-${decision.action}`, { count: done }), ...distinct], 'useful')
  else say(distinct)
}

function viewOf(
  ctx: Context,
  action: Action,
  ours: Claim[],
  numbered: number[] | undefined,
): View<Subject & { claim: Claim }> {
  const { lists } = ctx
  const all = ours.map((claim) => {
    const entry = lists.entry(claim.entryId)
    const written = entry ? lists.sameBook(entry).map(({ title }) => title) : []
    const titles = written.flatMap((title) => [title, title.replace(/^(the|an?) |[:(].*/gi, '')])
    return { claim, entry, titles, reader: claim.reader, number: numbered && numbered.indexOf(claim.id) + 1 }
  })
  // A bare "approve" is for what was put to the librarian, not for a book in the same post that is still unlogged.
  const expected = all.filter(({ claim }) => claim.state === (action === 'revoke' ? 'stamped' : 'queued'))
  return {
    all,
    usual: expected.length > 0 ? expected : all,
    shown: numbered?.length,
    titled(text) {
      // "approve it" is not about the novel.
      const entries = /^\s*it\s*$/.test(text) ? [] : lists.entriesAt(readTitle(text, lists.catalogue).sure)
      return entries.length > 0 ? all.filter(({ entry }) => entry && entries.includes(entry)) : undefined
    },
  }
}

function carryOut(ctx: Context, action: Action, targets: Claim[], ruling: Ruling): Ruled[] {
  const idsOf = (some: Claim[]): number[] => some.map(({ id }) => id)
  if (action !== 'revoke') return (action === 'approve' ? approve : reject)(ctx, idsOf(targets), ruling)
  // The stamp may have come from a later claim to the same entry.
  const stampOf = new Map(
    targets.map((claim) => {
      const entry = ctx.lists.entry(claim.entryId)
      const held = entry && heldStamp(ctx, claim.reader, entry)?.uri
      return [claim, held ?? (claim.state === 'stamped' ? claim.stamp : null)]
    }),
  )
  const promised = targets.filter(
    (claim) => !stampOf.get(claim) && isOpen(claim) && claim.approvedBy !== null,
  )
  const results = revoke(
    ctx,
    [...new Set(stampOf.values())].filter((uri) => uri !== null),
    ruling,
  )
  const others = targets
    .filter((claim) => !promised.includes(claim))
    .map((claim): Ruled => {
      const result = results.find(({ uri }) => uri === stampOf.get(claim))
      return {
        claim,
        refusal: result ? result.refusal : claim.state === 'revoked' ? 'revoked' : 'not-stamped',
      }
    })
  return [...others, ...revokeApproval(ctx, idsOf(promised), ruling)]
}
