import { posts } from '../../adapters/store/index.ts'
import { type Priority, PRIORITY } from '../../adapters/store/outbox.ts'
import type { Draft, ReplyPurpose, WordedDraft } from '../../core/posts/draft.ts'
import type { Piece } from '../../core/posts/line.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import { DAY, HOUR } from '../../core/time.ts'
import type { Local, Uses } from '../context.ts'
import { mayName } from '../readers/naming.ts'
import { enqueuePost } from './enqueue.ts'

/** Why the bot would post. The author of `to`, or else `causedBy`, is the account whose budget it spends. */
export type Occasion =
  | { kind: 'reply' | 'reminder' | 'farewell'; to: ReplyTarget }
  | { kind: 'request'; causedBy: string }
  | { kind: 'digest' | 'announcement' }

interface Rule {
  priority: Priority
  /** Whether it may hold the title or author from a reader's own record. */
  quotesReaders: boolean
}

// prettier-ignore
const RULES: Record<Occasion['kind'], Rule> = {
  reply:        { priority: PRIORITY.reply,        quotesReaders: true },
  request:      { priority: PRIORITY.reply,        quotesReaders: true },
  digest:       { priority: PRIORITY.reply,        quotesReaders: true },
  farewell:     { priority: PRIORITY.reply,        quotesReaders: false },
  reminder:     { priority: PRIORITY.announcement, quotesReaders: false },
  announcement: { priority: PRIORITY.announcement, quotesReaders: false },
}

const IDLE_PER_HOUR = 10
const IDLE_PER_DAY = 30
const OTHERS_PER_HOUR = 3

/** Every post of the bot's passes here, and is stored for the outbox only if it may be said. True if it was. */
export function postIfAllowed(ctx: Local, occasion: Occasion, draft: WordedDraft): boolean {
  const { priority, quotesReaders } = RULES[occasion.kind]
  const to = 'to' in occasion ? occasion.to : undefined
  const cause = 'causedBy' in occasion ? occasion.causedBy : to?.author
  const pieces = draft.lines.flat()

  if (cause && isOverBudget(ctx, cause, draft.purpose ?? 'useful')) return false
  if (!pieces.every((piece) => hasConsent(ctx, piece))) return false
  if (!quotesReaders && pieces.some((piece) => piece.kind === 'quoted' && piece.byReader)) return false
  if (to && to.reach !== 'open' && !mayGoOutsideThread(ctx, occasion.kind, to, draft)) return false

  // A farewell is not remembered as theirs, since they have just been forgotten.
  const addressee = occasion.kind === 'farewell' ? undefined : to?.author
  enqueuePost(ctx, draft, { priority, addressee, under: to?.reach === 'open' ? to : undefined })
  return true
}

/** Whether this account has had its share of posts that achieve nothing. Two bots would otherwise never stop. */
export function isOverBudget(ctx: Uses<'db' | 'now'>, did: string, purpose: ReplyPurpose): boolean {
  if (purpose === 'useful') return false
  const day = posts.sentTo(ctx.db, did, ctx.now() - DAY).filter((post) => post.purpose !== 'useful')
  const hour = day.filter((post) => post.createdAt > ctx.now() - HOUR)
  const alike = hour.filter((post) => post.purpose === purpose).length
  if (purpose !== 'idle' && alike >= OTHERS_PER_HOUR) return true
  return purpose !== 'forgetting' && (day.length >= IDLE_PER_DAY || hour.length >= IDLE_PER_HOUR)
}

function hasConsent(ctx: Uses<'db' | 'policy'>, piece: Piece): boolean {
  return piece.kind !== 'name' || piece.consentOn === 'not-needed' || mayName(ctx, piece.did, piece.consentOn)
}

/** Bluesky would hide a reply in this thread. A post of the bot's own is more public, so it needs their consent. */
function mayGoOutsideThread(
  ctx: Uses<'db' | 'lists' | 'policy'>,
  kind: Occasion['kind'],
  to: ReplyTarget,
  draft: Draft,
): boolean {
  if (kind !== 'reply') return kind === 'reminder'
  if (to.reach === 'blocked' || draft.purpose === 'puzzled') return false
  return ctx.lists.isLibrarian(to.author) || mayName(ctx, to.author, ctx.lists.all())
}
