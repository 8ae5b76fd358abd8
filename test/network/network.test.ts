import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { loopbackOnly, serve } from './loopback.ts'
import { type LocalNetwork, type Person, startNetwork } from './network.ts'
import { watchSockets } from './watch-sockets.ts'

const BOOK = 'biblio.bond.book'
let network: LocalNetwork
beforeAll(async () => void (network = await startNetwork()))
afterAll(() => network.close())

const call = (url: string, path: string) => fetch(`${url}/xrpc/${path}`).then((response) => response.json())
const resolve = async (handle: string) =>
  (await call(network.pdsUrl, `com.atproto.identity.resolveHandle?handle=${handle}`)).did
const endpointOf = async ({ did }: Person) =>
  (await (await fetch(`${network.plcUrl}/${did}`)).json()).service[0].serviceEndpoint
const login = ({ handle, pds }: Person, password: string) =>
  pds.getAgent().login({ identifier: handle, password })

async function eventsDuring(action: () => Promise<unknown>) {
  await network.settle()
  const start = network.bridge.log.length
  await action()
  await network.settle()
  return network.bridge.log.slice(start)
}

test('listens and connects on loopback only, and leaves no port or folder behind', async () => {
  const sockets = watchSockets()
  const own = await startNetwork()
  const pds = await own.addPds()
  const ada = await own.createPerson('ada', { pds })
  await ada.post('Hello')
  await expect(ada.agent.listNotifications()).rejects.toThrow('No AppView here')
  await own.settle()
  const folder = dirname(pds.ctx.cfg.db.accountDbLoc)
  expect(existsSync(folder)).toBe(true)
  await own.close()
  sockets.stop()

  expect(sockets.listened).toEqual(new Set(['127.0.0.1']))
  expect(sockets.reached).toEqual(new Set(['127.0.0.1']))
  expect(sockets.servers.filter((server) => server.listening)).toEqual([])
  expect(existsSync(dirname(folder))).toBe(false)
})

test('the confined fetch passes on nothing but loopback', async () => {
  const send = vi.fn()
  await expect(loopbackOnly(send)('http://localhost.invalid/')).rejects.toThrow('loopback only')
  expect(send).not.toHaveBeenCalled()
  await loopbackOnly(send)(network.pdsUrl)
  expect(send).toHaveBeenCalledOnce()
})

test('taken, reserved and overlong names get a suffix', async () => {
  const names = ['wren', 'wren', 'admin', 'a-reader-with-a-very-long-name']
  const people = await Promise.all(names.map((name) => network.createPerson(name)))
  expect(people.map(({ handle }) => handle.replace(/-[\da-f]{4}\./, '-N.'))).toEqual([
    'wren.test',
    'wren-N.test',
    'admin-N.test',
    'a-reader-with-N.test',
  ])
})

test('posts carry byte-offset mentions of known people, and the right root', async () => {
  const [ada, ben] = [await network.createPerson('ada'), await network.createPerson('ben')]
  const root = await ada.post(`📚 see @${ben.handle}. And @nobody.test`)
  expect(root.record.facets).toEqual([
    {
      index: { byteStart: 9, byteEnd: 10 + ben.handle.length },
      features: [{ $type: 'app.bsky.richtext.facet#mention', did: ben.did }],
    },
  ])
  const parent = await ben.post('One', { replyTo: root })
  await ada.post('Two', { replyTo: parent })
  expect((await ada.records('app.bsky.feed.post'))[1]?.value.reply).toEqual({
    root: { uri: root.uri, cid: root.cid },
    parent: { uri: parent.uri, cid: parent.cid },
  })
})

test('records are written in batches, changed, and read from every page, oldest first', async () => {
  const ada = await network.createPerson('ada')
  const books = Array.from({ length: 205 }, (_, n) => ({ title: `Volume ${n}` }))
  const [first, second] = await ada.createMany(BOOK, books)
  await ada.delete(first!.uri)
  await ada.update(second!.uri, { title: 'Revised' })
  expect((await ada.records(BOOK)).map(({ value }) => value.title)).toEqual([
    'Revised',
    ...books.slice(2).map(({ title }) => title),
  ])
})

test('the settings log in until the app password is revoked', async () => {
  const bot = await network.createPerson('shelfbot')
  const { BOT_APP_PASSWORD } = await network.botEnv(bot)
  await login(bot, BOT_APP_PASSWORD!)
  await bot.revokeAppPassword()
  await expect(login(bot, BOT_APP_PASSWORD!)).rejects.toThrow('Invalid identifier or password')
  await login(bot, await bot.appPassword())
})

test('changes to an account reach the stream', async () => {
  const ada = await network.createPerson('ada')
  const oldHandle = ada.handle
  expect(await eventsDuring(() => network.changeHandle(ada, 'adelaide'))).toMatchObject([
    { identity: { did: ada.did, handle: 'adelaide.test' } },
  ])
  expect([await resolve(oldHandle), await resolve(ada.handle)]).toEqual([undefined, ada.did])
  expect(await eventsDuring(() => network.deactivate(ada))).toMatchObject([
    { account: { active: false, status: 'deactivated' } },
  ])
  expect((await eventsDuring(() => network.reactivate(ada)))[0]?.account?.active).toBe(true)
  expect(await eventsDuring(() => network.deleteAccount(ada))).toMatchObject([
    { account: { active: false, status: 'deleted' } },
  ])
})

test('an account moves to another PDS and back with its records, and never looks inactive', async () => {
  const ada = await network.createPerson('ada')
  const book = await ada.create(BOOK, { title: 'Dune' })
  for (const target of [await network.addPds(), network.env.pds]) {
    const source = ada.pds
    const events = await eventsDuring(async () => {
      await network.moveAccount(ada, target)
      await ada.post('Moved')
    })
    expect(events).toMatchObject([{ account: { active: true } }, { kind: 'identity' }, { kind: 'commit' }])
    expect(await endpointOf(ada)).toBe(target.url)
    expect(await resolve(ada.handle)).toBe(ada.did)
    expect(await ada.records(BOOK)).toMatchObject([book])
    expect((await call(source.url, `com.atproto.sync.getRepoStatus?did=${ada.did}`)).active).toBe(false)
    await login(ada, await ada.appPassword())
  }
})

test('a DID document can point at a mock while its owner still posts', async () => {
  const ada = await network.createPerson('ada')
  const mock = await serve()
  const events = await eventsDuring(async () => {
    await network.setPdsEndpoint(ada, mock.url)
    await ada.agent.sessionManager.refreshSession()
    await ada.post('Still here')
  })
  await mock.close()
  expect(await endpointOf(ada)).toBe(mock.url)
  expect(events.map(({ kind }) => kind)).toEqual(['identity', 'commit'])
})
