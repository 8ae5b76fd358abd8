import { DateTime } from 'luxon'
import { expect, test } from 'vitest'
import { DAY } from '../../src/core/time.ts'
import { verifyStamp } from '../../src/library/stamps/verify.ts'
import { DUNE, inDays, openLibrary } from '../conversation/library.ts'
import { now, validStamps } from './helpers.ts'

const SHELFCHECK = 'org.shelfcheck.shelf.entry'
const shelfCheck = (saved: string, fields: object) => ({
  title: DUNE.title,
  authors: [{ name: DUNE.authors }],
  status: 'org.shelfcheck.defs#finished',
  createdAt: saved,
  updatedAt: saved,
  ...fields,
})

test.each([
  ['with a finish date', { finishedAt: inDays(-1) }],
  ['with none', {}],
])(
  'rating a ShelfCheck book %s after the due date leaves its stamp valid, for a verifier too',
  async (_, fields) => {
    const library = await openLibrary({ config: { 'policy.yaml': 'notices:\n  wrap-up: off' } })
    const ada = await library.reader('ada')
    const book = await library.logBook(ada, shelfCheck(now(), fields), SHELFCHECK)
    expect((await library.ask(ada, '@bot I finished Dune')).text).toContain('Stamped')
    await library.pass(40 * DAY)
    await ada.update(book.uri, shelfCheck(inDays(40), { ...fields, rating: 80 }))
    const [stamp] = await library.stamps()
    expect(await validStamps(library)).toBe(1)
    expect((await verifyStamp(library.ctx, stamp.uri)).verdict).toBe('valid')
  },
)

test.each([
  ['Pacific/Auckland', ''],
  ['Australia/Sydney', 'T22:30:00.000Z'],
])('a book finished on the due day counts in %s, for a verifier elsewhere too', async (zone, timeOfDay) => {
  const due = DateTime.now().setZone(zone).plus({ days: 2 }).endOf('day')
  const library = await openLibrary({ env: { TIMEZONE: zone }, list: { duedate: due.toUTC().toISO() } })
  const ada = await library.reader('ada')
  const record = { ...DUNE, status: 'buzz.bookhive.defs#finished', finishedAt: due.toISODate() + timeOfDay }
  await library.logBook(ada, record, 'buzz.bookhive.book')
  expect((await library.ask(ada, '@bot I finished Dune')).text).toContain('Stamped')
  const [stamp] = await library.stamps()
  expect((await verifyStamp(library.ctx, stamp.uri, { timeZone: 'America/Chicago' })).verdict).toBe('valid')
})

test('with an earliest finish, a shelved book with no finish date goes to the librarian, however old its record', async () => {
  const policy = `lists:\n  Winter Reads:\n    earliest-finish: ${inDays(-10).slice(0, 10)}`
  const library = await openLibrary({ config: { 'policy.yaml': policy } })
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  await library.logBook(ada, { ...DUNE, status: 'finished' }, 'buzz.bookhive.book')
  const item = {
    title: 'Dune',
    mainCredit: DUNE.authors,
    creativeWorkType: 'book',
    status: 'finished',
    addedAt: inDays(-200),
  }
  await library.logBook(bob, item, 'social.popfeed.feed.listItem')
  for (const reader of [ada, bob]) {
    const request = await library.ask(reader, '@bot I finished Dune')
    expect(request.text).toContain("doesn't say when the book was finished")
    expect((await library.ask(library.librarian, 'approve', request)).text).toContain('Stamped')
  }
})
