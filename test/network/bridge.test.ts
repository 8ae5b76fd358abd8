import { once } from 'node:events'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import type { Bridge, JetstreamEvent } from './bridge.ts'
import { type LocalNetwork, type Person, startNetwork } from './network.ts'

const BOOK = 'biblio.bond.book'
let network: LocalNetwork
let bridge: Bridge
let ada: Person
beforeAll(async () => {
  network = await startNetwork()
  bridge = network.bridge
  ada = await network.createPerson('ada')
})
beforeEach(() => bridge.flush())
afterAll(() => network.close())

async function connect(query = '', url = bridge.url) {
  const socket = new WebSocket(`${url}?${query}`)
  const frames: string[] = []
  socket.on('message', (data) => frames.push(String(data)))
  await once(socket, 'open')
  onTestFinished(() => socket.terminate())
  const events = async (): Promise<JetstreamEvent[]> => {
    await bridge.flush()
    return frames.map((frame) => JSON.parse(frame))
  }
  const texts = async () => (await events()).map(({ commit, kind }) => commit?.record?.text ?? kind)
  return { socket, frames, events, texts }
}

const write = (...texts: string[]) =>
  ada.createMany(
    BOOK,
    texts.map((text) => ({ text })),
  )

test('frames have the members of Jetstream v1 in its order, and rising times', async () => {
  const client = await connect()
  const ben = await network.createPerson('ben')
  const { uri, cid } = await ben.create(BOOK, { title: 'Emma', authors: 'Jane Austen' }, 'emma')
  await ben.delete(uri)
  await write('a', 'b', 'c')
  const times = (await client.events()).map((event) => event.time_us)
  const masked = client.frames.map((frame) =>
    frame.replaceAll(ben.did, 'D').replace(/"(time_us|rev|seq|time)":[^,}]+/g, '$1'),
  )
  expect(masked.slice(0, 4)).toEqual([
    '{"did":"D",time_us,"kind":"identity","identity":{"did":"D","handle":"ben.test",seq,time}}',
    '{"did":"D",time_us,"kind":"account","account":{"active":true,"did":"D",seq,time}}',
    `{"did":"D",time_us,"kind":"commit","commit":{rev,"operation":"create","collection":"${BOOK}","rkey":"emma",` +
      `"record":{"$type":"${BOOK}","authors":"Jane Austen","title":"Emma"},"cid":"${cid}"}}`,
    `{"did":"D",time_us,"kind":"commit","commit":{rev,"operation":"delete","collection":"${BOOK}","rkey":"emma"}}`,
  ])
  expect(times).toEqual([...new Set(times)].sort())
})

test('filters by collection, prefix and DID, and takes new options', async () => {
  const books = await connect('wantedCollections=biblio.bond.*')
  const hers = await connect(`wantedDids=${ada.did}&wantedCollections=app.bsky.feed.post`)
  await (await network.createPerson('cleo')).post('other')
  await ada.post('post')
  await ada.create('biblio.bonds.book', { text: 'near miss' })
  await write('book')
  expect(await books.texts()).toEqual(['identity', 'account', 'book'])
  hers.socket.send(JSON.stringify({ type: 'options_update', payload: { wantedCollections: [BOOK] } }))
  await bridge.flush()
  await ada.post('unwanted now')
  await write('wanted now')
  expect(await hers.texts()).toEqual(['post', 'wanted now'])
})

test('a cursor is inclusive, can be rewound, and finds only what is retained', async () => {
  bridge.forget()
  await write('a', 'b', 'c')
  await bridge.flush()
  const cursor = bridge.log[1]!.time_us
  const fromCursor = async () => (await connect(`cursor=${cursor}`)).texts()
  expect(await fromCursor()).toEqual(['b', 'c'])
  expect(bridge.connections.at(-1)?.searchParams.get('cursor')).toBe(String(cursor))
  bridge.rewind(60_000)
  expect(await fromCursor()).toEqual(['a', 'b', 'c'])
  bridge.rewind(0)
  bridge.forget(cursor + 1)
  expect(await fromCursor()).toEqual(['c'])
})

test('omits, reorders, replays and sends junk', async () => {
  bridge.forget()
  const client = await connect()
  const heard: unknown[] = []
  onTestFinished(bridge.onEvent((event) => heard.push(event.commit?.record?.text)))
  onTestFinished(bridge.omit((event) => event.commit?.record?.text === 'b'))
  bridge.reorder(5)
  await write('a', 'b', 'c')
  await bridge.flush()
  bridge.replay()
  expect(await client.texts()).toEqual(['c', 'a', 'a', 'c'])
  expect(heard).toEqual(['a', 'b', 'c'])
  bridge.sendRaw('{junk')
  await bridge.flush()
  expect(client.frames.at(-1)).toBe('{junk')
})

test('a stalled connection gets no frames or pongs, and holds up no flush', async () => {
  const stalled = await connect()
  let pongs = 0
  stalled.socket.on('pong', () => pongs++).ping()
  await once(stalled.socket, 'pong')
  bridge.stall()
  stalled.socket.ping()
  const fresh = await connect()
  await write('a')
  expect([await stalled.texts(), await fresh.texts()]).toEqual([[], ['a']])
  expect([pongs, stalled.socket.readyState]).toEqual([1, WebSocket.OPEN])
})

test('a flush outlasts a client that stops reading, and a commit with no operations', async () => {
  const host = await bridge.addHost()
  host.pongTimeoutMs = 50
  ;(await connect('', host.url)).socket.pause()
  await ada.agent.com.atproto.repo.applyWrites({ repo: ada.did, writes: [] })
  await bridge.flush()
  expect(host.clientCount).toBe(0)
})

test('a second host serves the same log while the first is dead', async () => {
  const second = await bridge.addHost()
  const closed = once((await connect()).socket, 'close')
  bridge.forget()
  bridge.refuse()
  bridge.drop()
  await write('missed')
  expect((await closed)[0]).toBe(1006)
  await expect(connect()).rejects.toThrow(/hang up|ECONNRESET/)
  expect(await (await connect('cursor=1', second.url)).texts()).toEqual(['missed'])
  bridge.refuse(false)
  expect(await (await connect('cursor=1')).texts()).toEqual(['missed'])
})
