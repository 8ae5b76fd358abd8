import { decidersOf } from '../claims/deciders.ts'
import { queueOf } from '../claims/queue.ts'
import type { Context } from '../context.ts'
import { queuePost } from '../conversation/queue-post.ts'
import { publish } from '../posts/publish.ts'
import { tag } from '../readers/naming.ts'
import { PRIORITY } from '../store/outbox.ts'
import * as state from '../store/state.ts'
import { DAY } from '../time.ts'

/** Tells librarians of claims that have waited a day: at most daily, and only when one is newly overdue. */
export function sendDigests(ctx: Context): void {
  const { db, wording } = ctx
  const now = ctx.now()
  const overdue = queueOf(ctx).filter(
    ({ claim, entry }) => entry.list.policy.notices.digest && now - claim.changedAt >= DAY,
  )
  for (const [librarians, queue] of Map.groupBy(overdue, ({ entry }) =>
    decidersOf(ctx, entry.list).join(' '),
  )) {
    const last = `digest:${state.digest(librarians)}`
    if (now - (state.get<number>(db, last) ?? 0) < DAY) continue
    if (queue.filter(({ claim }) => state.firstTime(db, `digest ${claim.id}`)).length === 0) continue
    state.set(db, last, now)
    const tags = wording.series(librarians.split(' ').map((did) => tag(ctx, did)))
    publish(ctx, queuePost(ctx, wording.say('digest', { librarians: tags, count: queue.length }), queue), {
      priority: PRIORITY.reply,
    })
  }
}
