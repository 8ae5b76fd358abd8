import { Agent } from '@atproto/api'
import { PasswordSession } from '@atproto/lex-password-session'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { type LocalNetwork, type Person, startNetwork } from './network.ts'
import { expiredToken, rateLimited, serverError } from './proxy.ts'

const BOOK = 'biblio.bond.book'
const PUT = 'com.atproto.repo.putRecord'
let network: LocalNetwork
let bot: Person
let agent: Agent
beforeAll(async () => {
  network = await startNetwork()
  bot = await network.createPerson('shelfbot')
  const login = { service: network.pdsUrl, identifier: bot.handle, password: await bot.appPassword() }
  agent = new Agent(await PasswordSession.login(login))
})
beforeEach(() => network.proxy.reset())
afterAll(() => network.close())

const put = (rkey: string, record = {}, signal?: AbortSignal) =>
  agent.com.atproto.repo.putRecord({ repo: bot.did, collection: BOOK, rkey, record }, { signal })
const stored = async (rkey: string) => (await bot.records(BOOK)).some(({ uri }) => uri.endsWith(`/${rkey}`))

test('answers in place of the PDS, a number of times', async () => {
  const answer = rateLimited(60)
  const rule = network.proxy.add(({ did, body }) => did === bot.did && body?.rkey === 'a', {
    answer,
    times: 2,
  })
  await put('other')
  await expect(put('a')).rejects.toMatchObject({ status: 429, headers: answer.headers })
  await expect(put('a')).rejects.toMatchObject({ status: 429 })
  expect(await stored('a')).toBe(false)
  await put('a')
  expect([rule.hits, await stored('a')]).toEqual([2, true])
})

test('logs a refresh after ExpiredToken, and a call without credentials', async () => {
  network.proxy.add(PUT, { answer: expiredToken, delayMs: 1100, times: 1 })
  await put('b')
  await new Agent(network.pdsUrl).com.atproto.repo.describeRepo({ repo: bot.did })
  expect(network.proxy.calls).toMatchObject([
    { nsid: PUT, method: 'POST', status: 400, did: bot.did },
    { nsid: 'com.atproto.server.refreshSession', status: 200 },
    { nsid: PUT, status: 200 },
    { nsid: 'com.atproto.repo.describeRepo', query: { repo: bot.did }, did: undefined },
  ])
})

test('lets the PDS commit, then runs a callback and drops or sends the answer', async () => {
  const seen: boolean[] = []
  const afterCommit = async ({ body }) => seen.push(await stored(body.rkey))
  network.proxy.add(PUT, { afterCommit, dropResponse: true, times: 1 })
  network.proxy.add(PUT, { afterCommit })
  await expect(put('c')).rejects.toThrow()
  expect((await put('d')).data.uri).toMatch(/\/d$/)
  expect(seen).toEqual([true, true])
})

test('a large body passes whole through a delay and a held answer', async () => {
  const review = '📚'.repeat(50_000)
  network.proxy.add(() => true, { delayMs: 20, afterCommit() {} })
  await put('e', { review })
  const { data } = await agent.com.atproto.repo.getRecord({ repo: bot.did, collection: BOOK, rkey: 'e' })
  expect(data.value.review).toBe(review)
})

test.each([{ hang: true }, { delayMs: 60_000 }])('%o leaves the caller waiting', async (fault) => {
  network.proxy.add(PUT, fault)
  await expect(put('f', {}, AbortSignal.timeout(200))).rejects.toThrow(/timeout/)
  expect(await stored('f')).toBe(false)
})

test("people's calls are not logged, and are spared unless a rule asks for them", async () => {
  const rule = network.proxy.add(() => true, { answer: serverError })
  await bot.post('Spared')
  await expect(put('g')).rejects.toMatchObject({ status: 500 })
  rule.remove()
  network.proxy.add('com.atproto.repo.createRecord', { answer: serverError, people: true })
  await expect(bot.post('Hit')).rejects.toMatchObject({ status: 500 })
  expect(network.proxy.calls.map(({ nsid }) => nsid)).toEqual([PUT])
})

test('the PDS can still pass a JSON body on to the AppView', async () => {
  await expect(agent.app.bsky.graph.muteActor({ actor: bot.did })).rejects.toThrow('No AppView here')
})
