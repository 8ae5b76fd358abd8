import { isValidTid } from '@atproto/syntax'
import { expect, test } from 'vitest'
import { HOUR, MINUTE, SECOND } from '../../src/core/time.ts'
import { BELOVED, DUNE, type Library, openLibrary } from '../conversation/library.ts'
import { type Call, rateLimited, serverError } from '../network/proxy.ts'
import { callsOf, claim, expectStamped, POSTS, PUT, STAMPS, writesTo } from './trouble.ts'

const invalid = { status: 400, body: { error: 'InvalidRequest', message: 'Record is not acceptable' } }
const metrics = async (library: Library) => (await fetch(`${library.url}/metrics`)).text()
const kindOf = ({ body }: Call) =>
  body.collection === STAMPS ? 'stamp' : body.record.reply ? 'reply' : 'announcement'

// https://github.com/bluesky-social/atproto/issues/3718
// https://github.com/bluesky-social/social-app/issues/8654
test.each(['stamp', 'reply', 'announcement'])(
  'a committed %s whose answer is lost is made once, under a TID',
  async (kind) => {
    const library = await openLibrary({ env: { ANNOUNCE_DELAY_SECONDS: '0' } })
    await library.finish(await library.reader())
    const rule = library.network.proxy.add((call) => call.nsid === PUT && kindOf(call) === kind, {
      dropResponse: true,
      times: 2,
    })
    await claim(library, await library.reader())
    await library.settle()
    await library.restart()
    await library.pass(MINUTE)
    const news = await library.news()
    expect(rule.hits).toBe(2)
    expect(news.map(({ text }) => text.slice(0, 7))).toEqual(['Stamped', 'A new b'])
    const stamps = await library.stamps()
    expect(stamps).toHaveLength(2)
    for (const { uri } of [...news, ...stamps]) expect(isValidTid(uri.split('/')[4]!)).toBe(true)
    expect(await metrics(library)).toContain('outbox_writes{state="pending"} 0')
  },
)

test('"Stamped" waits for the stamp, and a PDS that is down is tried ever less often', async () => {
  const library = await openLibrary()
  const rule = library.network.proxy.add(writesTo(STAMPS), { answer: serverError })
  await claim(library, await library.reader())
  await library.silence()
  for (let step = 0; step < 60; step++) await library.pass(10 * SECOND)
  await library.silence()
  expect(rule.hits).toBeLessThan(30)
  rule.remove()
  await library.pass(5 * MINUTE)
  await expectStamped(library)
})

test('a 429 on writes is waited out until its reset, across restarts', async () => {
  const library = await openLibrary({ signing: 'co-librarian' })
  library.network.proxy.reset()
  library.network.proxy.add(PUT, { answer: rateLimited(3600), times: 1 })
  await claim(library, await library.reader())
  await library.settle()
  for (let round = 0; round < 2; round++) {
    await library.pass(25 * MINUTE)
    await library.restart()
  }
  expect(callsOf(library, PUT)).toHaveLength(1)
  await library.pass(11 * MINUTE)
  await expectStamped(library)
})

test('after a 429, stamps go first, then replies, then announcements', async () => {
  const library = await openLibrary({ signing: 'co-librarian', env: { ANNOUNCE_DELAY_SECONDS: '0' } })
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await library.finish(ada)
  const announcing = (call: Call) => call.nsid === PUT && kindOf(call) === 'announcement'
  library.network.proxy.add(announcing, { answer: rateLimited(3600), times: 1 })
  await library.finish(ben)
  await library.ignored(ben, '@bot lists')
  await claim(library, ada, BELOVED)
  await library.silence()
  library.network.proxy.reset()
  await library.pass(HOUR + MINUTE)
  expect(callsOf(library, PUT).map(kindOf)).toEqual(['stamp', 'reply', 'reply', 'announcement'])
  await library.news()
})

test.each([
  [1000, ['stamp', 'reply']],
  [300, ['stamp']],
])('with %i of 5,000 points left, only %j are written before the reset', async (remaining, kinds) => {
  const library = await openLibrary({ signing: 'co-librarian', env: { ANNOUNCE_DELAY_SECONDS: '0' } })
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await library.finish(ada)
  const headers = {
    ...rateLimited(3600).headers,
    'ratelimit-limit': '5000',
    'ratelimit-remaining': `${remaining}`,
  }
  const body = { uri: library.list.uri, cid: (await library.posts())[0]!.cid }
  library.network.proxy.add(PUT, { answer: { status: 200, headers, body }, times: 1 })
  await library.ignored(ada, '@bot lists')
  library.network.proxy.reset()
  await claim(library, ben)
  await library.settle()
  expect(callsOf(library, PUT).map(kindOf)).toEqual(kinds)
  await library.pass(HOUR + MINUTE)
  expect(callsOf(library, PUT).map(kindOf)).toEqual(['stamp', 'reply', 'announcement'])
  await library.news()
})

test('a reply that the PDS refuses is set aside, in sight, and blocks nothing', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  const rule = library.network.proxy.add(
    (call) => writesTo(POSTS)(call) && /Open now/.test(call.body.record.text),
    {
      answer: invalid,
    },
  )
  await library.ignored(ada, '@bot lists')
  await claim(library, ada)
  await library.restart()
  await library.pass(HOUR)
  await expectStamped(library)
  expect(rule.hits).toBe(1)
  expect(library.ctx.db.all(`SELECT error FROM outbox WHERE state = 'failed'`)).toMatchObject([
    { error: 'Record is not acceptable' },
  ])
  expect(await metrics(library)).toContain('outbox_writes{state="failed"} 1')
  expect(library.errors.splice(0)).toEqual([expect.stringContaining('set aside')])
})

test('a stamp that the PDS refuses is never reported as made, and goes to a librarian', async () => {
  const library = await openLibrary()
  library.network.proxy.add(writesTo(STAMPS), { answer: invalid, times: 1 })
  const reply = await library.finish(await library.reader())
  expect(reply.text).toContain('The server refused the stamp')
  expect(await library.stamps()).toEqual([])
  await library.ask(library.librarian, 'approve', reply)
  expect(await library.stamps()).toHaveLength(1)
  expect(library.errors.splice(0)).toEqual([expect.stringContaining('set aside')])
})

test('a write that always meets a 500, while others succeed, is set aside in the end', async () => {
  const library = await openLibrary()
  const readers = await Promise.all([library.reader(), library.reader()])
  const doomed = (call: Call) => writesTo(POSTS)(call) && /Stamped/.test(call.body.record.text)
  library.network.proxy.add(doomed, { answer: serverError })
  await claim(library, readers[0]!)
  for (let round = 0; round < 13; round++) {
    await library.ask(readers[round % 2]!, '@bot lists')
    await library.pass(5 * MINUTE)
  }
  expect(library.ctx.db.all(`SELECT error FROM outbox WHERE state = 'failed'`)).toHaveLength(1)
  expect(library.errors.splice(0)).toEqual([expect.stringContaining('set aside')])
})

test('a claim that is deleted while its stamp waits for the budget is not stamped', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  library.network.proxy.add(writesTo(STAMPS), { answer: rateLimited(3600), times: 1 })
  const post = await claim(library, ada, DUNE)
  await library.silence()
  await ada.delete(post.uri)
  await library.settle()
  await library.pass(2 * HOUR)
  expect(await library.stamps()).toEqual([])
})
