import * as outbox from '../../adapters/store/outbox.ts'
import * as posts from '../../adapters/store/posts.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import type { Context } from '../context.ts'

/** Takes back the unsent announcements that concern a reader, to be written again as things now stand. */
export function unannounce(ctx: Context, reader: string): void {
  const { db } = ctx
  for (const { uri, context } of posts.about(db, reader)) {
    const write = context.announces && outbox.pendingPut(db, uri)
    if (!context.announces || !write || write.uncertain) continue
    outbox.abandon(db, write.id)
    posts.remove(db, uri)
    for (const stamp of context.announces.newcomers) stamps.update(db, stamp, { announceAt: ctx.now() })
    for (const stamp of context.announces.tagged) stamps.update(db, stamp, { tagged: 0 })
  }
}
