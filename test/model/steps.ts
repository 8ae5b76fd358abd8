import { expect } from 'vitest'
import { terminalOf } from '../cli/terminal.ts'
import { inDays } from '../conversation/library.ts'
import { tablesHolding } from '../trust/helpers.ts'
import { atDesk } from '../web/visitor.ts'
import type { Slip, Spelling } from './model.ts'
import { BOOKS, type Place, recordOf, type View, type World } from './world.ts'

/** Returns what it did, or nothing if it cannot be taken just now. */
type Step = (world: World) => Promise<string | undefined>

const SPELLINGS: Spelling[] = ['right', 'right', 'right', 'respelled', 'other 0', 'other 1', 'other 2']
const nameOf = ({ reader, book }: Place) => `reader ${reader}, ${BOOKS[book].title}`

/** A step that a reader who is present takes with a book. */
function withBook(
  fits: (place: Place, world: World) => unknown,
  act: (world: World, place: Place) => Promise<unknown>,
): Step {
  return async (world) => {
    const open = [...world.model.all()].filter(
      (one) => !world.model.readers[one.reader].away && fits(one, world),
    )
    const place = world.choose(open)
    const detail = place && (await act(world, place))
    return place && `${nameOf(place)}${typeof detail === 'string' ? `: ${detail}` : ''}`
  }
}

function withReader(act: (world: World, reader: number) => Promise<unknown>): Step {
  return async (world) => {
    const { reader } = world.choose([...world.model.all()])
    return world.model.readers[reader].away ? undefined : act(world, reader).then(() => `reader ${reader}`)
  }
}

const isUnclaimed = ({ book, reading }: Place, { model }: World) => !reading.claim && model.isListed(book)
const hasClaimPost = ({ reading }: Place, { claimPosts }: World) => reading.claim && claimPosts.has(reading)

const wish = (word: 'stop' | 'start') =>
  withReader(async ({ library, model, readers }, reader) => {
    await library.post(readers[reader], `@bot ${word}`)
    Object.assign(model.readers[reader], { spoke: true, wish: word })
  })

function listWith({ list }: World, slip: Slip) {
  if (slip.kind === 'due') return { duedate: inDays(-335) }
  if (slip.kind === 'unreadable') return { duedate: 'soon' }
  const others = (list.books as object[]).filter((_, index) => index !== slip.book)
  return {
    books: slip.kind === 'missing' ? others : [{ ...BOOKS[slip.book], authors: 'Wanda Wrong' }, ...others],
  }
}

/** These can also be taken while the bot is down. By name, each with how often. */
export const PEOPLE: Record<string, [number, Step]> = {
  log: [
    7,
    withBook(
      ({ reading }) => !reading.record,
      async ({ random, readers }, { reader, book, reading }) => {
        const spelling = random.pick(SPELLINGS)
        const { uri } = await readers[reader].create('biblio.bond.book', recordOf(book, spelling))
        reading.record = { uri, spelling }
        return spelling
      },
    ),
  ],
  'edit record': [
    10,
    withBook(
      ({ reading }) => reading.record && (reading.claim || reading.stamp),
      async ({ random, readers }, { reader, book, reading }) => {
        const record = Object.assign(reading.record!, { spelling: random.pick(SPELLINGS) })
        await readers[reader].update(record.uri, recordOf(book, record.spelling))
        return record.spelling
      },
    ),
  ],
  'delete record': [
    2,
    withBook(
      ({ reading }) => reading.record,
      async ({ readers }, { reader, reading }) => {
        await readers[reader].delete(reading.record!.uri)
        reading.record = undefined
      },
    ),
  ],
  claim: [
    12,
    withBook(isUnclaimed, async ({ library, model, readers, claimPosts }, { reader, book, reading }) => {
      claimPosts.set(reading, await library.post(readers[reader], `@bot I finished ${BOOKS[book].title}`))
      model.readers[reader].spoke = true
      if (!model.holds(reading, book) || !model.isLive(reader, book)) reading.claim = {}
    }),
  ],
  'delete claim': [
    1,
    withBook(hasClaimPost, async ({ readers, claimPosts }, { reader, reading }) => {
      await readers[reader].delete(claimPosts.get(reading)!.uri)
      reading.claim = undefined
    }),
  ],
  'edit claim': [
    1,
    withBook(
      (place, world) => hasClaimPost(place, world) && !world.model.slip,
      async ({ readers, claimPosts }, { reader, reading }) => {
        const { uri, record } = claimPosts.get(reading)!
        await readers[reader].delete(uri)
        record.text += '!'
        await readers[reader].create('app.bsky.feed.post', record, uri.split('/').at(-1))
      },
    ),
  ],
  stop: [1, wish('stop')],
  start: [2, wish('start')],
  retitle: [
    1,
    async ({ library, random }) => {
      const title = random.pick(['Winter Reads', 'Winter Reads 2027', 'Cold Comforts'])
      await library.editList({ title })
      return title
    },
  ],
  'slip or take back': [
    9,
    async (world) => {
      const { library, model, random, list } = world
      const kind = random.pick(['due', 'due', 'unreadable', 'missing', 'author', 'author'] as const)
      if (!model.slip && random.below(3) > 0) return undefined
      // Under a wrong author our Dune would be the partner's namesake, and the bot would rightly ask which is meant.
      const { book } = world.choose([...model.all()].filter((place) => kind !== 'author' || place.book > 0))
      model.slip = model.slip ? undefined : { kind, book }
      await library.editList({
        duedate: list.duedate,
        books: list.books,
        ...(model.slip && listWith(world, model.slip)),
      })
      return JSON.stringify(model.slip ?? 'taken back')
    },
  ],
  'leave or return': [
    3,
    async ({ library: { network }, model, random, readers, colleague, partner, gone }) => {
      const person = random.pick([...readers, colleague, partner, ...gone, ...gone]) as typeof partner
      const leaves = !gone.delete(person)
      if (leaves) gone.add(person)
      await (leaves ? network.deactivate(person) : network.reactivate(person))
      readers.forEach((reader, index) => (model.readers[index].away = gone.has(reader)))
      return `${person.handle} ${leaves ? 'leaves' : 'returns'}`
    },
  ],
}

/** The librarian decides nothing while a slip has put a claim out of their sight. */
const isInSight = ({ model }: World, book: number) => model.isListed(book) && model.slip?.kind !== 'due'

type Shown = Awaited<ReturnType<World['queue']>>[number]

function look(
  door: string,
  show: (world: World, queue: Shown[]) => Promise<(View['decide'] | undefined)[]>,
): Step {
  return async (world) => {
    if (world.model.slip?.kind === 'unreadable' || world.model.slip?.kind === 'due') return undefined
    const queue = await world.queue()
    if (queue.length === 0) return undefined
    // The terminal remembers only the last that it printed of a claim.
    if (door === 'terminal') world.views = world.views.filter((view) => view.door !== door)
    const deciders = await show(world, queue)
    queue.forEach((place, index) => {
      const sight = world.model.sight(place.reading, place.book, door !== 'post')
      if (deciders[index]) world.views.push({ ...place, door, sight, decide: deciders[index] })
    })
    return `${queue.length} claims`
  }
}

export const WITH_BOT: Record<string, [number, Step]> = {
  'queue by post': [
    3,
    look('post', async ({ library, queueRequests }, queue) => {
      const post = await library.ask(library.librarian, '@bot queue')
      queueRequests.add(post.to.uri)
      const decide = (number: number) => (action: string) =>
        library.post(library.librarian, `${action} ${number}`, { replyTo: post })
      return queue.map((_, index) => (post.text.includes(`\n${index + 1}. `) ? decide(index + 1) : undefined))
    }),
  ],
  'queue at the desk': [
    2,
    look('desk', async ({ library }, queue) =>
      queue.map(
        ({ form }) =>
          (action) =>
            atDesk(library).post(`/desk/${action}`, form),
      ),
    ),
  ],
  'queue in the terminal': [
    1,
    look('terminal', async ({ library }, queue) => {
      await terminalOf(library).succeed('queue')
      return queue.map(
        ({ form }) =>
          (action) =>
            terminalOf(library).run(action, form.claim),
      )
    }),
  ],
  decide: [
    9,
    async (world) => {
      const { model, random } = world
      const view = world.choose(world.views.filter(({ book }) => isInSight(world, book)).slice(-6))
      if (!view) return undefined
      world.views = world.views.filter((other) => other !== view)
      const action = random.pick(['approve', 'approve', 'approve', 'reject', 'reject'] as const)
      await view.decide(action)
      model.decide(action, view.reading, view.book, view.sight)
      return `${action} ${nameOf(view)} by ${view.door}, shown ${JSON.stringify(view.sight)}`
    },
  ],
  'stamp for a reader': [
    2,
    withBook(
      (place, world) => isUnclaimed(place, world) && !place.reading.stamp && !world.model.slip,
      async (world, { reader, book, reading }) => {
        const { library, readers, colleague, gone, claimPosts } = world
        await library.post(
          gone.has(colleague) ? library.librarian : colleague,
          `@bot stamp @${readers[reader].handle} ${BOOKS[book].title}`,
        )
        claimPosts.delete(reading)
        reading.claim = { approved: 'in advance' }
      },
    ),
  ],
  revoke: [
    3,
    withBook(
      ({ book, reading }, world) => reading.stamp && !reading.claim && isInSight(world, book),
      async ({ library, model, random }, { reading }) => {
        const { uri } = (await library.stamps()).find(({ value }) => value.book === reading.stamp!.record)!
        if (random.below(4) === 0) await terminalOf(library).succeed('revoke', uri, '--yes')
        else await atDesk(library).post('/desk/revoke', { stamp: uri })
        model.revoke(reading)
      },
    ),
  ],
  'forget me': [
    3,
    withReader(async ({ library, model, readers }, reader) => {
      const person = readers[reader]
      await library.ask(person, 'yes', await library.ask(person, '@bot forget me'))
      model.forget(reader)
      expect(tablesHolding(library, person.did)).toEqual([])
    }),
  ],
}
