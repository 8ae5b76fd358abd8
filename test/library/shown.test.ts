import { expect, test } from 'vitest'
import { terminalOf } from '../cli/terminal.ts'
import { BELOVED, DUNE, HOMES, inDays, openLibrary } from '../conversation/library.ts'

async function queuedClaim() {
  const library = await openLibrary({ env: { APPROVAL: 'manual' }, list: { books: [HOMES[0], DUNE] } })
  const ada = await library.reader('ada')
  const request = await library.finish(ada, HOMES[0])
  async function edit(book: object) {
    await ada.update(request.book.uri, { ...book, createdAt: inDays(0) })
    return (await library.news()).at(-1)
  }
  return { library, librarian: library.librarian, request, edit }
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
