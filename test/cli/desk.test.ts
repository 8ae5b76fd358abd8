import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { openDatabase } from '../../src/adapters/store/database.ts'
import * as state from '../../src/adapters/store/state.ts'
import { BELOVED, openLibrary } from '../conversation/library.ts'
import { serverError } from '../network/proxy.ts'
import { terminalOf } from './terminal.ts'

const MANUAL = { env: { APPROVAL: 'manual' } }

it('approves, rejects and revokes while the bot runs', async () => {
  const library = await openLibrary(MANUAL)
  const { json, run, refusal } = terminalOf(library)
  const ada = await library.reader('ada')
  await library.finish(ada)
  await library.finish(ada, BELOVED)

  expect(await refusal('approve', '1', '99')).toContain('no claim 99')
  expect(await refusal('approve', '1', '--as', ada.handle)).toContain('own accounts')
  expect(await json('reject', '1', '--reason', 'Abridged')).toMatchObject([
    { outcome: 'rejected', title: 'Dune' },
  ])
  expect((await library.one()).text).toContain('Abridged')
  expect(await json('queue')).toMatchObject([{ number: 2, handle: ada.handle, title: 'Beloved' }])

  const { code, stdout } = await run('approve', '1', '2', '--json')
  const [refused, approved] = JSON.parse(stdout)
  expect([code, refused.outcome, approved.outcome]).toEqual([1, 'refused', 'stamped'])
  expect(await library.stamps()).toMatchObject([{ uri: approved.stamp }])
  expect((await library.one()).text).toContain('Stamped')

  expect(await json('revoke', `@${ada.handle}`, 'beloved')).toMatchObject([{ outcome: 'revoked' }])
  expect(await library.stamps()).toEqual([])
  expect((await library.one()).text).toContain('withdrawn')
  expect((await run('decisions')).stdout).toContain(
    `${library.librarian.handle} rejected Dune by Frank Herbert for ${ada.handle}: Abridged`,
  )
  expect((await json('decisions')).map(({ action, decidedBy, via }) => [action, decidedBy, via])).toEqual(
    ['reject', 'approve', 'revoke'].map((action) => [action, library.librarian.did, 'terminal']),
  )
})

it('does the work itself when no bot runs, once, even from two terminals', async () => {
  const library = await openLibrary(MANUAL)
  const { run } = terminalOf(library)
  const ada = await library.reader('ada')
  await library.finish(ada)
  const { book } = await library.finish(ada, BELOVED)
  await library.stop()
  await ada.delete(book.uri)

  const outcomes = await Promise.all([run('approve', 'all', '--json'), run('approve', '1-2', '--json')])
  const told = outcomes.flatMap(({ stdout }) => JSON.parse(stdout || '[]')).map(({ outcome }) => outcome)
  expect(told.filter((outcome) => outcome !== 'refused')).toEqual(['stamped', 'not-stamped'])
  expect(await library.stamps()).toHaveLength(1)
  expect((await library.news()).map(({ text }) => text).join()).toContain('Stamped')
  await library.start()
  expect(await library.stamps()).toHaveLength(1)
})

it('says so when the stamp cannot be written yet, and the bot writes it later', async () => {
  const library = await openLibrary(MANUAL)
  await library.finish(await library.reader())
  await library.stop()
  const outage = library.network.proxy.add('com.atproto.repo.putRecord', { answer: serverError })
  expect(await terminalOf(library).run('approve', '1')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('not stamped yet'),
  })
  outage.remove()
  await library.start()
  expect(await library.stamps()).toHaveLength(1)
  expect((await library.one()).text).toContain('Stamped')
})

it('reports, draws and revokes on a lost database, and only revoking writes', async () => {
  const library = await openLibrary()
  const { json, refusal } = terminalOf(library)
  const [ada, ben] = [await library.reader('ada'), await library.reader('ben')]
  await library.finish(ada)
  await library.finish(ada, BELOVED)
  await library.finish(ben)
  const [report, draw] = [await json('report'), await json('draw', '--seed', '7')]
  expect(report).toMatchObject([{ participants: 2, finishers: 0, stamps: 3, bonds: 1 }])
  expect(JSON.stringify(report)).not.toMatch(new RegExp(`${ada.did}|${ada.handle}`))
  await library.stop()
  rmSync(library.env.DATA_DIR!, { recursive: true })

  const outage = library.network.proxy.add((call) => call.query.collection === 'biblio.bond.stamp', {
    answer: serverError,
  })
  expect(await refusal('draw')).toContain('stamps have not been read')
  outage.remove()
  expect(await json('report')).toEqual(report)
  expect((await json('draw', '--seed', '7')).winners[0].did).toBe(draw.winners[0].did)
  await library.silence()
  await json('revoke', (await library.stamps())[0]!.uri)
  expect(await library.stamps()).toHaveLength(2)
  const db = openDatabase(library.env.DATA_DIR!)
  expect(state.get(db, 'first-start')).toBeUndefined()
  db.close()
})

it('backs up a running bot privately, and overwrites nothing unasked', async () => {
  const library = await openLibrary(MANUAL)
  const { json, refusal } = terminalOf(library)
  await library.finish(await library.reader())
  const { path } = await json('backup', 'copy.sqlite')
  expect(statSync(path).mode & 0o777).toBe(0o600)
  const copy = new Sqlite(path)
  expect(copy.prepare('SELECT state FROM claims').all()).toEqual([{ state: 'queued' }])
  copy.close()
  expect(await refusal('backup', 'copy.sqlite')).toContain('--force')
  expect(await refusal('backup', join('data', 'biblio-bot.sqlite'), '--force')).toContain('database itself')
  expect(await refusal('report', '--csv', 'copy.sqlite')).toContain('is not a report')
})
