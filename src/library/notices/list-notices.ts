import { PRIORITY } from '../../adapters/store/outbox.ts'
import * as state from '../../adapters/store/state.ts'
import { listPage } from '../../conversation/saying/pages.ts'
import type { Line } from '../../core/posts/line.ts'
import { DAY } from '../../core/time.ts'
import type { Context } from '../context.ts'
import { queueOf } from '../decisions/queue.ts'
import type { ServedList } from '../lists/served-lists.ts'
import { publish } from '../posts/enqueue.ts'
import { totalsOf } from '../reports/totals.ts'

/** Past this, a wrap-up missed during downtime is no longer news. */
const WRAP_UP_WITHIN = 30 * DAY

function post(ctx: Context, list: { uri: string }, lines: Line[]): void {
  publish(ctx, { lines: [...lines, ...listPage(ctx, list).lines] }, { priority: PRIORITY.announcement })
}

/** For a librarian who asks for it on making a list. */
export function announceList(
  ctx: Context,
  list: { uri: string; title: string; books: number; due: number },
): void {
  post(ctx, list, [
    ctx.wording.say('new-list', { list: list.title, count: list.books, due: ctx.wording.due(list.due) }),
  ])
}

/** Each goes out once for a list and its due date, so an extended list gets them again. */
export function sendListNotices(ctx: Context): void {
  const now = ctx.now()
  for (const list of ctx.lists.all()) {
    const first = (notice: string): boolean => state.firstTime(ctx.db, `${notice} ${list.uri} ${list.due}`)
    const left = list.due - now
    // A list that turns up with only a few days to run has just been announced by its librarian.
    const sawTheWeekBegin = list.due - list.firstSeenAt > 6 * DAY
    if (
      list.policy.notices['week-left'] &&
      left > 0 &&
      left <= 7 * DAY &&
      sawTheWeekBegin &&
      first('week-left')
    ) {
      const key = left > 6 * DAY ? 'week-left' : 'days-left'
      post(ctx, list, [ctx.wording.say(key, { list: list.title, due: ctx.wording.due(list.due) })])
    }
    const sawItClose = list.firstSeenAt < list.due && left <= 0 && -left < WRAP_UP_WITHIN
    if (list.policy.notices['wrap-up'] && sawItClose && first('wrap-up')) post(ctx, list, wrapUp(ctx, list))
  }
}

function wrapUp(ctx: Context, list: ServedList): Line[] {
  const { wording } = ctx
  const totals = totalsOf(ctx.db, list)
  const waiting = queueOf(ctx).filter(({ entry }) => entry.list === list).length
  const figures = {
    readers: wording.say('count-readers', { count: totals.participants }),
    stamps: wording.say('count-stamps', { count: totals.stamps }),
    bonds: wording.say('count-bonds', { count: totals.bonds }),
  }
  return [
    wording.say('wrap-up', { list: list.title }),
    ...(totals.stamps > 0 ? [wording.say('wrap-up-totals', figures)] : []),
    ...(totals.finishers > 0 ? [wording.say('wrap-up-finishers', { count: totals.finishers })] : []),
    ...(waiting > 0 ? [wording.say('wrap-up-waiting', { count: waiting })] : []),
  ]
}
