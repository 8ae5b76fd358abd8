import { expect, test } from 'vitest'
import { BELOVED, DUNE, EARTHSEA, inDays, openLibrary } from './library.ts'

const EMMA = { title: 'Emma', authors: 'Jane Austen' }

test("a stranger's list is not served though it names us, until config/ adopts it", async () => {
  const library = await openLibrary()
  const [partner, ada] = await Promise.all([library.reader('partner'), library.reader()])
  const fields = { title: 'Austen', books: [EMMA], librarians: [library.librarian.did, library.account.did] }
  const list = await library.publishList(fields, 'biblio.bond.list', partner)
  await library.logBook(ada, EMMA)
  await library.logBook(partner, { ...EMMA, lists: [list.uri] })
  expect(await library.stamps()).toEqual([])
  await partner.delete((await partner.records('biblio.bond.book'))[0]!.uri)
  expect((await library.ask(ada, '@bot I finished Emma')).text).toContain("can't find that book")

  library.writeConfig('policy.yaml', `adopt:\n  - ${list.uri.replace(partner.did, partner.handle)}`)
  await library.restart()
  expect((await library.ask(ada, '@bot I finished Emma')).text).toContain('Austen is complete')
  expect(await library.stamps()).toMatchObject([{ value: { list: list.uri } }])
})

test('every page of lists is loaded, in old shapes too, past broken ones', async () => {
  const library = await openLibrary({ list: false, start: false })
  const { librarian } = library
  const old = {
    name: 'Old Shape',
    librarians: [librarian.did],
    books: [{ title: 'Emma', author: 'Jane Austen' }, 7],
    duedate: '2099-03-01',
  }
  await librarian.create('biblio.bond.list', old)
  await librarian.createMany('biblio.bond.list', [
    ...Array(20).fill({ books: 'none', duedate: 5 }),
    { ...old, duedate: 'soon' },
  ])
  await library.start()
  expect((await library.ask(await library.reader(), '@bot lists')).text).toContain(
    'Open now:\n• Old Shape: 1 book, due 1 March 2099\n',
  )
})

test('stamps and waiting claims follow their books through an edit', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  await library.finish(ada)
  await library.ask(ada, '@bot I finished Beloved')
  await library.editList({
    books: [EMMA, BELOVED, EARTHSEA, { title: 'Dune (Dune, #1)', authors: 'Herbert, Frank' }, EMMA],
  })
  expect((await library.ask(ada, '@bot I finished Dune')).text).toContain('already stamped: 1 of 4')
  await library.logBook(ada, BELOVED)
  expect((await library.one()).text).toContain('2 of 4')
})

test("a claim outlives a correction of its book's author, and its book's brief absence", async () => {
  const library = await openLibrary({ list: { books: [{ ...DUNE, authors: 'Brian Herbert' }, BELOVED] } })
  const ada = await library.reader()
  expect((await library.finish(ada)).text).toContain('the list has Brian Herbert')
  await library.ask(ada, '@bot I finished Beloved')
  await library.editList({ books: [DUNE, EMMA] })
  expect((await library.one()).text).toContain('Stamped: “Dune”')
  await library.editList({ books: [DUNE, EMMA, BELOVED] })
  await library.logBook(ada, BELOVED)
  expect((await library.one()).text).toContain('2 of 3')
})

test('a deleted list takes no more claims, and its waiting ones end', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  await library.ask(ada, '@bot I finished Dune')
  await library.librarian.delete(library.list.uri)
  await library.logBook(ada, DUNE)
  expect((await library.ask(ada, '@bot I finished Dune')).text).toContain('No list is open')
  expect(await library.stamps()).toEqual([])
})

test('a slip in LIBRARIANS costs no claim', async () => {
  const library = await openLibrary({ signing: 'co-librarian', env: { APPROVAL: 'manual' } })
  const queued = await library.finish(await library.reader())
  await library.restart({ LIBRARIANS: (await library.reader('mistake')).handle })
  await library.restart({ LIBRARIANS: library.librarian.handle })
  await library.silence()
  expect((await library.ask(library.librarian, 'approve', queued)).text).toContain('Stamped')
})

test('config/ sets the approval mode of one list', async () => {
  const library = await openLibrary({ config: { 'policy.yaml': 'lists:\n  austen:\n    approval: manual' } })
  await library.publishList({ title: 'Austen', books: [EMMA], duedate: inDays(40) })
  const ada = await library.reader()
  expect((await library.finish(ada, EMMA)).text).toContain('with the librarian')
  expect((await library.finish(ada, DUNE)).text).toContain('Stamped')
})
