import { decisions, lists } from '../../adapters/store/index.ts'
import { byPostToAnswer } from '../../core/claims/claim.ts'
import type { Refusal } from '../../core/claims/explain.ts'
import type { ClaimsDecided } from '../../core/news.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import type { Uses } from '../context.ts'

/** A librarian's word, from any door. */
export interface Ruling extends Pick<decisions.Decision, 'via'> {
  by: string
  reason?: string
  /** Where to tell of the result. Absent: under the reader's own post. */
  replyTo?: ReplyTarget
}

export function recordDecision(
  ctx: Uses<'db' | 'now'>,
  about: Pick<decisions.Decision, 'reader' | 'claimId' | 'stamp' | 'action'>,
  { by, via, reason }: Ruling,
): void {
  decisions.record(ctx.db, { ...about, decidedBy: by, reason: reason || null, via, at: ctx.now() })
}

/** The slot is named even when it has left its list. */
export function refusalOn(
  ctx: Uses<'db' | 'lists'>,
  slotId: number | null,
  reason: Refusal['reason'],
): Refusal {
  const slot = lists.slot(ctx.db, slotId ?? 0)
  return { reason, book: slot, due: ctx.lists.get(slot?.list ?? '')?.due }
}

export function tellReaders(
  ctx: Uses<'db' | 'tell'>,
  { reason, ...ruling }: Ruling,
  news: Pick<ClaimsDecided, 'kind' | 'claims' | 'after'>,
): void {
  for (const [replyTo, items] of byPostToAnswer(
    news.claims.map((claim) => ({ claim })),
    ruling.replyTo,
  )) {
    const group = items.map(({ claim }) => claim)
    const books = group.flatMap(({ slotId }) => lists.slot(ctx.db, slotId) ?? [])
    if (replyTo) ctx.tell({ ...news, replyTo, claims: group, books, reason })
  }
}
