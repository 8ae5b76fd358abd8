import { DateTime, Info } from 'luxon'
import { UserError } from '../user-error.ts'
import { type DateParts, readDateParts } from './date-parts.ts'

const ISO_WITH_TIME =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i

/** A typed day means its last millisecond in the zone, so that it prints as that day. No year means the next such day. */
export function parseDueDate(text: string, timeZone: string, now: Date): Date {
  return parseDate(text, todayIn(timeZone, now), 'end')
}

/** A typed day means its first millisecond in the zone. It needs a year, or it would move as time passes. */
export function parseStartDate(text: string, timeZone: string, now: Date): Date {
  return parseDate(text, todayIn(timeZone, now), 'start')
}

function todayIn(timeZone: string, now: Date): DateTime {
  const today = DateTime.fromJSDate(now, { zone: timeZone })
  if (today.isValid) return today
  throw new UserError(`${JSON.stringify(timeZone)} is not a time zone. Use a name such as Europe/London.`)
}

function parseDate(typed: string, today: DateTime, edge: 'start' | 'end'): Date {
  const text = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^["'“‘](.*)["'”’]$/, '$1')
  const iso = ISO_WITH_TIME.exec(text)
  if (iso) {
    const offset = (iso[3] ?? '').replace(/utc|z/i, 'Z')
    const instant = DateTime.fromISO(`${iso[1]}T${iso[2]}${offset}`, { zone: today.zone })
    if (!instant.isValid) throw new UserError(`"${text}" is not a date and time that exists.`)
    return instant.toJSDate()
  }
  const daysAhead = ['today', 'tomorrow'].indexOf(text.toLowerCase())
  const relative = edge === 'end' && daysAhead >= 0 ? today.plus({ days: daysAhead }) : undefined
  const parts: DateParts = relative
    ? { year: relative.year, month: relative.month, day: relative.day }
    : readDateParts(text)
  if (edge === 'start' && parts.year === undefined) {
    throw new UserError(`"${text}" needs a year, as in 1 June ${today.year}.`)
  }
  const day = calendarDay(text, parts, today)
  if (parts.time) return firstInstant(day.set(parts.time), today)
  if (edge === 'start') return firstInstant(day, today)
  return new Date(firstInstant(day.plus({ days: 1 }), today).getTime() - 1)
}

/** The day as a date in UTC, where adding days is safe from clock changes. */
function calendarDay(text: string, { year, month, day, weekday }: DateParts, today: DateTime): DateTime {
  const start = DateTime.utc(today.year, today.month, today.day)
  // The next 29 February can be eight years away.
  const years = year === undefined ? Array.from({ length: 9 }, (_, i) => today.year + i) : [year]
  const date = years
    .map((candidate) => DateTime.utc(candidate, month, day, { locale: 'en-GB' }))
    .find((candidate) => candidate.isValid && (year !== undefined || candidate >= start))
  if (!date) {
    const monthName = Info.months('long', { locale: 'en-GB' })[month - 1]
    const cause = monthName
      ? `${monthName}${year ? ` ${year}` : ''} has no day ${day}`
      : `there is no month ${month}`
    throw new UserError(`"${text}" is not a date that exists: ${cause}.`)
  }
  if (weekday !== undefined && weekday !== date.weekday) {
    throw new UserError(
      `"${text}" names the wrong weekday: ${date.toFormat("d MMMM y 'is a' cccc")}. Correct one or the other.`,
    )
  }
  return date
}

/** Where clocks go back, a time of day (in some zones midnight) happens twice. */
function firstInstant(wallClock: DateTime, today: DateTime): Date {
  const local = DateTime.fromObject(wallClock.toObject(), { zone: today.zone })
  return new Date(Math.min(...local.getPossibleOffsets().map((instant) => instant.toMillis())))
}
