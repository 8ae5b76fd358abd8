import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { readBookRecord } from '../../../src/core/books/apps/index.ts'
import { judgeRecords } from '../../../src/core/claims/judge.ts'

const ZONES = [
  'Pacific/Honolulu',
  'America/Chicago',
  'UTC',
  'Asia/Kolkata',
  'Australia/Sydney',
  'Pacific/Auckland',
]

/** On a list that runs through March in `zone`. */
function outcomeOf(finishedAt: string, zone: string, seen = '2027-03-15T12:00') {
  const at = (time: string) => DateTime.fromISO(time, { zone }).toMillis()
  const record = { title: 'Dune', status: 'finished', createdAt: '2027-01-01T00:00:00Z', finishedAt }
  const book = readBookRecord('at://did:plc:ada/buzz.bookhive.book/1', record)!
  const period = { earliest: at('2027-03-01'), due: at('2027-03-31T23:59:59.999'), timeZone: zone }
  const outcome = judgeRecords([{ book, seenAt: at(seen) }], period)
  return outcome.kind === 'queue' ? outcome.doubts.join() : outcome.kind
}

test.each(ZONES)('in %s a picked day counts from the first day to the last, and no other does', (zone) => {
  for (const form of ['', 'T00:00:00.000Z']) {
    const days = ['2027-02-28', '2027-03-01', '2027-03-31', '2027-04-01']
    expect(days.map((day) => outcomeOf(day + form, zone))).toEqual(['wait', 'stamp', 'stamp', 'late'])
  }
  for (const day of ['2027-03-01', '2027-03-31'])
    for (const time of ['00:10', '12:00', '23:50'])
      expect(outcomeOf(`${day}T${time}:00Z`, zone)).toBe('stamp')
})

test('a finish that may be a true instant outside the period is judged by when it was seen', () => {
  // 07:00 on 1 April in Sydney, and 21:00 on 28 February in Chicago.
  expect(outcomeOf('2027-03-31T20:00:00Z', 'Australia/Sydney', '2027-04-01T07:00')).toBe('unseen')
  expect(outcomeOf('2027-03-01T03:00:00Z', 'America/Chicago', '2027-02-28T21:00')).toBe('wait')
  expect(outcomeOf('2027-04-01T01:00:00Z', 'Australia/Sydney')).toBe('late')
})
