import * as inbox from '../../adapters/store/inbox.ts'
import * as outbox from '../../adapters/store/outbox.ts'
import * as people from '../../adapters/store/people.ts'
import * as posts from '../../adapters/store/posts.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Context } from '../context.ts'

/** Deletes what the bot keeps about a person. What is on the network stays there. */
export function eraseLocally(ctx: Context, did: string): void {
  inbox.dropAbout(ctx.db, did)
  people.erase(ctx.db, did)
  ctx.identities.expire(did)
}

/**
 * Also deletes the stamps that the bot issued them, and its posts that answer or name them. Returns those deletions,
 * and the number of their stamps that are not the bot's to delete.
 */
export function forget(ctx: Context, did: string): { deletions: number[]; stampsLeft: number } {
  const { db } = ctx
  unannounce(ctx, did)
  const held = stamps.ofReader(db, did)
  const ours = held.filter((stamp) => stamp.byBot && ctx.logins.of(stamp.issuer))
  const deletions = ours.flatMap(({ uri }) => {
    stamps.remove(db, uri)
    return outbox.retract(db, uri, outbox.PRIORITY.stamp, ctx.now()) ?? []
  })
  for (const { uri } of posts.about(db, did)) {
    posts.remove(db, uri)
    const deletion = outbox.retract(db, uri, outbox.PRIORITY.reply, ctx.now())
    if (deletion !== undefined) deletions.push(deletion)
  }
  eraseLocally(ctx, did)
  return { deletions, stampsLeft: held.length - ours.length }
}
