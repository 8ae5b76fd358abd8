import { expect, test } from 'vitest'
import { terminalOf } from '../cli/terminal.ts'
import { BELOVED, DUNE, HOMES, inDays, openLibrary } from '../conversation/library.ts'
import { atDesk } from '../web/visitor.ts'
import { forgetMe, MANUAL, now, texts, validStamps } from './helpers.ts'

async function queuedClaim() {
  const library = await openLibrary({ env: { APPROVAL: 'manual' }, list: { books: [HOMES[0], DUNE] } })
  const ada = await library.reader('ada')
  const request = await library.finish(ada, HOMES[0])
  async function edit(book: object) {
    await ada.update(request.book.uri, { ...book, createdAt: inDays(0) })
    return (await library.news()).at(-1)
  }
  return { library, librarian: library.librarian, request: { ...request, reader: ada }, edit }
}

test('an approval under a queue does not cover an author that the queue did not show', async () => {
  const { library, librarian, edit } = await queuedClaim()
  const queue = await library.ask(librarian, '@bot queue')
  await edit(HOMES[1])
  expect((await library.ask(librarian, 'approve 1', queue)).text).toContain('“Home” is not approved')
  expect(await library.stamps()).toEqual([])

  const fresh = await library.ask(librarian, '@bot queue')
  expect(fresh.text).toContain('logged with Marilynne Robinson')
  await library.post(librarian, 'approve 1', { replyTo: fresh })
  expect([(await library.news()).length, (await library.stamps()).length]).toEqual([2, 1])
})

test('nor does one under the first request, however it is repeated', async () => {
  const { library, librarian, request, edit } = await queuedClaim()
  const second = await edit(HOMES[1])
  const refusal = await library.ask(librarian, 'approve', request)
  for (const post of [refusal, refusal.to])
    expect((await library.ask(librarian, 'approve', post)).text).toContain('is not approved')
  expect(await library.stamps()).toEqual([])
  expect((await library.ask(librarian, 'approve', second)).text).toContain('Stamped: “Home”')
})

test('where one of two books is refused, the librarian is told of both', async () => {
  const library = await openLibrary({ env: { APPROVAL: 'manual' } })
  const ada = await library.reader('ada')
  const [dune] = [await library.logBook(ada, DUNE), await library.logBook(ada, BELOVED)]
  const request = await library.ask(ada, '@bot I finished Dune and Beloved')
  await ada.update(dune.uri, { ...DUNE, authors: 'Someone Else', createdAt: inDays(0) })
  await library.one()
  await library.post(library.librarian, 'approve', { replyTo: request })
  expect((await library.news()).map(({ text }) => text)).toEqual([
    expect.stringContaining('“Dune” is not approved'),
    expect.stringContaining('Stamped: “Beloved”'),
  ])
})

test('an edit that leaves it the same book needs no second look', async () => {
  const { library, librarian, request, edit } = await queuedClaim()
  await edit({ title: 'Home: A Novel', authors: 'Morrison, Toni' })
  expect((await library.ask(librarian, 'approve', request)).text).toContain('Stamped: “Home”')
})

test('in the terminal, an approval covers what "queue" last printed', async () => {
  const { library, edit } = await queuedClaim()
  const terminal = terminalOf(library)
  await terminal.succeed('queue')
  await edit(HOMES[1])
  expect(await terminal.run('approve', 'all')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('is not approved'),
  })
  await terminal.succeed('queue')
  await terminal.succeed('approve', 'all')
  expect((await library.one()).text).toContain('Stamped: “Home”')
})

test('"all" in the terminal leaves a claim that came in after "queue"', async () => {
  const { library } = await queuedClaim()
  const terminal = terminalOf(library)
  await terminal.succeed('queue')
  await library.finish(await library.reader('bob'), DUNE)
  const { stdout } = await terminal.run('approve', 'all', '--json')
  expect(JSON.parse(stdout).map(({ outcome }) => outcome)).toEqual(['stamped', 'refused'])
  expect((await library.one()).text).toContain('Stamped: “Home”')
})

test('"reject 2" rejects only number 2, though the list has gone with a reader who was forgotten', async () => {
  const library = await openLibrary(MANUAL)
  const readers = await Promise.all(['ada', 'bob', 'cy', 'dee'].map((name) => library.reader(name)))
  for (const reader of readers) await library.finish(reader)
  const queue = await library.ask(library.librarian, '@bot queue')
  await forgetMe(library, readers[0])
  await library.post(library.librarian, 'reject 2 wrong edition', { replyTo: queue })
  expect(await library.news()).toHaveLength(2)
  const waiting = await terminalOf(library).json('queue')
  expect(waiting.map(({ reader }) => reader)).toEqual([readers[2].did, readers[3].did])
})

test('a number under a post with no numbers decides nothing', async () => {
  const library = await openLibrary(MANUAL)
  const ada = await library.reader('ada')
  for (const book of [DUNE, BELOVED]) await library.logBook(ada, book)
  const request = await library.ask(ada, '@bot I finished Dune and Beloved')
  expect((await library.ask(library.librarian, 'reject 2', request)).text).toContain('nothing has changed')
})

test.each([
  ['the request', (request) => request],
  ["the reader's own post", (request) => request.to],
])('an approval under %s does not cover an edit made while the bot was down', async (_, place) => {
  const { library, librarian, request } = await queuedClaim()
  await library.stop()
  await request.reader.update(request.book.uri, { ...HOMES[1], createdAt: now() })
  await library.post(librarian, 'approve', { replyTo: place(request) })
  await library.start()
  const said = (await texts(library)).join('\n')
  expect(said).toContain('has changed, so it needs another look')
  expect(said).not.toContain('already waiting')
  expect(await library.stamps()).toEqual([])
})

test("under the reader's own post, an approval covers what the bot had said by then", async () => {
  const { library, librarian, request, edit } = await queuedClaim()
  expect((await edit(HOMES[1]))!.text).toMatch(/has changed[^]*Marilynne Robinson/)
  expect((await library.ask(librarian, 'approve', request.to)).text).toContain('Stamped')
})

test('an approval does not cover a doubt of any kind that arose after it was shown', async () => {
  const { library, librarian, request } = await queuedClaim()
  await request.reader.update(request.book.uri, HOMES[0])
  expect((await library.one()).text).toContain('The record has no date')
  expect((await library.ask(librarian, 'approve', request)).text).toContain('is not approved')
})

test('a rejection does not fall on a record that has been put right, and no other edit escapes it', async () => {
  const { library, librarian, request, edit } = await queuedClaim()
  const doubted = await edit(HOMES[1])
  await edit(HOMES[0])
  expect((await library.ask(librarian, 'reject', doubted)).text).toContain('has been corrected')
  await edit({ ...HOMES[0], authors: 'Someone Else' })
  expect((await library.ask(librarian, 'reject', request)).text).toContain("can't stamp")
})

test.each([
  ['revocation', {}, 'revoke'],
  ['rejection', MANUAL, 'reject'],
])('a %s outlasts "forget me"', async (_, options, decision) => {
  const library = await openLibrary(options)
  const ada = await library.reader('ada')
  await library.ask(library.librarian, decision, await library.finish(ada))
  await forgetMe(library, ada)
  await library.restart({ APPROVAL: 'auto' })
  expect((await library.ask(ada, '@bot I finished Dune')).text).toContain('turned this one down before')
  expect(await library.stamps()).toEqual([])
})

test.each(['post', 'terminal', 'desk'])(
  'a revocation by %s takes both stamps of a book that was stamped twice',
  async (door) => {
    const library = await openLibrary()
    const ada = await library.reader('ada')
    const stamped = await library.finish(ada)
    const second = await library.librarian.create('biblio.bond.stamp', {
      list: library.list.uri,
      book: stamped.book.uri,
      createdAt: now(),
    })
    await library.settle()
    if (door === 'post') await library.post(library.librarian, 'revoke', { replyTo: stamped })
    if (door === 'terminal') await terminalOf(library).succeed('revoke', second.uri, '--yes')
    if (door === 'desk') await atDesk(library).post('/desk/revoke', { stamp: second.uri })
    expect((await library.one()).text).toContain('withdrawn the stamp')
    expect(await library.stamps()).toEqual([])
  },
)

test('deleting one of two stamps by hand revokes nothing', async () => {
  const library = await openLibrary()
  const ada = await library.reader('ada')
  const stamped = await library.finish(ada)
  const [first] = await library.stamps()
  await library.librarian.create('biblio.bond.stamp', first.value)
  await library.settle()
  await library.librarian.delete(first.uri)
  await library.settle()
  expect((await terminalOf(library).json('decisions')).map(({ action }) => action)).toEqual(['approve'])
  expect((await library.ask(library.librarian, 'revoke', stamped)).text).toContain('withdrawn the stamp')
})

test.each([
  ['is on the list too', HOMES],
  ['is on no list', [HOMES[0], DUNE]],
])('a record edited into a namesake that %s voids its stamp, until it is edited back', async (_, books) => {
  const library = await openLibrary({ list: { books } })
  const ada = await library.reader('ada')
  const book = await library.logBook(ada, HOMES[0])
  await library.ask(ada, '@bot I finished Home by Toni Morrison')
  for (const [record, valid] of [
    [HOMES[1], 0],
    [HOMES[0], 1],
    [{ title: 'Home: A Novel', authors: 'Morrison, Toni' }, 1],
  ] as const) {
    await ada.update(book.uri, { ...record, createdAt: now() })
    await library.settle()
    expect(await validStamps(library)).toBe(valid)
  }
})

test('a librarian always hears that an approval was refused, however much they have chatted', async () => {
  const { library, librarian, request, edit } = await queuedClaim()
  await edit(HOMES[1])
  for (let count = 0; count < 10; count++) await library.ask(librarian, '@bot help')
  expect((await library.ask(librarian, 'approve', request)).text).toContain('is not approved')
  // That refusal showed nothing, and takes nothing from what the thread has shown.
  expect((await library.ask(librarian, 'approve', request.to)).text).toContain('Stamped')
})
