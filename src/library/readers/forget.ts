import { inbox, outbox, people, posts, stamps } from '../../adapters/store/index.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Context, Uses } from '../context.ts'

/** Deletes what the bot keeps about a person. What is on the network stays there. */
export function eraseLocally(ctx: Uses<'db' | 'identities'>, did: string): void {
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

/** Runs `work`, and then keeps nothing of a newcomer with whom the bot turned out to have no dealings. */
export function withoutTraceOfPasserBy(ctx: Uses<'db' | 'lists'>, did: string, work: () => void): void {
  const known = people.isKnown(ctx.db, did) || ctx.lists.isLibrarian(did)
  work()
  const person = people.get(ctx.db, did)
  if (!known && !person?.addressed && !person?.toldWhoDecides) people.erase(ctx.db, did)
}
