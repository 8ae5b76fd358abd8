import { expect, test } from 'vitest'
import { MINUTE } from '../../src/core/time.ts'
import { BELOVED, DUNE, inDays, type Library, openLibrary } from './library.ts'

const readers = (library: Library, count: number) =>
  Promise.all(Array.from({ length: count }, () => library.reader()))

async function gathered(library: Library) {
  await library.silence()
  await library.pass(5 * MINUTE)
  return library.news()
}

async function stampByHand(library: Library, reader: Awaited<ReturnType<Library['reader']>>) {
  const book = await library.logBook(reader, DUNE)
  const stamp = await library.librarian.create('biblio.bond.stamp', {
    list: library.list.uri,
    book: book.uri,
  })
  await library.settle()
  return { book, stamp }
}

test('stamps that arrive together share one top-level post, and early readers are tagged once', async () => {
  const library = await openLibrary()
  const [ada, ben, cleo, dev] = await readers(library, 4)
  await library.finish(ada!)
  expect(await gathered(library)).toEqual([])
  await library.finish(ben!)
  await library.finish(cleo!)
  const [first, ...more] = await gathered(library)
  expect(more).toEqual([])
  expect(first).toMatchObject({
    parent: undefined,
    tagged: [ben!.did, cleo!.did, ada!.did],
    text: expect.stringContaining('“Dune”'),
  })

  await library.finish(dev!)
  await library.restart()
  expect(await gathered(library)).toMatchObject([
    { tagged: [dev!.did], text: expect.stringContaining('and 3 others') },
  ])
  const bonds = await library.ask(dev!, '@bot bonds')
  for (const other of [ada!, ben!, cleo!]) expect(bonds.text).toContain(other.handle)
  expect(bonds.tagged).toEqual([])
})

test('a BookHive reader and a biblio.bond reader bond across two lists that spell the book differently', async () => {
  const library = await openLibrary()
  const spelled = { title: 'Wizard of Earthsea, A (Earthsea Cycle, #1)', authors: 'Le Guin, Ursula K.' }
  const [ada, ben] = await readers(library, 2)
  await library.finish(ada!, { title: 'A Wizard of Earthsea', authors: 'ursula leguin' })
  const other = await library.publishList(
    { title: 'Islands', books: [spelled], duedate: inDays(60) },
    'bond.biblio.list',
  )
  // Winter Reads closes before the second reader logs it, so each holds a stamp on one list only.
  await library.editList({ duedate: new Date().toISOString() })
  const hive = {
    title: 'A Wizard of Earthsea',
    authors: 'Ursula K. Le Guin',
    status: 'buzz.bookhive.defs#finished',
  }
  await library.logBook(ben!, { ...hive, hiveId: 'bk_2', finishedAt: inDays(0) }, 'buzz.bookhive.book')
  await library.pass(0)
  await library.one()
  await library.ask(ben!, '@bot just finished wizard of earthsea')
  expect((await library.stamps()).map(({ value }) => value.list)).toEqual([library.list.uri, other.uri])
  expect(await gathered(library)).toMatchObject([{ tagged: [ben!.did, ada!.did] }])
})

test('a second list with the same book brings no second announcement', async () => {
  const library = await openLibrary()
  const [ada, ben] = await readers(library, 2)
  await library.finish(ada!)
  await library.finish(ben!)
  expect(await gathered(library)).toHaveLength(1)
  await library.publishList({ title: 'Deserts', books: [DUNE] })
  await library.ask(ada!, '@bot I finished Dune')
  expect(await library.stamps()).toHaveLength(3)
  expect(await gathered(library)).toEqual([])
})

test('readers who said stop, or never spoke to the bot, are counted and not named', async () => {
  const library = await openLibrary()
  const [quiet, silent, ada] = await readers(library, 3)
  await library.finish(quiet!)
  await stampByHand(library, silent!)
  await library.ask(quiet!, '@bot stop')
  expect(await gathered(library)).toEqual([])

  await library.finish(ada!)
  expect(await gathered(library)).toMatchObject([
    { tagged: [ada!.did], text: expect.stringContaining('and 2 others') },
  ])
  expect((await library.ask(ada!, '@bot bonds')).text).toContain('“Dune” with 2 other readers')
  await library.ask(quiet!, '@bot start')
  expect((await library.ask(ada!, '@bot bonds')).text).toContain(`with ${quiet!.handle} and 1 other`)
})

test('a claim can ask not to be named, and talk under an announcement is left alone', async () => {
  const library = await openLibrary()
  const [ada, ben] = await readers(library, 2)
  await library.logBook(ada!, DUNE)
  expect((await library.ask(ada!, "@bot I finished Dune. Please don't tag me")).text).toMatch(
    /^Stamped.*\nI won't name you/,
  )
  await library.finish(ben!)
  const [announcement] = await gathered(library)
  expect(announcement!.tagged).toEqual([ben!.did])
  await library.ignored(ben!, 'hi! I loved Dune', announcement)
})

test('a stop reaches an announcement that is still in the outbox', async () => {
  const library = await openLibrary()
  const [ada, ben] = await readers(library, 2)
  await library.finish(ada!)
  await library.finish(ben!)
  const limit = { status: 429, headers: { 'retry-after': '600' }, body: { error: 'RateLimitExceeded' } }
  library.network.proxy.add('com.atproto.repo.putRecord', { answer: limit, times: 1 })
  expect(await gathered(library)).toEqual([])
  await library.ignored(ada!, '@bot stop')
  await library.pass(11 * MINUTE)
  expect(await library.news()).toMatchObject([{ tagged: [] }, { tagged: [ben!.did] }])
})

test('with opt-in naming only those who said start are named', async () => {
  const library = await openLibrary({ config: { 'policy.yaml': 'naming: opt-in' } })
  const [ada, ben] = await readers(library, 2)
  expect((await library.finish(ada!)).text).toContain("I won't name you unless you say “start”")
  await library.ask(ben!, '@bot start')
  await library.finish(ben!)
  expect(await gathered(library)).toMatchObject([
    { tagged: [ben!.did], text: expect.not.stringContaining(ada!.handle) },
  ])
})

test('history announces nothing, and still counts', async () => {
  const library = await openLibrary({ start: false })
  const [ada, ben] = await readers(library, 2)
  const filler = {
    list: 'at://did:plc:elsewhere/biblio.bond.list/a',
    book: 'at://did:plc:somebody/biblio.bond.book/b',
  }
  await stampByHand(library, ada!)
  await stampByHand(library, ben!)
  await library.librarian.createMany('biblio.bond.stamp', Array(150).fill(filler))
  await library.start()
  expect(await gathered(library)).toEqual([])
  expect((await library.ask(ada!, '@bot I finished Dune')).text).toContain('already stamped')
  expect((await library.ask(ada!, '@bot bonds')).text).toContain('1 other reader')
})

test("a librarian's own stamp makes a bond; a stranger's does not", async () => {
  const library = await openLibrary()
  const [ada, ben, forger] = await readers(library, 3)
  await library.finish(ada!)
  await forger!.create('biblio.bond.stamp', {
    list: library.list.uri,
    book: (await library.logBook(forger!, DUNE)).uri,
  })
  expect(await gathered(library)).toEqual([])
  await stampByHand(library, ben!)
  expect(await gathered(library)).toMatchObject([
    { tagged: [ada!.did], text: expect.stringContaining('and 1 other ') },
  ])
})

test.each(['list', 'book record', 'stamp', 'librarian'])(
  'a stamp whose %s is gone makes no bond',
  async (gone) => {
    const library = await openLibrary()
    const [ada, ben] = await readers(library, 2)
    await library.finish(ada!)
    const { book, stamp } = await stampByHand(library, ben!)
    if (gone === 'book record') await ben!.delete(book.uri)
    else if (gone === 'librarian') await library.editList({ librarians: [library.account.did] })
    else await library.librarian.delete(gone === 'list' ? library.list.uri : stamp.uri)
    expect(await gathered(library)).toEqual([])
    expect((await library.ask(ada!, '@bot bonds')).text).toContain('No bonds yet')
  },
)

test('revoking undoes the bond, and a re-read does not', async () => {
  const library = await openLibrary()
  const [ada, ben] = await readers(library, 2)
  const hive = { ...BELOVED, status: 'buzz.bookhive.defs#finished', createdAt: inDays(0) }
  const book = await library.logBook(ben!, hive, 'buzz.bookhive.book')
  await library.finish(ada!, BELOVED)
  const stamped = await library.ask(ben!, '@bot I finished Beloved')
  await ben!.update(book.uri, { ...hive, status: 'buzz.bookhive.defs#reading' })
  expect(await gathered(library)).toHaveLength(1)
  await library.ask(library.librarian, 'revoke', stamped)
  expect((await library.ask(ada!, '@bot bonds')).text).toContain('No bonds yet')
})
