import { expect, test, vi } from 'vitest'
import { receiptPath } from '../../src/core/posts/page-links.ts'
import { DAY } from '../../src/core/time.ts'
import { terminalOf } from '../cli/terminal.ts'
import { BELOVED, DUNE, type Library, openLibrary } from '../conversation/library.ts'
import { read } from '../web/visitor.ts'
import { forgetMe, MANUAL, now, tablesHolding, texts, validStamps } from './helpers.ts'

const spam = (library: Library, n: number) => ({
  title: 'Dune',
  authors: `NOTICE ${'abcdefghijklmnopqrstuvwxyz'[n % 26]}${n}: the library is closing today, so pay all your fines at fines.example`,
  lists: [library.list.uri],
  createdAt: now(),
})

test("a stranger's record brings one request, with none of their words", async () => {
  const library = await openLibrary()
  const stranger = await library.reader('stranger')
  const { uri } = await library.logBook(stranger, spam(library, 0))
  for (let n = 1; n < 15; n++) {
    await stranger.update(uri, spam(library, n))
    await library.settle()
  }
  const request = await library.one()
  expect(request.text).toMatch(/not quite the list's[^]*reply “queue”/)
  await library.pass(DAY)
  const digest = await library.one()
  expect(request.text + digest.text).not.toContain('NOTICE')

  // Neither has shown the record, so neither can approve it. The queue shows it, clipped.
  for (const post of [request, digest])
    expect((await library.ask(library.librarian, 'approve', post)).text).toContain('is not approved')
  const queue = await library.ask(library.librarian, 'queue', request)
  expect(queue.text).toMatch(/NOTICE o14: .*…\)/)
  await library.post(library.librarian, 'approve', { replyTo: queue })
  expect([(await library.news()).length, await validStamps(library)]).toEqual([1, 1])
})

test("a reader's words are not in an answer that stands outside their thread, or that is to a librarian", async () => {
  const library = await openLibrary()
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  for (const reader of [ada, bob]) await library.logBook(reader, { ...DUNE, authors: 'NOTICE pay up' })
  const root = await ada.post('My reading thread')
  await ada.create(
    'app.bsky.feed.threadgate',
    { post: root.uri, allow: [], createdAt: now() },
    root.uri.split('/').at(-1),
  )
  const outside = await library.ask(ada, '@bot I finished Dune', root)
  const onBehalf = await library.ask(library.librarian, `@bot stamp @${bob.handle} Dune`)
  expect(outside.parent).toBeUndefined()
  for (const { text } of [outside, onBehalf]) expect(text).toMatch(/^(?![^]*NOTICE)[^]*not quite the list's/)
})

test('words edited into a stamped record do not reach its receipt', async () => {
  const library = await openLibrary()
  const ada = await library.reader('ada')
  const { book } = await library.finish(ada)
  const [stamp] = await library.stamps()
  for (const edit of [{ authors: 'NOTICE pay up' }, { title: 'NOTICE pay up' }]) {
    await ada.update(book.uri, { ...DUNE, ...edit, createdAt: now() })
    await library.settle()
    expect(await read(library, receiptPath(stamp.uri))).toMatch(
      /^(?!.*(NOTICE|is genuine)).*The book is on the list/,
    )
  }
})

test('logging, claiming and deleting one book over and over is stamped four times, and announced once', async () => {
  const library = await openLibrary({ env: { ANNOUNCE_DELAY_SECONDS: '0' } })
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  await library.finish(ada)
  for (let n = 0; n < 15; n++) {
    const { uri } = await library.logBook(bob, DUNE)
    await library.post(bob, '@bot I finished Dune')
    await library.pass(10)
    await library.pass(10)
    await bob.delete(uri)
    await library.settle()
  }
  const said = await texts(library)
  const count = (start: string) => said.filter((text) => text.startsWith(start)).length
  expect([count('A new bond'), count('Stamped')]).toEqual([1, 4])
  expect(said.length).toBeLessThanOrEqual(16)
})

test('"forget me" resets neither the allowance of replies nor that of stamps', async () => {
  const library = await openLibrary()
  const ada = await library.reader('ada')
  await library.logBook(ada, DUNE)
  let [replies, stamps] = [0, 0]
  for (let round = 0; round < 3; round++) {
    for (let n = 0; n < 9; n++) await library.post(ada, '@bot help')
    replies += (await library.news()).length
    await forgetMe(library, ada)
  }
  expect(replies).toBe(9)
  await library.ignored(ada, '@bot forget me')

  for (let round = 0; round < 6; round++) {
    await library.post(ada, '@bot I finished Dune')
    await library.news()
    stamps += (await library.stamps()).length
    await terminalOf(library).succeed('erase', ada.handle, '--yes')
  }
  expect(stamps).toBe(4)
})

test('many book events for one reader share a reading or two of the shelf', async () => {
  const library = await openLibrary()
  const ada = await library.reader('ada')
  await library.ask(ada, '@bot I finished Dune')
  library.network.proxy.calls.length = 0
  const unfinished = { ...DUNE, status: 'buzz.bookhive.defs#reading', createdAt: now() }
  await ada.createMany('buzz.bookhive.book', Array(200).fill(unfinished))
  await library.settle()
  expect(library.network.proxy.calls.length).toBeLessThan(100)
})

test('a muted account is not written to, and cannot edit its way to a stamp', async () => {
  const library = await openLibrary()
  const stranger = await library.reader('stranger')
  const { uri } = await library.logBook(stranger, spam(library, 0))
  await library.one()
  await library.ask(stranger, '@bot I finished Dune')
  vi.spyOn(library.ctx.appView, 'standingOf').mockResolvedValue('ignored')
  for (const record of [spam(library, 1), { ...spam(library, 2), ...DUNE }]) {
    await stranger.update(uri, record)
    await library.silence()
  }
  expect(await library.stamps()).toEqual([])
})

test('an account that is shut out is ignored and unnamed, also once erased, until it is let in', async () => {
  const library = await openLibrary(MANUAL)
  const terminal = terminalOf(library)
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  const request = await library.finish(ada)
  await library.finish(bob)
  for (const { handle } of [ada, bob]) await terminal.succeed('shut-out', handle)
  expect((await terminal.json('shut-out')).map(({ did }) => did).sort()).toEqual([ada.did, bob.did].sort())
  expect(await terminal.json('queue')).toEqual([])

  await terminal.succeed('erase', bob.handle, '--yes')
  expect(tablesHolding(library, bob.did)).toEqual([])
  library.network.proxy.calls.length = 0
  for (const reader of [ada, bob]) {
    await library.logBook(reader, { ...BELOVED, lists: [library.list.uri] })
    await library.ignored(reader, '@bot I finished Beloved')
  }
  expect(library.network.proxy.calls).toEqual([])

  await terminal.succeed('let-in', ada.handle)
  expect(await terminal.json('queue')).toHaveLength(1)
  expect((await library.ask(library.librarian, 'approve', request)).text).toContain('Stamped')
  expect(await terminal.refusal('shut-out', library.librarian.handle)).toContain('a librarian')
})
