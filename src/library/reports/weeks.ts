import { DateTime } from 'luxon'
import { validStamps } from '../../adapters/store/index.ts'
import { type ServedList, startOf } from '../../core/challenges/slot.ts'
import { MINUTE } from '../../core/time.ts'
import type { Records } from '../context.ts'

/** Every zone's day begins on a quarter of an hour. */
const STEP = 15 * MINUTE
const MOST_WEEKS = 106

export interface Week {
  /** Its Monday in the library's time zone, as 2026-12-21. */
  from: string
  stamps: number
}

/**
 * From the challenge's start to its end, or to now. A stamp made by hand may bear any date, so one that lies beyond
 * either end is counted there, and the weeks always add up to the total.
 */
export function weeksOf(ctx: Records, list: ServedList): Week[] {
  const counts = validStamps.countByTime(ctx.db, list.uri, STEP)
  const mondayOf = (time: number): DateTime =>
    DateTime.fromMillis(time, { zone: ctx.lists.serving.timeZone }).startOf('week')
  const end = Math.min(ctx.now(), Math.max(list.due, counts.at(-1)?.from ?? 0))
  const start = Math.max(0, Math.min(end, startOf(list) ?? list.firstSeenAt, counts[0]?.from ?? Infinity))
  const length = Math.min(MOST_WEEKS, Math.round(mondayOf(end).diff(mondayOf(start), 'weeks').weeks) + 1)
  const mondays = Array.from({ length }, (_, index) => mondayOf(end).minus({ weeks: length - 1 - index }))
  const starts = mondays.map((monday) => monday.toMillis())
  const byWeek = Map.groupBy(counts, ({ from }) =>
    Math.max(
      0,
      starts.findLastIndex((one) => one <= from),
    ),
  )
  return mondays.map((monday, index) => ({
    from: monday.toISODate() ?? '',
    stamps: (byWeek.get(index) ?? []).reduce((sum, { stamps }) => sum + stamps, 0),
  }))
}
