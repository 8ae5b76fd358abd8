import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { MINUTE } from '../../src/core/time.ts'
import { mayName } from '../../src/library/readers/naming.ts'
import { BELOVED, DUNE, openLibrary } from './library.ts'

test('after a confirmation, their data, their stamps and the posts about them are gone', async () => {
  const library = await openLibrary()
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await library.finish(ada)
  const bens = await library.finish(ben)
  await library.ask(ada, '@bot I finished Beloved')
  await library.ask(ada, '@bot remind me')
  await library.pass(5 * MINUTE)
  await library.one()
  expect((await library.ask(ben, '@bot bonds')).text).toContain(ada.handle)

  const confirm = await library.ask(ada, '@bot forget me')
  await library.ignored(ben, 'yes', confirm)
  expect(await library.stamps()).toHaveLength(2)
  const last = await library.ask(ada, 'yes', confirm)
  expect(last.text).toMatch(/^Done\./)
  expect(await library.stamps()).toMatchObject([{ value: { book: bens.book.uri } }])
  expect((await library.posts()).map(({ uri }) => uri)).toEqual([bens.uri, last.uri])

  // The restart replays their last posts and records.
  await library.restart()
  await library.stop()
  const data = library.env.DATA_DIR!
  const stored = readdirSync(data)
    .map((file) => readFileSync(join(data, file), 'latin1'))
    .join()
  expect(stored).toContain(ben.did)
  expect(stored).not.toContain(ada.did)
  expect(stored).not.toContain(ada.handle)

  await library.start()
  await library.logBook(ada, BELOVED)
  expect(await library.stamps()).toHaveLength(1)
})

test('anything but a yes deletes nothing', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  await library.finish(ada)
  const confirm = await library.ask(ada, '@bot forget me')
  expect((await library.ask(ada, 'no, wait', confirm)).text).toBe('Nothing has been deleted.')
  expect(await library.stamps()).toHaveLength(1)
})

test("a stamp that a librarian made by hand is not the bot's to delete, and it says so", async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  await library.librarian.create('biblio.bond.stamp', {
    list: library.list.uri,
    book: (await library.logBook(ada, DUNE)).uri,
  })
  const last = await library.ask(ada, 'Yes please', await library.ask(ada, '@bot forget me'))
  expect(last.text).toContain('1 stamp is not mine to delete')
  await library.ignored(ada, 'Thanks!', last)
  expect(mayName(library.ctx, ada.did, [])).toBe(false)
  expect(await library.stamps()).toHaveLength(1)
})
