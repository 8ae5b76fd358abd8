import { claims, outbox, people, posts, stamps } from '../../adapters/store/index.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import { move } from '../claims/move.ts'
import type { Uses } from '../context.ts'
import { scheduleOnShelf } from '../schedule.ts'

/** Stops a stamp that is certainly not written yet. False if it is, or may be. */
export function recall(ctx: Uses<'db' | 'now'>, stamp: Pick<Stamp, 'uri'>): boolean {
  const write = outbox.pendingPut(ctx.db, stamp.uri)
  if (!write || write.uncertain) return false
  unissue(ctx, write)
  return true
}

/** Drops an unwritten stamp with the reply that would have told of it, and has its claim looked at afresh. */
export function unissue(ctx: Uses<'db' | 'now'>, write: { id: number; uri: string }, refusal?: string): void {
  const { db } = ctx
  const claim = claims.withStamp(db, write.uri)
  const unsaid = outbox.abandon(db, write.id, refusal).flatMap((uri) => posts.get(db, uri) ?? [])
  const untold = unsaid.flatMap((post) => claims.linkedTo(db, post.uri))
  stamps.remove(db, write.uri)
  for (const { uri, addressee } of unsaid) {
    posts.remove(db, uri)
    if (addressee && !posts.latestTo(db, addressee)) people.update(db, addressee, { welcomed: false })
  }
  if (!claim) return
  move(ctx, claim, { kind: refusal === undefined ? 'stamp-recalled' : 'stamp-refused' })
  const ids = [...new Set([claim, ...untold].map(({ id }) => id))]
  scheduleOnShelf(ctx, claim.reader, { kind: 'check', reader: claim.reader, claims: ids, retell: true })
}
