import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as state from '../../src/adapters/store/state.ts'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/core/time.ts'
import { BELOVED, DUNE, EARTHSEA, inDays, type Library } from '../conversation/library.ts'
import type { JetstreamEvent } from '../network/bridge.ts'
import {
  callsOf,
  claim,
  eventually,
  expectStamped,
  mockServer,
  movableClock,
  openOnHosts,
} from './trouble.ts'

const cursorOf = (url: URL | undefined) => Number(url?.searchParams.get('cursor')) / 1000

function savedCursor(library: Library) {
  library.service.stream.tick()
  return state.get<{ time: number }>(library.ctx.db, 'cursor')!.time
}

/** The events of `write`, which the stream does not carry, for the test to send in its own way. */
async function withheld(library: Library, write: () => Promise<unknown>) {
  const events: JetstreamEvent[] = []
  await library.settle()
  const restore = library.network.bridge.omit((event) => events.push(event))
  await write()
  await library.settle().finally(restore)
  return events
}

// https://github.com/juni-b-queer/bsky-event-handlers/issues/91
test('claims made while it is disconnected, or stopped, are each answered once', async () => {
  const { library, host, spare, connected } = await openOnHosts()
  const ada = await library.reader()
  for (const each of [host, spare]) each.refuse()
  host.drop()
  await claim(library, ada)
  await library.silence()
  for (const each of [host, spare]) each.refuse(false)
  await connected()
  await library.stop()
  await claim(library, ada, EARTHSEA)
  await library.start()
  await expectStamped(library, 2)
})

// https://github.com/bluesky-social/jetstream-legacy/issues/27
test('a connection that is cut at every catch-up loses and doubles nothing', async () => {
  const { library, host, spare, connected } = await openOnHosts()
  const ada = await library.reader()
  for (const book of [DUNE, EARTHSEA, BELOVED]) {
    await claim(library, ada, book)
    for (const each of [host, spare]) each.drop()
    await connected()
  }
  await expectStamped(library, 3)
})

// https://github.com/bluesky-social/jetstream-legacy/issues/48
test.each(['answers no pings', 'answers pings', 'sends only junk'])(
  'a stalled host that %s is left within a minute',
  async (manner) => {
    const skip = movableClock()
    const { library, host, spare } = await openOnHosts()
    const ada = await library.reader()
    if (manner === 'answers no pings') host.stall()
    const events = await withheld(library, () => claim(library, ada))
    library.network.bridge.log.push(...events)
    for (let seconds = 0; seconds < 60; seconds += 10) {
      if (seconds === 30) expect(library.service.stream.reconnections).toBe(0)
      if (manner === 'sends only junk') host.sendRaw('{}')
      await host.roundTrip()
      library.service.stream.tick()
      skip(10 * SECOND)
    }
    await eventually(() => expect(spare.clientCount).toBe(1))
    await expectStamped(library)
  },
)

// https://github.com/bluesky-social/jetstream/issues/349
test('a dead host is left for the next, with a time for a cursor, rewound by a margin', async () => {
  const { library, host, spare } = await openOnHosts()
  const ada = await library.reader()
  await library.finish(ada)
  const reached = savedCursor(library)
  // The other host numbers its events in a way of its own.
  const events = await withheld(library, () => claim(library, ada, BELOVED))
  library.network.bridge.log.push(...events.map((event, seq) => ({ ...event, cursor: 100 + seq })))
  host.refuse()
  host.drop()
  await eventually(() => expect(spare.clientCount).toBe(1))
  expect(reached - cursorOf(spare.connections[0])).toBeGreaterThanOrEqual(MINUTE)
  expect(reached - cursorOf(spare.connections[0])).toBeLessThan(10 * MINUTE)
  expect((await library.one()).text).toContain('Stamped: “Beloved”')
})

test('a host that accepts the connection and never answers is left too', async () => {
  const { library, spare } = await openOnHosts({ start: false })
  const mute = await mockServer()
  mute.server.on('upgrade', (_, socket) =>
    socket
      .on('error', () => {})
      .on('end', () => socket.destroy())
      .resume(),
  )
  await library.restart({ JETSTREAM_URLS: `${mute.url.replace('http', 'ws')},${spare.url}` })
  await claim(library, await library.reader())
  await expectStamped(library)
})

test('with every host dead it backs off, and /healthz says why', async () => {
  const skip = movableClock()
  const { library, host, spare } = await openOnHosts()
  for (const each of [host, spare]) each.refuse()
  host.drop()
  const since = Date.now()
  await sleep(1500)
  expect(host.connections.length + spare.connections.length - 1).toBeLessThan((Date.now() - since) / 200)
  skip(5 * SECOND)
  const health = await fetch(`${library.url}/healthz`)
  expect([health.status, await health.text()]).toEqual([
    503,
    expect.stringContaining('no source of mentions'),
  ])
})

// https://github.com/bluesky-social/jetstream/issues/343
test('an hour of repeats changes nothing, and does not move the cursor back', async () => {
  const { library, host } = await openOnHosts()
  const ada = await library.reader()
  const old = library.network.bridge.log.slice(-3)
  await library.finish(ada)
  await library.ask(ada, '@bot progress')
  const reached = savedCursor(library)
  host.rewind(55 * MINUTE)
  await library.restart()
  host.replay()
  host.replay(old)
  await library.silence()
  expect(savedCursor(library)).toBeGreaterThanOrEqual(reached)
  expect(await library.stamps()).toHaveLength(1)
})

// https://github.com/bluesky-social/jetstream-legacy/issues/42
test('an approval that overtakes its claim, and a deletion that overtakes its post, both count', async () => {
  const { library, host } = await openOnHosts({ env: { APPROVAL: 'manual' } })
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  const events = await withheld(library, async () => {
    await library.post(library.librarian, 'approve', { replyTo: await claim(library, ada) })
    await ben.delete((await claim(library, ben, BELOVED)).uri)
  })
  for (const event of events.reverse()) {
    host.replay([event])
    await library.settle()
  }
  await library.pass(MINUTE)
  expect((await library.news()).map(({ text }) => text).join()).not.toContain('Beloved')
  expect(await library.stamps()).toMatchObject([{ value: { book: expect.stringContaining(ada.did) } }])
})

// https://github.com/bluesky-social/jetstream/issues/259
test('junk between two good frames costs neither them, nor the connection, nor the cursor', async () => {
  const { library, host } = await openOnHosts()
  const ada = await library.reader()
  await library.logBook(ada, BELOVED)
  const [book, post] = (await withheld(library, () => claim(library, ada, EARTHSEA))) as [
    JetstreamEvent,
    JetstreamEvent,
  ]
  const odd = [null, 7, -1, true, '', 'close', 'open', '__proto__', [], [null], {}, { length: 1e9 }]
  const variants = (of: object): unknown[] =>
    Object.entries(of).flatMap(([key, value]) =>
      [...odd, ...(value && typeof value === 'object' ? variants(value) : [])].map((junk) =>
        Object.assign(structuredClone(of), { [key]: junk }),
      ),
    )
  // Each has a key of its own, or the inbox would drop it unread. None is on a PDS, so none may earn a stamp.
  let serial = 0
  const fake = (junk: unknown, { commit }: JetstreamEvent) =>
    JSON.stringify(junk).replace(commit!.rkey, `junk${serial++}`).replace(EARTHSEA.title, BELOVED.title)

  host.replay([book])
  for (const junk of odd) host.sendRaw(JSON.stringify(junk))
  for (const event of [book, post]) for (const junk of variants(event)) host.sendRaw(fake(junk, event))
  for (const frame of ['', '{"did":', '['.repeat(100_000), Buffer.from([0x22, 0xff, 0xc0, 0x22])])
    host.sendRaw(frame)
  host.sendRaw(Buffer.from([1, 2, 3]), { binary: true })
  await library.news()
  expect(await library.stamps()).toEqual([])
  host.replay([post])
  for (const time_us of [(Date.now() + DAY) * 1000, (Date.now() + 50 * SECOND) * 1000, 1e308, '9e99']) {
    host.sendRaw(JSON.stringify({ did: ada.did, kind: 'other', time_us }))
    await host.roundTrip()
    expect(savedCursor(library)).toBeLessThanOrEqual(Date.now())
  }
  await expectStamped(library)
  expect(library.service.stream.reconnections).toBe(0)
})

test('frames with other key order and spacing, or a bad byte in the text, are understood', async () => {
  const { library, host } = await openOnHosts({ env: { APPROVAL: 'manual' } })
  const reversed = (_: string, value: unknown) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value
  const send = (events: JetstreamEvent[]) => {
    for (const event of events) {
      const text = JSON.stringify(event, reversed, '\t').replaceAll('": ', '" :\r\n ')
      host.sendRaw(Buffer.from(text.replace('finished Dune', 'finished Dune! \xff'), 'latin1'))
    }
  }
  const ada = await library.reader()
  const posting = Promise.withResolvers<Awaited<ReturnType<typeof claim>>>()
  send(await withheld(library, () => claim(library, ada).then(posting.resolve)))
  expect((await library.one()).text).toContain('with the librarian')
  const replyTo = await posting.promise
  send(await withheld(library, () => library.post(library.librarian, 'approve', { replyTo })))
  expect((await library.one()).text).toContain('Stamped')
})

test('an event that breaks the reading is skipped, and holds up nothing behind it', async () => {
  const { library } = await openOnHosts()
  const ada = await library.reader()
  vi.spyOn(library.ctx.lists.catalogue, 'matchRecord').mockImplementationOnce(() => JSON.parse('{'))
  await claim(library, ada)
  await expectStamped(library)
  expect(library.service.stream.reconnections).toBe(0)
  expect(library.errors.splice(0)).toEqual([expect.stringContaining('is skipped')])
})

test('an event that the database cannot store is asked for again', async () => {
  const { library, connected } = await openOnHosts()
  const ada = await library.reader()
  await library.logBook(ada, DUNE)
  const { db } = library.ctx
  db.run('PRAGMA query_only = ON')
  await library.post(ada, '@bot I finished Dune')
  await eventually(() => expect(library.service.stream.reconnections).toBeGreaterThan(0))
  db.run('PRAGMA query_only = OFF')
  await connected()
  await library.settle()
  await connected()
  await expectStamped(library)
  library.errors.length = 0
})

// https://github.com/disnet/skyboard/pull/4
test('after an outage longer than retention, lists, stamps and waiting claims are read again', async () => {
  const { library } = await openOnHosts()
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await library.ask(ada, '@bot I finished Dune')
  await library.stop()
  await library.logBook(ada, DUNE)
  const book = await library.logBook(ben, BELOVED)
  await library.librarian.create('biblio.bond.stamp', {
    list: library.list.uri,
    book: book.uri,
    createdAt: inDays(0),
  })
  await library.editList({ title: 'Spring Reads' })
  library.network.bridge.forget()
  await library.pass(4 * DAY)
  await library.start()
  expect((await library.one()).text).toContain('1 of 3 on Spring Reads')
  expect((await library.ask(ben, '@bot I finished Beloved')).text).toContain('already stamped')
  expect(await library.stamps()).toHaveLength(2)
})

test("a flapping stream does not bring a look at every waiting reader's shelf each time", async () => {
  const skip = movableClock()
  const { library, host, spare, connected } = await openOnHosts()
  const ada = await library.reader()
  await library.ask(ada, '@bot I finished Dune')
  const looks = () =>
    callsOf(library, 'com.atproto.repo.listRecords').filter(
      ({ query }) => query.repo === ada.did && query.collection === 'biblio.bond.book',
    ).length
  const flap = async () => {
    for (const each of [host, spare]) each.drop()
    await connected()
    await library.settle()
  }
  await flap()
  const before = looks()
  onTestFinished(library.network.bridge.omit(({ did }) => did === ada.did))
  await library.logBook(ada, DUNE)
  for (let count = 0; count < 3; count++) await flap()
  expect(looks()).toBe(before)
  // The look that was put off is still made.
  library.service.stream.tick()
  skip(HOUR)
  library.service.reconcile()
  await expectStamped(library)
})
