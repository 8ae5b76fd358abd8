import * as claims from '../../adapters/store/claims.ts'
import * as decisions from '../../adapters/store/decisions.ts'
import * as lists from '../../adapters/store/lists.ts'
import * as outbox from '../../adapters/store/outbox.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { reply } from '../../conversation/saying/reply.ts'
import { type Claim, isOpen } from '../../core/claims/claim.ts'
import type { Line } from '../../core/posts/line.ts'
import type { ReplyTarget } from '../../core/posts/reply-target.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Context } from '../context.ts'
import { scheduleOnShelf } from '../schedule.ts'

/** A librarian's word, from any door. */
export interface Ruling {
  by: string
  /** The deciding post's AT-URI, `terminal` or `web`. */
  via: string
  reason?: string
  /** Where to tell of the result. Absent: under the reader's own post. */
  spot?: ReplyTarget
}

/** Why a ruling changed nothing. */
export type Refusal =
  | 'not-librarian'
  | 'approved'
  | 'stamped'
  | 'rejected'
  | 'revoked'
  | 'late'
  | 'withdrawn'
  | 'closed'
  | 'not-stamped'
  | 'cannot-delete'

export interface Ruled {
  claim: Claim
  refusal?: Refusal
}

export function mayDecide(ctx: Pick<Context, 'lists'>, claim: Claim, did: string): boolean {
  return ctx.lists.entry(claim.entryId)?.list.librarians.includes(did) ?? false
}

/** The stamp follows once the book record and the list have been read again; watch the claim's state for it. */
export function approve(ctx: Context, ids: number[], ruling: Ruling): Ruled[] {
  return rule(ctx, ids, ruling, 'approve', (reader, approved) => {
    for (const claim of approved) claims.update(ctx.db, claim, { approvedBy: ruling.by }, ctx.now())
    const job = { reader, claims: approved.map(({ id }) => id), spot: ruling.spot }
    scheduleOnShelf(ctx, reader, { kind: 'check', approval: true, ...job })
  })
}

export function reject(ctx: Context, ids: number[], ruling: Ruling): Ruled[] {
  return rule(ctx, ids, ruling, 'reject', (_, rejected) => {
    for (const claim of rejected) claims.update(ctx.db, claim, { state: 'rejected' }, ctx.now())
    tellReader(ctx, rejected, ruling, { key: 'rejected', after: [] })
  })
}

/** For an approval whose stamp is not out yet, such as one that waits for its book record. */
export function revokeApproval(ctx: Context, ids: number[], ruling: Ruling): Ruled[] {
  return rule(ctx, ids, ruling, 'revoke', (_, revoked) => {
    for (const claim of revoked) claims.update(ctx.db, claim, { state: 'revoked' }, ctx.now())
    tellReader(ctx, revoked, ruling, { key: 'approval-revoked', after: [] })
  })
}

/** Deletes a stamp, whether the bot or a librarian wrote it, and with it its bonds. */
export function revoke(ctx: Context, uris: string[], ruling: Ruling): { uri: string; refusal?: Refusal }[] {
  const { db } = ctx
  return db.transaction(() => {
    const revoked: Claim[] = []
    const after: number[] = []
    const results = uris.map((uri): { uri: string; refusal?: Refusal } => {
      const stamp = stamps.get(db, uri)
      if (!stamp) return { uri, refusal: 'not-stamped' }
      if (!ctx.lists.get(stamp.list)?.librarians.includes(ruling.by)) return { uri, refusal: 'not-librarian' }
      if (!ctx.logins.of(stamp.issuer)) return { uri, refusal: 'cannot-delete' }
      const { reader, entryId } = stamp
      // A stamp made by hand gets a claim, so that the reader's next one is known to follow a revocation.
      const fresh = (): Claim | undefined =>
        entryId === null || claims.history(db, reader, entryId).some(isOpen)
          ? undefined
          : claims.create(db, { reader, entryId, claimedAt: stamp.createdAt }, ctx.now())
      const claim = claims.withStamp(db, uri) ?? fresh()
      unannounce(ctx, reader)
      stamps.remove(db, uri)
      const deletion = outbox.retract(db, uri, outbox.PRIORITY.stamp, ctx.now())
      if (deletion !== undefined) after.push(deletion)
      if (claim) revoked.push(claims.update(db, claim, { state: 'revoked', stamp: uri }, ctx.now()))
      record(ctx, { reader, claimId: claim?.id ?? null, stamp: uri, action: 'revoke' }, ruling)
      return { uri }
    })
    tellReader(ctx, revoked, ruling, { key: 'revoked', after })
    return results
  })
}

/** The refusal as a sentence. `subject` is the claim, where there is one. */
export function explainRefusal(ctx: Context, refusal: Refusal, subject?: { entryId: number | null }): Line {
  const entry = lists.entry(ctx.db, subject?.entryId ?? 0)
  const due = ctx.lists.get(entry?.list ?? '')?.due
  return ctx.wording.say(`refusal-${refusal}`, {
    title: entry ? ctx.wording.titles([entry]) : ctx.wording.say('that-book'),
    due: due === undefined ? [] : ctx.wording.moment(due),
  })
}

/** The first decision wins, since each is checked and stored under the write lock. */
function rule(
  ctx: Context,
  ids: number[],
  ruling: Ruling,
  action: decisions.Decision['action'],
  carryOut: (reader: string, accepted: Claim[]) => void,
): Ruled[] {
  return ctx.db.transaction(() => {
    const found = [...new Set(ids)].flatMap((id) => claims.get(ctx.db, id) ?? [])
    const results = found.map((claim) => ({ claim, refusal: refusalOf(ctx, claim, ruling.by, action) }))
    const accepted = results.filter(({ refusal }) => !refusal).map(({ claim }) => claim)
    for (const { id, reader } of accepted) record(ctx, { reader, claimId: id, stamp: null, action }, ruling)
    for (const [reader, group] of Map.groupBy(accepted, (claim) => claim.reader)) carryOut(reader, group)
    return results
  })
}

function refusalOf(ctx: Context, claim: Claim, by: string, action: string): Refusal | undefined {
  if (!ctx.lists.entry(claim.entryId)) return 'closed'
  if (!mayDecide(ctx, claim, by)) return 'not-librarian'
  if (!isOpen(claim)) return claim.state as Refusal
  return claim.approvedBy === null || action === 'revoke' ? undefined : 'approved'
}

function record(
  ctx: Context,
  about: Pick<decisions.Decision, 'reader' | 'claimId' | 'stamp' | 'action'>,
  ruling: Ruling,
): void {
  decisions.record(ctx.db, {
    ...about,
    decidedBy: ruling.by,
    reason: ruling.reason || null,
    via: ruling.via,
    at: ctx.now(),
  })
}

function tellReader(
  ctx: Context,
  decided: Claim[],
  ruling: Ruling,
  telling: { key: string; after: number[] },
): void {
  const { wording } = ctx
  const spotOf = (claim: Claim): ReplyTarget | undefined => ruling.spot ?? claim.posts.at(-1)
  for (const group of Map.groupBy(decided, (claim) => spotOf(claim)?.uri).values()) {
    const spot = spotOf(group[0] as Claim)
    if (!spot) continue
    const books = group.flatMap((claim) => lists.entry(ctx.db, claim.entryId) ?? [])
    const distinct = [...new Map(books.map((book) => [book.title, book])).values()]
    const lines = [
      wording.say(telling.key, { title: wording.titles(distinct) }),
      ...(ruling.reason ? [wording.say('reason', { reason: ruling.reason })] : []),
    ]
    reply(ctx, spot, {
      lines,
      after: telling.after,
      claims: group.map(({ id }) => id),
      about: group.map(({ reader }) => reader),
    })
  }
}
