import { describe, expect, it } from 'vitest'
import { parseDueDate, parseStartDate } from '../../../src/core/challenges/typed-date.ts'
import { UserError } from '../../../src/core/user-error.ts'

const now = new Date('2026-12-20T03:00:00Z')
const due = (text, zone = 'UTC') => parseDueDate(text, zone, now).toISOString()
const start = (text, zone = 'UTC') => parseStartDate(text, zone, now).toISOString()

describe('a due date', () => {
  it.each([
    '2027-03-31',
    '2027/3/31',
    '20270331',
    '2027–03–31',
    '31 March 2027',
    ' 31\u00a0MARCH  2027. ',
    'March 31st, 2027',
    'Mar. 31 2027',
    "31 Mar '27",
    '31-Mar-27',
    '31/3/2027',
    '3/31/27',
    '31.03.2027',
    '31. 3. 2027',
    'Wednesday, the 31st of March 2027',
    'Wed 31/3/2027',
    'March 31',
    '31/3',
    '31 de marzo de 2027',
    'mercredi 31 mars 2027',
    '31. März 2027',
    '2027年3月31日',
    '"2027-03-31"',
  ])('reads %s', (text) => expect(due(text)).toBe('2027-03-31T23:59:59.999Z'))

  it.each([
    ['2027-03-14', 'America/New_York', '2027-03-15T03:59:59.999Z'],
    ['2027-11-07', 'America/New_York', '2027-11-08T04:59:59.999Z'],
    ['2027-03-13', 'America/Havana', '2027-03-14T04:59:59.999Z'],
    ['2027-11-06', 'America/Havana', '2027-11-07T03:59:59.999Z'],
    ['2027-04-03', 'America/Santiago', '2027-04-04T03:59:59.999Z'],
    ['19 December', 'America/New_York', '2026-12-20T04:59:59.999Z'],
    ['19 December', 'UTC', '2027-12-19T23:59:59.999Z'],
    ['29 Feb', 'UTC', '2028-02-29T23:59:59.999Z'],
    ['tomorrow', 'Asia/Tokyo', '2026-12-21T14:59:59.999Z'],
    ['4/4/2027', 'UTC', '2027-04-04T23:59:59.999Z'],
    ['2027-03-31T12:00:00+02:00', 'Asia/Tokyo', '2027-03-31T10:00:00.000Z'],
    ['2027-03-31 17:00', 'Europe/London', '2027-03-31T16:00:00.000Z'],
    ['31 March 2027 at 5:30 p.m.', 'Europe/London', '2027-03-31T16:30:00.000Z'],
  ])('places %s in %s', (text, zone, instant) => expect(due(text, zone)).toBe(instant))

  it.each([
    ['3/4/2027', /3 April 2027 or 4 March 2027/],
    ['03.04.27', /ambiguous/],
    ['3/4', /3 April or 4 March/],
    ['29 February 2027', /February 2027 has no day 29/],
    ['31 April', /April has no day 31/],
    ['2027-13-01', /no month 13/],
    ['2027-02-30T10:00:00Z', /exists/],
    ['Monday 31 March 2027', /is a Wednesday/],
    ['31 March 2027 25:00', /time of day/],
    ['31 March 2027 5pm EST', /can be read/],
    ['March 2027', /a day and a month/],
    ['31 March 207', /can be read/],
    ['soon', /can be read/],
    ['', /empty/],
  ])('refuses "%s"', (text, cause) => {
    expect(() => due(text)).toThrow(UserError)
    expect(() => due(text)).toThrow(cause)
  })

  it('names an unknown time zone', () => expect(() => due('2027-03-31', 'Mars/Olympus')).toThrow(/Olympus/))
})

describe('a start date', () => {
  it('is the first instant of the day, also where midnight is skipped or repeated', () => {
    expect(start('1 June 2026', 'Europe/London')).toBe('2026-05-31T23:00:00.000Z')
    expect(start('2027-03-14', 'America/Havana')).toBe('2027-03-14T05:00:00.000Z')
    expect(start('2027-11-07', 'America/Havana')).toBe('2027-11-07T04:00:00.000Z')
  })

  it('needs a year', () => expect(() => start('1 June')).toThrow(/needs a year/))
})
