import { setTimeout as sleep } from 'node:timers/promises'
import { TID } from '@atproto/common-web'
import { Random } from '../evaluation/random.ts'
import type { LocalNetwork, Person } from '../network/network.ts'
import { median, show, type Target } from './figures.ts'
import { BOOKS, openLibrary } from './library.ts'

const [POSTS, RECORDS] = ['app.bsky.feed.post', 'biblio.bond.book']
const TEXTS = [
  ...BOOKS.map(({ title }) => `I finished ${title}`),
  'help',
  'progress',
  'finished it',
  'blorp',
  'forget me',
  'stop',
  'start',
]
const BATCH = 50
const PAUSE = 250

/** Posts, logs, edits and deletes at random, a batch to a commit. */
async function pester(person: Person, library: Library, actions: number) {
  const random = new Random(1)
  const mention = (await person.post(`@${library.env.BOT_HANDLE}`)).record
  const made: Record<string, string[]> = { [POSTS]: [], [RECORDS]: [] }
  const valueFor = (collection: string, serial: number) => {
    const createdAt = new Date().toISOString()
    if (collection === POSTS) return { ...mention, text: `${mention.text} ${random.pick(TEXTS)}`, createdAt }
    const book = random.pick(BOOKS)
    const authors = random.below(4) === 0 ? book.authors : `Pay Your Fines ${serial}`
    return { ...book, authors, lists: [library.list], createdAt }
  }
  for (let done = 0; done < actions; done += BATCH) {
    const touched = new Set<string>()
    const writes = Array.from({ length: BATCH }, (_, index) => {
      const collection = random.pick([POSTS, RECORDS])
      const keys = made[collection]
      // The oldest and the newest are those that claims and stamps rest on.
      const at = random.below(2) === 0 ? random.below(10) : keys.length - 1 - random.below(30)
      const free = keys[at] !== undefined && !touched.has(keys[at])
      const action = free ? random.pick(['create', 'create', 'update', 'update', 'delete']) : 'create'
      const rkey = action === 'create' ? TID.nextStr() : keys[at]
      touched.add(rkey)
      if (action === 'create') keys.push(rkey)
      if (action === 'delete') keys.splice(at, 1)
      const value = action === 'delete' ? undefined : valueFor(collection, done + index)
      return { $type: `com.atproto.repo.applyWrites#${action}`, collection, rkey, value }
    })
    await person.agent.com.atproto.repo.applyWrites({ repo: person.did, writes: writes as never })
    await sleep(PAUSE)
  }
}

/** The same claims are made twice: by themselves, and while one account acts 10,000 times. */
export async function benchNuisance(network: LocalNetwork, quick: boolean): Promise<Target[]> {
  const actions = quick ? 2000 : 10_000
  await using library = await openLibrary(network)
  await (await library.start()).ready()
  const nuisance = await network.createPerson('nuisance')

  async function claimsDuring(pestering: () => Promise<void>, pause = (actions / BATCH / 31) * PAUSE) {
    const readers = await Promise.all(Array.from({ length: 31 }, () => library.newReader(BOOKS[0])))
    await library.idle()
    network.proxy.calls.length = 0
    const pestered = pestering()
    const times: number[] = []
    for (const reader of readers) {
      await sleep(pause)
      const { at, answered } = await library.claim(reader)
      times.push((await answered).at - at)
    }
    await pestered
    await network.settle()
    await sleep(5000)
    const { calls } = network.proxy
    const count = (nsid: RegExp, collection = /./) =>
      calls.filter((call) => nsid.test(call.nsid) && collection.test(call.body?.collection ?? '-')).length
    return {
      'median, ms': median(times),
      'slowest, ms': Math.max(...times),
      posts: count(/putRecord/, /post/),
      'stamp writes': count(/(put|delete)Record/, /stamp/),
      requests: calls.length,
    }
  }

  const control = await claimsDuring(async () => {}, 20)
  const aimed = await claimsDuring(() => pester(nuisance, library, actions))
  const caused = (what: keyof typeof aimed) => aimed[what] - control[what]
  show(`31 readers claim while one account acts ${actions} times`, {
    'without it': control,
    'with it': aimed,
  })
  // The ceilings of docs/operations.md for one hour and four books, less the routine readings.
  return [
    { name: 'Posts that the account caused', value: caused('posts'), atMost: 90 },
    { name: 'Stamp writes that it caused', value: caused('stamp writes'), atMost: 14 },
    { name: 'Requests that it caused', value: caused('requests'), atMost: 1500 },
    {
      name: "Others' claim to reply ÷ the same without it",
      value: aimed['median, ms'] / control['median, ms'],
      atMost: 2,
    },
  ]
}
