import { PRIORITY } from '../../adapters/store/outbox.ts'
import * as state from '../../adapters/store/state.ts'
import { queuePost } from '../../conversation/saying/queue-post.ts'
import { DAY } from '../../core/time.ts'
import type { Context } from '../context.ts'
import { decidersOf } from '../decisions/deciders.ts'
import { queueOf } from '../decisions/queue.ts'
import { publish } from '../posts/enqueue.ts'
import { tag } from '../readers/naming.ts'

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
