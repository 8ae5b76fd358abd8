import { DateTime } from 'luxon'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export type Clock = () => number

export function isDateOnly(value: unknown): boolean {
  return typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value.trim())
}

/**
 * A record's timestamp as an instant. With no offset it is UTC. A bare date is taken at 10:00 UTC,
 * which falls on that date from Hawaii to New Zealand.
 */
export function instantOf(value: unknown): number | undefined {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value.trim())) return undefined
  const text = isDateOnly(value) ? `${value.trim()}T10:00` : value.trim().replace(' ', 'T')
  const time = DateTime.fromISO(text, { zone: 'utc', locale: 'en' })
  return time.isValid ? time.toMillis() : undefined
}

/** Tries often at first, then less the longer that a thing has been failing or waiting. */
export function backoff(age: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, Math.round(age / 4)))
}

/** In English, for the terminal and for verification. Posts print theirs through `Wording`. */
export function moment(instant: number, timeZone: string): string {
  const time = DateTime.fromMillis(instant, { zone: timeZone, locale: 'en' })
  return `${time.toFormat('d MMMM yyyy, HH:mm')} ${timeZone}`
}
