import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { databasePath } from '../../src/adapters/store/database.ts'
import { DAY, HOUR, MINUTE } from '../../src/core/time.ts'
import { prune } from '../../src/library/prune.ts'
import { BELOVED, DUNE, EARTHSEA, type Library, openLibrary } from '../conversation/library.ts'
import { rateLimited, serverError } from '../network/proxy.ts'
import { claim, expectStamped, reconcileAfter, STAMPS, writesTo } from './trouble.ts'

/** Returns the way to go back to this moment, as docs/operations.md describes it. */
async function backUp(library: Library) {
  const [folder, copy] = [library.env.DATA_DIR!, join(library.folder, 'backup.sqlite')]
  await library.ctx.db.backup(copy)
  return async () => {
    await library.stop()
    rmSync(folder, { recursive: true })
    mkdirSync(folder)
    copyFileSync(copy, databasePath(folder))
    await library.start()
  }
}

const rowsIn = (library: Library, table: string) => library.ctx.db.count(`SELECT count(*) FROM ${table}`)

test.each(['login', 'co-librarian'] as const)(
  'a lost database causes no second stamp, reply or announcement (%s)',
  async (signing) => {
    const library = await openLibrary({ signing })
    const [ada, ben] = await Promise.all([library.reader(), library.reader()])
    for (const reader of [ada, ben]) await library.finish(reader)
    await library.pass(6 * MINUTE)
    await library.one()
    await library.stop()
    await library.pass(-6 * MINUTE)
    rmSync(library.env.DATA_DIR!, { recursive: true })
    // The claim comes before the stamps could be read.
    const outage = library.network.proxy.add(({ query }) => query.collection === STAMPS, {
      answer: serverError,
    })
    await library.start()
    await library.ignored(ada, '@bot I finished Dune')
    outage.remove()
    await library.pass(6 * MINUTE)
    expect((await library.one()).text).toContain('already stamped')
    expect(await library.stamps()).toHaveLength(2)
  },
)

test('an old backup repeats no stamp, reply or announcement, and gets back the claims made since', async () => {
  const library = await openLibrary({ env: { ANNOUNCE_DELAY_SECONDS: '0' } })
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await library.finish(ada)
  const restore = await backUp(library)
  await claim(library, ben)
  expect(await library.news()).toHaveLength(2)
  await library.ask(ben, '@bot progress')
  await library.ask(ben, '@bot I finished Beloved')
  const queued = await library.finish(ada, { ...EARTHSEA, authors: 'Imogen Sands' })
  await restore()
  await library.silence()
  expect(await library.stamps()).toHaveLength(2)

  await library.logBook(ben, BELOVED)
  expect((await library.one()).text).toContain('Stamped: “Beloved”')
  expect((await library.ask(library.librarian, 'approve', queued)).text).toContain('2 of 3')
  expect(await library.stamps()).toHaveLength(4)
})

test('a backup with a stamp still in its outbox, or a claim still queued, makes no second stamp', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  const queued = await library.finish(ada, { ...BELOVED, authors: 'Imogen Sands' })
  library.network.proxy.add(writesTo(STAMPS), { answer: rateLimited(60), times: 1 })
  await claim(library, ada)
  await library.silence()
  const restore = await backUp(library)
  await library.pass(2 * MINUTE)
  await library.one()
  await library.ask(library.librarian, 'approve', queued)
  await restore()
  await library.pass(HOUR)
  expect(await library.stamps()).toHaveLength(2)
})

test.each(['auto', 'manual'])(
  'a stamp that was issued (%s) and revoked since the backup is not issued again',
  async (APPROVAL) => {
    const library = await openLibrary({ env: { APPROVAL } })
    const ada = await library.reader()
    const restore = await backUp(library)
    const { to: post } = await library.finish(ada)
    if (APPROVAL === 'manual') await library.ask(library.librarian, 'approve', post)
    await library.librarian.delete((await library.stamps())[0].uri)
    await library.settle()
    await restore()
    await library.news()
    expect((await library.ask(library.librarian, '@bot queue')).text).toContain('(turned down before)')
    expect(await library.stamps()).toEqual([])
  },
)

test('a damaged database is named, with the remedy', async () => {
  const library = await openLibrary({ start: false })
  mkdirSync(library.env.DATA_DIR!)
  writeFileSync(databasePath(library.env.DATA_DIR!), 'not a database'.repeat(100))
  await expect(library.start()).rejects.toThrow(/is damaged: restore a backup/)
})

test('old rows are pruned, while unfinished work stays and a replay still changes nothing', async () => {
  const library = await openLibrary({ list: { duedate: '2099-01-01' } })
  const ada = await library.reader()
  await library.finish(ada)
  await library.ask(ada, '@bot I finished Beloved')
  expect([rowsIn(library, 'inbox'), rowsIn(library, 'outbox')]).not.toContain(0)
  await library.pass(36 * DAY)
  prune(library.ctx)
  expect([rowsIn(library, 'inbox'), rowsIn(library, 'outbox')]).toEqual([0, 0])
  library.network.bridge.replay()
  await library.silence()
  await library.logBook(ada, BELOVED)
  expect((await library.one()).text).toContain('2 of 3')
})

test('a claim outlives the job that waited three months for its server', async () => {
  const library = await openLibrary({ list: { duedate: '2099-01-01' } })
  const ada = await library.reader()
  const outage = library.network.proxy.add(({ query }) => query.repo === ada.did, { answer: serverError })
  await claim(library, ada, DUNE)
  await library.settle()
  await library.pass(91 * DAY)
  expect((await library.one()).text).toContain('Your claim is safe')
  prune(library.ctx)
  expect(rowsIn(library, "inbox WHERE kind = 'check'")).toBe(0)
  outage.remove()
  await reconcileAfter(library, MINUTE)
  await expectStamped(library)
})

test('a job that keeps failing is set aside until a restart; a recurring one is never set aside', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  const broken = vi.spyOn(library.ctx.repos, 'pages').mockImplementation(() => JSON.parse('{'))
  await claim(library, ada)
  for (let round = 0; round < 10; round++) await reconcileAfter(library, HOUR)
  expect(await (await fetch(`${library.url}/metrics`)).text()).toContain('inbox_jobs{state="failed"} 1\n')
  broken.mockRestore()
  await library.restart()
  await expectStamped(library)
  expect(library.errors.splice(0).join()).toContain('a job failed')
})
