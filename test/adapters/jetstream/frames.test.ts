import { once } from 'node:events'
import * as fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { accountIn, FrameFilter } from '../../../src/adapters/jetstream/frame-filter.ts'
import { FrameSieve } from '../../../src/adapters/jetstream/frame-sieve.ts'
import { subscribe } from '../../../src/adapters/jetstream/subscribe.ts'
import { respell, Strangers } from '../../bench/frames.ts'
import { serve } from '../../network/loopback.ts'

const SEEDED = { seed: 1, numRuns: 300 }
const HANDSHAKE = Buffer.from('HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\n\r\n')
const [TEXT, BINARY, PING, FIRST_PART, LAST_PART] = [0x81, 0x82, 0x89, 0x01, 0x80]

function frameOf(first: number, payload: string): Buffer {
  const { length } = payload
  const size =
    length < 126
      ? [length]
      : length < 65_536
        ? [126, length >> 8, length & 255]
        : [127, 0, 0, 0, 0, 0, length >> 16, (length >> 8) & 255, length & 255]
  return Buffer.concat([Buffer.from([first, ...size]), Buffer.from(payload, 'latin1')])
}

const post = (did: string, record: object = {}) => ({
  did,
  time_us: 1,
  kind: 'commit',
  commit: { rev: 'r', operation: 'create', collection: 'app.bsky.feed.post', rkey: 'k', record },
})

it('admits a post with a watched DID at any place and in any spelling, and none with a near miss', async () => {
  const dids = fc.stringMatching(/^did:(plc:[a-z2-7]{24}|web:[a-z]{1,60}\.[a-z]{2})$/)
  const filter = new FrameFilter()
  await fc.assert(
    fc.property(dids, fc.nat(60), fc.nat(3), (did, padding, way) => {
      filter.watchOnly([did])
      const admits = (event: object) => filter.mayMatter(Buffer.from(respell(event, way)))
      const text = 'é'.repeat(padding % 2) + 'x'.repeat(padding)
      const from = (record: object) => post('did:example:1', { text, ...record })
      expect(admits(post(did, { text }))).toBe(true)
      expect(admits(from({ facets: [{ did }] }))).toBe(true)
      expect(admits(from({ reply: { uri: `at://${did}/app.bsky.feed.post/k` } }))).toBe(true)
      expect(admits(from({ facets: [{ did: `${did}x` }, { did: did.slice(0, -1) }] }))).toBe(false)
    }),
    SEEDED,
  )
})

it('admits a post that has the bot’s handle with no link, in any case', () => {
  const filter = new FrameFilter('stamp-2.library.test')
  const admits = (text: string) => filter.mayMatter(Buffer.from(respell(post('did:example:1', { text }), 0)))
  expect(admits('ada@example.test says hi, @Stamp-2.Library.test')).toBe(true)
  expect(admits('@stamp-2.library.tes')).toBe(false)
})

it('turns down strangers’ posts and nothing else, with thousands watched', () => {
  const strangers = new Strangers(2)
  const filter = new FrameFilter()
  filter.watchOnly(Array.from({ length: 3000 }, () => strangers.event().did))
  for (let index = 0; index < 2000; index++) {
    const event = strangers.event()
    expect(filter.mayMatter(Buffer.from(respell(event, index % 4)))).toBe(event.kind !== 'commit')
  }
})

it('knows an account or identity event by its opening, and takes nothing else for one', () => {
  const strangers = new Strangers(1)
  const events = Array.from({ length: 1000 }, () => strangers.event())
  const found = events.map((event) => accountIn(Buffer.from(JSON.stringify(event))))
  expect(found).toEqual(events.map(({ did, kind }) => (kind === 'commit' ? undefined : did)))
  expect(found.filter(Boolean).length).toBeGreaterThan(5)
  const account = events.find(({ kind }) => kind === 'account')!
  expect(accountIn(Buffer.from(JSON.stringify(post('did:plc:other', account))))).toBeUndefined()
})

it('sieves out only whole unwanted messages, however the reads fall', async () => {
  const frames = fc.record({
    first: fc.constantFrom(TEXT, TEXT, TEXT, BINARY, PING, FIRST_PART, LAST_PART),
    wanted: fc.boolean(),
    length: fc.constantFrom(0, 1, 121, 122, 700, 65_531, 65_532),
  })
  const reads = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 3000 })), {
    minLength: 1,
  })
  let skippedInAll = 0
  await fc.assert(
    fc.property(fc.array(frames), reads, (specs, sizes) => {
      // The filling looks like headers, to show up a sieve that loses its place.
      const payloads = specs.map(({ wanted, length }, index) =>
        `${wanted ? '+' : '-'}${100 + index}`.padEnd(4 + length, '\x81\x01-'),
      )
      const sent = specs.map(({ first }, index) => frameOf(first, payloads[index]))
      const [skipped, passed] = [new Set<string>(), [] as Buffer[]]
      const sieve = new FrameSieve({
        skip: (message) => message[0] === 0x2d && Boolean(skipped.add(message.toString('latin1'))),
        pass: (bytes) => passed.push(bytes),
      })
      const wire = Buffer.concat([HANDSHAKE, ...sent])
      for (let at = 0, turn = 0; at < wire.length; turn++) {
        const read = Buffer.from(wire.subarray(at, (at += sizes[turn] ?? 100_000)))
        sieve.take(read)
        read.fill(0)
      }
      const kept = sent.filter((_, index) => specs[index].first !== TEXT || !skipped.has(payloads[index]))
      expect(Buffer.concat(passed).equals(Buffer.concat([HANDSHAKE, ...kept]))).toBe(true)
      skippedInAll += skipped.size
    }),
    SEEDED,
  )
  expect(skippedInAll).toBeGreaterThan(50)
})

it('sieves out an unwanted message wherever a read cuts it', () => {
  const wire = frameOf(TEXT, '-'.repeat(300))
  for (let cut = 1; cut < wire.length; cut++) {
    const [skipped, passed] = [[] as string[], [] as Buffer[]]
    const sieve = new FrameSieve({
      skip: (message) => skipped.push(String(message)) > 0,
      pass: (bytes) => passed.push(bytes),
    })
    for (const read of [HANDSHAKE, wire.subarray(0, cut), wire.subarray(cut)]) sieve.take(read)
    expect([skipped, passed]).toEqual([['-'.repeat(300)], [HANDSHAKE]])
  }
})

it('hears a frame that matters only because of the one before it, in the same read', async () => {
  const http = await serve()
  onTestFinished(http.close)
  const [bot, reader, stranger] = ['b', 'r', 's'].map((letter) => `did:plc:${letter.repeat(24)}`)
  const events = [post(stranger), post(reader, { did: bot }), post(reader), post(stranger), post(bot)]
  const wire = Buffer.concat(events.map((event) => frameOf(TEXT, JSON.stringify(event))))
  const server = new WebSocketServer({ server: http.server })
  // Once with the handshake, and once later.
  const connected = once(server, 'connection')
  server.on('connection', (_socket, request) => request.socket.write(wire))

  const filter = new FrameFilter()
  const heard: unknown[] = []
  let skipped = 0
  filter.watch(bot)
  const hangUp = subscribe({
    url: http.url.replace('http', 'ws'),
    cursor: 1,
    collections: [],
    skip: (frame) => !filter.mayMatter(frame) && ++skipped > 0,
    admit: (frame) => filter.mayMatter(frame),
    onEvent: ({ did }) => (heard.push(did), filter.watch(did as string)),
    onOpen() {},
    onClose() {},
  })
  onTestFinished(() => hangUp('done'))
  await expect.poll(() => heard).toEqual([reader, reader, bot])
  filter.watchOnly([bot])
  skipped = heard.length = 0
  ;(await connected)[1].socket.write(wire)
  await expect.poll(() => heard).toEqual([reader, reader, bot])
  expect(skipped).toBe(2)
})
