import * as claims from '../../adapters/store/claims.ts'
import * as outbox from '../../adapters/store/outbox.ts'
import * as people from '../../adapters/store/people.ts'
import * as posts from '../../adapters/store/posts.ts'
import * as state from '../../adapters/store/state.ts'
import { DAY } from '../../core/time.ts'
import type { Context } from '../context.ts'
import type { ServedList } from '../lists/served-lists.ts'
import { publish } from '../posts/enqueue.ts'
import { tag } from '../readers/naming.ts'
import { progressOn } from '../readers/progress.ts'

/** A nudge a week and a day before a due date. After downtime only the later of the two is sent. */
export function sendReminders(ctx: Context): void {
  const now = ctx.now()
  const closing = ctx.lists
    .open(now)
    .filter((list) => list.policy.notices.reminders && list.due - now <= 7 * DAY)
  if (closing.length === 0) return
  for (const { did, reminders } of people.wantingReminders(ctx.db)) {
    for (const list of closing) {
      const stage = list.due - now <= DAY ? 'day' : 'week'
      const key = `reminder ${stage} ${did} ${list.uri} ${list.due}`
      // Somebody who asks during the last week knows the date, and still has the last day's nudge to come.
      if (
        !reminders ||
        (stage === 'week' && reminders.askedAt > list.due - 7 * DAY) ||
        state.happened(ctx.db, key)
      )
        continue
      const count = booksLeft(ctx, did, list)
      if (count === 0) continue
      state.firstTime(ctx.db, key)
      const line = ctx.wording.say('reminder', {
        reader: tag(ctx, did),
        list: list.title,
        due: ctx.wording.due(list.due),
        count,
      })
      const under = reminders.spot.reach === 'open' ? reminders.spot : undefined
      publish(
        ctx,
        { lines: [line], context: { reminds: true } },
        { priority: outbox.PRIORITY.announcement, under, addressee: did },
      )
    }
  }
}

/** A book that only waits for the librarian is not left to read. */
function booksLeft(ctx: Context, reader: string, list: ServedList): number {
  const handedIn = claims.openOf(ctx.db, reader).filter((claim) => claim.state !== 'waiting')
  return progressOn(ctx, reader, list).left.filter(
    ({ id }) => !handedIn.some((claim) => claim.entryId === id),
  ).length
}

export function cancelReminders(ctx: Context, reader: string): void {
  for (const { uri, context } of posts.about(ctx.db, reader)) {
    const write = context.reminds && outbox.pendingPut(ctx.db, uri)
    if (write) outbox.abandon(ctx.db, write.id)
  }
}
