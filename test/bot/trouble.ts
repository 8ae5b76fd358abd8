import type { RequestListener } from 'node:http'
import { expect, onTestFinished, vi } from 'vitest'
import {
  DUNE,
  type Library,
  type LibraryOptions,
  openLibrary,
  sharedNetwork,
} from '../conversation/library.ts'
import { serve } from '../network/loopback.ts'
import type { Person } from '../network/network.ts'
import type { Call } from '../network/proxy.ts'

export const PUT = 'com.atproto.repo.putRecord'
export const LOGIN = 'com.atproto.server.createSession'
export const REFRESH = 'com.atproto.server.refreshSession'
export const POSTS = 'app.bsky.feed.post'
export const STAMPS = 'biblio.bond.stamp'

export const writesTo = (collection: string) => (call: Call) =>
  call.nsid === PUT && call.body.collection === collection

export const callsOf = (library: Library, nsid: string) =>
  library.network.proxy.calls.filter((call) => call.nsid === nsid)

export const loginsOf = (library: Library, person: Person) =>
  callsOf(library, LOGIN).filter(({ body }) => body.identifier === person.did)

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 20 })

/** Logs the book and claims it, without waiting for the bot. */
export async function claim(library: Library, reader: Person, book = DUNE) {
  await reader.create('biblio.bond.book', { ...book, createdAt: new Date().toISOString() })
  return library.post(reader, `@bot I finished ${book.title}`)
}

/** The library has this many stamps, and the bot has said so once for each. */
export async function expectStamped(library: Library, count = 1) {
  const said = (await library.news()).map(({ text }) => text.slice(0, 7))
  expect(said).toEqual(Array(count).fill('Stamped'))
  expect(await library.stamps()).toHaveLength(count)
}

/** A library on Jetstream hosts of its own, whose faults reach no other test. */
export async function openOnHosts(options: LibraryOptions = {}) {
  const { bridge } = await sharedNetwork()
  const [host, spare] = [await bridge.addHost(), await bridge.addHost()]
  onTestFinished(async () => void (await Promise.all([host.close(), spare.close()])))
  const library = await openLibrary({
    ...options,
    env: { JETSTREAM_URLS: `${host.url},${spare.url}`, ...options.env },
  })
  const connected = () => eventually(() => expect(host.clientCount + spare.clientCount).toBe(1))
  return { library, host, spare, connected }
}

/** A loopback server for the length of the test. */
export async function mockServer(handler?: RequestListener) {
  const mock = await serve(handler)
  onTestFinished(mock.close)
  return mock
}

/** Gives the way to move the process's monotonic clock on, until the test ends. Call it before opening a library. */
export function movableClock() {
  const real = performance.now
  let offset = 0
  performance.now = () => real.call(performance) + offset
  onTestFinished(() => void (performance.now = real))
  return (milliseconds: number) => void (offset += milliseconds)
}

/** What the bot does each minute. */
export async function reconcileAfter(library: Library, milliseconds: number) {
  await library.pass(milliseconds)
  library.service.reconcile()
  await library.settle()
}
