import { afterEach, beforeAll, expect, test } from 'vitest'
import { guardedFetch } from '../../src/adapters/atproto/fetch.ts'
import { Identities } from '../../src/adapters/atproto/identities.ts'
import { verifyStamp } from '../../src/library/stamps/verify.ts'
import { DUNE, inDays, sharedNetwork } from '../conversation/library.ts'
import type { LocalNetwork, Person } from '../network/network.ts'
import { serverError } from '../network/proxy.ts'

let network: LocalNetwork, librarian: Person, reader: Person, stranger: Person, list: string
const fetch = guardedFetch(true)

beforeAll(async () => {
  network = await sharedNetwork()
  ;[librarian, reader, stranger] = await Promise.all([
    network.createPerson('librarian'),
    network.createPerson('reader'),
    network.createPerson('stranger'),
  ])
  const record = { librarians: [librarian.did], books: [DUNE], duedate: inDays(-1) }
  list = (await librarian.create('biblio.bond.list', record)).uri
})
afterEach(() => network.proxy.reset())

async function stamp(fields = {}, { collection = 'biblio.bond.book', issuer = librarian } = {}) {
  const book = await reader.create(collection, { ...DUNE, createdAt: inDays(-2), ...fields })
  return { book: book.uri, uri: (await issuer.create('biblio.bond.stamp', { list, book: book.uri })).uri }
}

/** `alter` changes the proofs on their way from the real PDS. */
async function verify(uri: string, alter?: (proof: Buffer, url: URL) => Buffer | Promise<Buffer>) {
  const through = async (input: string | URL | Request, init?: RequestInit) => {
    const response = await fetch(input, init)
    if (!alter || !String(input).includes('sync.getRecord')) return response
    return new Response(await alter(Buffer.from(await response.arrayBuffer()), new URL(String(input))))
  }
  const { verdict, steps } = await verifyStamp(
    { fetch: through, identities: new Identities(fetch, network) },
    uri,
  )
  expect(JSON.stringify(steps)).not.toContain(reader.did)
  return {
    verdict,
    faults: steps.filter(({ status }) => status !== 'passed').map(({ name }) => name),
    steps: steps.length,
  }
}

test('a good stamp passes all seven steps, under a DID or a handle', async () => {
  const { uri } = await stamp()
  expect(await verify(uri)).toEqual({ verdict: 'valid', faults: [], steps: 7 })
  expect(await verify(uri.replace(librarian.did, librarian.handle))).toMatchObject({ verdict: 'valid' })
})

const hive = { collection: 'buzz.bookhive.book' }
test.each([
  ['The book is on the list', { title: 'Dune Messiah' }, {}],
  ['It was in time', { createdAt: inDays(0) }, {}],
  ['It was in time', { status: 'buzz.bookhive.defs#finished', finishedAt: inDays(0) }, hive],
  ['The book was finished', { status: 'buzz.bookhive.defs#wantToRead' }, hive],
])('invalid at "%s"', async (fault, fields, options) => {
  expect(await verify((await stamp(fields, options)).uri)).toMatchObject({
    verdict: 'invalid',
    faults: [fault],
  })
})

test('a book being re-read was still finished in time', async () => {
  const { uri } = await stamp(
    { status: 'buzz.bookhive.defs#reading', previousReads: [{ finishedAt: inDays(-2) }] },
    hive,
  )
  expect(await verify(uri)).toMatchObject({ verdict: 'valid' })
})

test("a stranger's stamp is invalid", async () => {
  const { uri } = await stamp({}, { issuer: stranger })
  expect(await verify(uri)).toMatchObject({
    verdict: 'invalid',
    faults: ['The issuer is a librarian of the list'],
  })
})

test('a deleted book record, and a deleted stamp, are invalid', async () => {
  const { uri, book } = await stamp()
  await reader.delete(book)
  expect(await verify(uri)).toMatchObject({
    verdict: 'invalid',
    faults: ['The book record exists'],
  })
  await librarian.delete(uri)
  expect(await verify(uri)).toMatchObject({
    verdict: 'invalid',
    faults: ['The stamp exists'],
  })
})

test('a proof altered to show a listed book is invalid', async () => {
  const { uri } = await stamp({ title: 'Emma' })
  const result = await verify(uri, (proof) =>
    Buffer.from(proof.toString('latin1').replace('Emma', 'Dune'), 'latin1'),
  )
  expect(result).toMatchObject({
    verdict: 'invalid',
    faults: ['The book record is signed by its owner'],
  })
})

test("another repository's proof is invalid", async () => {
  const { uri } = await stamp({}, { issuer: stranger })
  const result = await verify(uri.replace(stranger.did, librarian.did), async (_, url) => {
    url.searchParams.set('did', stranger.did)
    return Buffer.from(await (await fetch(url)).arrayBuffer())
  })
  expect(result).toMatchObject({ verdict: 'invalid', faults: ['The stamp is signed by its owner'] })
})

test('a server that is down, or sends an error page, leaves it unchecked', async () => {
  const { uri } = await stamp()
  expect(await verify(uri, () => Buffer.from('<h1>Back soon</h1>'))).toMatchObject({
    verdict: 'could-not-check',
  })
  network.proxy.add(({ query }) => query.did === reader.did, { answer: serverError })
  expect(await verify(uri)).toMatchObject({
    verdict: 'could-not-check',
    faults: ['The book record is signed by its owner'],
  })
  expect(await verify((await stamp({}, { issuer: stranger })).uri)).toMatchObject({ verdict: 'invalid' })
})

test('what is not an address cannot be checked, and what is not a stamp is invalid', async () => {
  expect(await verify('dune')).toMatchObject({ verdict: 'could-not-check' })
  expect(await verify(list)).toMatchObject({ verdict: 'invalid' })
})
