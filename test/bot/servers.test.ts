import type { ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { Unreachable } from '../../src/adapters/atproto/errors.ts'
import { guardedFetch } from '../../src/adapters/atproto/fetch.ts'
import { Identities } from '../../src/adapters/atproto/identities.ts'
import { Repos } from '../../src/adapters/atproto/repos.ts'
import * as inbox from '../../src/adapters/store/inbox.ts'
import { DAY, HOUR, MINUTE } from '../../src/core/time.ts'
import { BELOVED, DUNE, inDays, openLibrary, sharedNetwork } from '../conversation/library.ts'
import { answer, type Call, rateLimited, serverError } from '../network/proxy.ts'
import { claim, eventually, expectStamped, mockServer, STAMPS } from './trouble.ts'

const BOOKS = 'biblio.bond.book'
const LISTING = 'com.atproto.repo.listRecords'
const json = (body: unknown, status = 200) => ({ status, body })
const shelfOf = (did: string) => (call: Call) =>
  call.nsid === LISTING && call.query.repo === did && call.query.collection === BOOKS

test("a reader's server that hangs delays that reader alone, and is sent no credentials", async () => {
  const library = await openLibrary()
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  const headers: string[] = []
  const held: ServerResponse[] = []
  const slow = await mockServer((request, response) => {
    headers.push(...Object.keys(request.headers))
    if (request.url!.includes('threadgate')) answer(response, json({ error: 'RecordNotFound' }, 400))
    else held.push(response)
  })
  await library.network.setPdsEndpoint(ada, slow.url)
  // More claims than the bot has slots for jobs.
  for (let count = 0; count < 20; count++) await claim(library, ada, count ? BELOVED : DUNE)
  await eventually(() => expect(held).not.toEqual([]))
  await claim(library, ben)
  await eventually(async () => expect(await library.posts()).toHaveLength(1))
  expect(held.filter((response) => response.closed)).toEqual([])
  expect(await library.librarian.records(STAMPS)).toMatchObject([
    { value: { book: expect.stringContaining(ben.did) } },
  ])
  expect(headers).toContain('accept')
  expect(headers.filter((name) => /auth|cookie|dpop/.test(name))).toEqual([])

  await library.network.setPdsEndpoint(ada, ada.pds.url)
  await slow.close()
  await library.settle()
  await library.pass(MINUTE)
  expect((await library.news()).map(({ text }) => text).join()).not.toContain("can't see")
  expect(await library.stamps()).toHaveLength(3)
})

test('no answer that is broken, huge or a lie passes for "no such book", or earns a stamp', async () => {
  const library = await openLibrary()
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  const value = { ...DUNE, createdAt: inDays(0) }
  const elsewhere = await mockServer((_, response) => answer(response, json({ records: [] })))
  const answers = [
    serverError,
    json('<html>Parked domain</html>'),
    json('<html>Not found</html>', 404),
    json({ error: 'AuthMissing' }, 401),
    json({ error: 'MethodNotImplemented' }, 400),
    json({ error: 'RepoNotFound' }, 400),
    json('null'),
    json({}),
    json({ records: [null] }),
    json({ records: [], padding: 'x'.repeat(9 * 2 ** 20) }),
    json({ records: [{ uri: (await ben.create(BOOKS, value)).uri, value }] }),
    json({ records: [{ uri: `at://${ada.did}/${BOOKS}/1`, value: BELOVED }], cursor: 'again' }),
    { status: 302, headers: { location: elsewhere.url } },
  ]
  const fault = { answer: answers[0] }
  const rule = library.network.proxy.add(shelfOf(ada.did), fault)
  await claim(library, ada)
  await library.silence()
  await library.pass(11 * MINUTE)
  expect((await library.one()).text).toContain('Your claim is safe')
  for (fault.answer of answers) {
    const before = rule.hits
    await library.pass(HOUR + MINUTE)
    await library.silence()
    expect(rule.hits - before).toBeOneOf([1, 2])
  }
  expect(await library.stamps()).toEqual([])
  rule.remove()
  await library.pass(HOUR + MINUTE)
  await expectStamped(library)
})

test('a server that stays down is asked ever less often, and not at all while it is limiting', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  const rule = library.network.proxy.add(shelfOf(ada.did), { answer: serverError })
  await claim(library, ada)
  await library.settle()
  await library.pass(2 * DAY)
  await library.news()
  for (let hour = 0; hour < 13; hour++) await library.pass(HOUR)
  expect(rule.hits).toBeLessThanOrEqual(5)
  rule.remove()

  const limiting = library.network.proxy.add(shelfOf(ada.did), { answer: rateLimited(600) })
  await library.pass(6 * HOUR)
  await claim(library, ada, BELOVED)
  await library.pass(MINUTE)
  expect(limiting.hits).toBe(1)
})

test('a server that calls an account active, and yet denies its repository, brings no storm of retries', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  const rule = library.network.proxy.add(shelfOf(ada.did), { answer: json({ error: 'RepoNotFound' }, 400) })
  await claim(library, ada)
  await eventually(() => expect(rule.hits).toBeGreaterThan(0))
  await sleep(700)
  expect(rule.hits).toBeLessThanOrEqual(3)
  rule.remove()
  await library.pass(MINUTE)
  await expectStamped(library)
})

test('while a librarian\'s account is inactive, the AppView\'s "no such record" deletes no list or claim', async () => {
  const library = await openLibrary({ signing: 'co-librarian' })
  const { network, librarian } = library
  await network.deactivate(librarian)
  // What the PDS passes on from an AppView that takes the account for active, as it does in the middle of a move.
  const passedOn = network.proxy.add(
    ({ nsid, query }) => nsid.endsWith('getRecord') && query.repo === librarian.did,
    {
      answer: json({ error: 'RecordNotFound' }, 400),
    },
  )
  await claim(library, await library.reader())
  expect((await library.one()).text).toContain("I can't reach Winter Reads")
  expect(passedOn.hits).toBeGreaterThan(0)
  passedOn.remove()
  await network.reactivate(librarian)
  await library.pass(MINUTE)
  await expectStamped(library)
})

test('a book behind 12,000 others is found, and a shelf with no end is given up for an hour', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  const book = await library.logBook(ada, DUNE)
  let page = 0
  const paged = {
    status: 200,
    get body() {
      const fillers = Array.from({ length: 100 }, (_, n) => `${page}-${n}`)
      const records = fillers.map((n) => ({
        uri: `at://${ada.did}/${BOOKS}/${n}`,
        value: { title: `Filler ${n}` },
      }))
      return { records, cursor: `z${++page}` }
    },
  }
  library.network.proxy.add(shelfOf(ada.did), { answer: paged, times: 120 })
  await library.ask(ada, '@bot I finished Dune')
  expect(await library.stamps()).toMatchObject([{ value: { book: book.uri } }])
  expect(page).toBe(120)

  library.network.proxy.add(shelfOf(ada.did), { answer: paged })
  const listing = Array.fromAsync(library.ctx.repos.pages(ada.did, BOOKS, { maxPages: 5 }))
  await expect(listing).rejects.toSatisfy(({ retryAt }) => retryAt > Date.now() + 59 * MINUTE)
  expect(page).toBe(125)
})

test("while a list's server is down, the network's other books are not kept for long", async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  library.network.proxy.add(({ query }) => query.collection === 'biblio.bond.list', { answer: serverError })
  await library.editList({ title: 'Spring Reads' })
  await library.pass(2 * HOUR)
  await library.logBook(ada, { title: 'Middlemarch', authors: 'George Eliot' })
  expect(inbox.count(library.ctx.db, 'pending')).toBeGreaterThan(0)
  expect(library.ctx.db.count(`SELECT count(*) FROM inbox WHERE kind = 'book'`)).toBe(0)
})

test('a DID document that points at a private address is followed only with ALLOW_PRIVATE_HOSTS', async () => {
  const network = await sharedNetwork()
  const ada = await network.createPerson('reader')
  const uri = `at://${ada.did}/${BOOKS}/1`
  const inside = await mockServer((_, response) => answer(response, json({ uri, value: DUNE })))
  let connections = 0
  inside.server.on('connection', () => connections++)
  // The directory itself is on loopback here, so only what its documents lead to can be under the guard.
  const read = (allowPrivateHosts: boolean) =>
    new Repos(guardedFetch(allowPrivateHosts), new Identities(guardedFetch(true), network)).get(uri)
  for (const origin of ['http://127.0.0.1', 'https://127.0.0.1', 'https://localhost', 'https://2130706433']) {
    await network.setPdsEndpoint(ada, `${origin}:${inside.port}`)
    await expect(read(false)).rejects.toThrow(Unreachable)
  }
  const didWeb = `did:web:localhost%3A${inside.port}`
  await expect(new Identities(guardedFetch(false), network).resolve(didWeb)).rejects.toThrow(Unreachable)
  expect(connections).toBe(0)
  await network.setPdsEndpoint(ada, inside.url)
  expect(await read(true)).toMatchObject({ value: DUNE })
  expect(connections).toBe(1)
})
