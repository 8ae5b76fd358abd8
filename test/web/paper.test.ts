import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { listPath } from '../../src/core/posts/page-links.ts'
import { DAY } from '../../src/core/time.ts'
import { prune } from '../../src/library/prune.ts'
import { drawPrizes } from '../../src/library/reports/prize-draw.ts'
import { reportOn } from '../../src/library/reports/report.ts'
import { terminalOf } from '../cli/terminal.ts'
import { bingo } from '../conversation/challenges.ts'
import { BELOVED, type LibraryOptions, openLibrary } from '../conversation/library.ts'
import { atDesk, fieldIn, get, noticeIn, wordsIn } from './visitor.ts'

const [NAME, CARD] = ['Demo Paperson', '021234000123456']

async function withPaper(options: LibraryOptions = {}) {
  const library = await openLibrary(options)
  const path = `/desk${listPath(library.list.uri)}`
  const note = async (fields) => noticeIn(await atDesk(library).post(`${path}/paper`, fields))
  const list = () => library.ctx.lists.get(library.list.uri)!
  const onDisk = () =>
    readdirSync(library.env.DATA_DIR!).filter(
      (name) => name.startsWith('biblio-bot.sqlite') && !name.endsWith('-shm'),
    )
  const isStored = (text: string) =>
    onDisk().some((name) => readFileSync(join(library.env.DATA_DIR!, name)).includes(text))
  return {
    library,
    desk: atDesk(library),
    path,
    note,
    list,
    isStored,
    report: () => reportOn(library.ctx, list()),
  }
}

it('counts paper readers apart in the report, and with the others in the draw, in both doors', async () => {
  const { library, desk, path, note } = await withPaper()
  const ada = await library.reader('ada')
  await library.finish(ada)
  await note({ name: NAME, books: '3' })
  await note({ name: CARD, books: '1' })
  const page = wordsIn((await desk.get(path)).body)
  expect(page).toContain('Participants 1 2 3 Completions 0 1 1 Books read 1 4 5')
  for (const name of [NAME, ada.handle]) expect(page).not.toContain(name)
  expect((await desk.get(`${path}/report.csv`)).body).toMatch(
    /Paper books\r\nWinter Reads,Dune,Frank Herbert,1,1,0,1,0,2,1,4\r\n/,
  )
  expect((await desk.get(`${path}/report.csv?names=yes`)).body).toContain(
    `Winter Reads,Paper: ${CARD},,1,no,`,
  )

  const { json } = terminalOf(library)
  const [report] = await json('report')
  expect(report).toMatchObject({
    participants: 1,
    stamps: 1,
    paper: { participants: 2, finishers: 1, books: 4 },
  })
  expect(JSON.stringify(report)).not.toContain(NAME)
  const drawn = await json('draw', '--winners', '3', '--tickets', 'per-book', '--seed', 'fair')
  expect(drawn).toMatchObject({ eligible: 3, tickets: 5 })
  expect(drawn.winners).toContainEqual({ did: null, handle: null, paper: NAME, stamps: 3, mayBeNamed: false })
  const atTheDesk = wordsIn(
    (await desk.get(`${path}/draw?winners=3&stamps=1&tickets=per-book&seed=fair`)).body,
  )
  expect(atTheDesk).toMatch(new RegExp(drawn.winners.map(({ paper, handle }) => paper ?? handle).join('.*')))
  expect((await json('draw', '--finishers')).winners).toMatchObject([{ paper: NAME }])
})

it('lets nothing of them reach a public page, the API or the network', async () => {
  const { library, path, note } = await withPaper()
  const paths = ['/', listPath(library.list.uri), '/api/lists', '/api/stamps', '/api/bonds']
  const everything = () => Promise.all(paths.map(async (one) => (await get(library, one)).body))
  const before = await everything()
  await note({ name: NAME, books: '3' })
  expect(await everything()).toEqual(before)
  const outsider = await library.reader('outsider')
  await library.publishList({ title: 'Other', librarians: [outsider.did], duedate: '2099-01-01' })
  for (const page of ['/paper', '/print/certificate?paper=1']) {
    expect((await get(library, path + page)).status).toBe(303)
    expect((await atDesk(library, outsider.did).get(path + page)).status).toBe(404)
  }
  await library.pass(31 * DAY)
  expect((await library.one()).text).not.toMatch(/Paperson|[1-9] (reader|stamp)/)
})

it('takes each once, with figures that can be true, and lets staff correct them', async () => {
  const { note, report, desk, path } = await withPaper()
  await note({ name: NAME, books: '1' })
  expect(await note({ name: ' demo  PAPERSON', books: '2' })).toContain('noted already, with 1 book')
  for (const books of ['', '0', '4', '1.5', 'two'])
    expect(await note({ name: CARD, books })).toContain('from 1 to 3')
  expect(await note({ name: '\u200b', books: '1' })).toContain('Give a name')
  expect((await desk.get(`${path}/print/certificate?paper=1`)).status).toBe(404)
  const id = fieldIn((await desk.post(`${path}/paper`, { find: 'paperson' })).body, 'id')
  await note({ id, [`name-${id}`]: NAME, [`books-${id}`]: '3' })
  expect(report().paper).toEqual({ participants: 1, finishers: 1, books: 3 })
  expect(wordsIn((await desk.get(`${path}/print/certificate?paper=${id}`)).body)).toMatch(
    /Paperson has completed Winter Reads by reading 3 books/,
  )
  await note({ id, remove: 'yes' })
  expect(report().paper.participants).toBe(0)
})

it('gives a ticket for each line of a paper card, and a full card all of them', async () => {
  const { library, note, list } = await withPaper({ list: bingo() })
  await note({ name: NAME, books: '5', lines: '2' })
  await note({ name: CARD, books: '9' })
  await note({ name: 'Demo Nolines', books: '2' })
  expect(drawPrizes(library.ctx, list(), { winners: 5, minStamps: 1, tickets: 'per-line' })).toMatchObject({
    eligible: 2,
    tickets: 10,
  })
})

it('erases their names from the disk and keeps the figures, on request or long after the end', async () => {
  const { library, desk, path, note, list, report, isStored } = await withPaper({
    config: { 'policy.yaml': 'notices:\n  wrap-up: off\n  week-left: off' },
  })
  await note({ name: NAME, books: '3' })
  expect(isStored(NAME)).toBe(true)
  await desk.post(`${path}/paper/erase`, {})
  expect(isStored(NAME)).toBe(false)
  expect(report().paper).toEqual({ participants: 1, finishers: 1, books: 3 })
  expect(drawPrizes(library.ctx, list(), { winners: 1, minStamps: 1 }).eligible).toBe(0)

  await note({ name: CARD, books: '1' })
  for (const [days, isKept] of [
    [429, true],
    [2, false],
  ] as const) {
    await library.pass(days * DAY)
    prune(library.ctx)
    expect(isStored(CARD)).toBe(isKept)
  }
})

it("counts stamps by the library's weeks, empty ones too", async () => {
  const { library, report } = await withPaper({ env: { TIMEZONE: 'Pacific/Auckland' } })
  const ada = await library.reader('ada')
  await library.finish(ada)
  await library.pass(14 * DAY)
  await library.finish(ada, BELOVED)
  const { weeks } = report()
  expect(weeks.map(({ stamps }) => stamps)).toEqual([1, 0, 1])
  expect(weeks.map(({ from }) => new Date(from).getUTCDay())).toEqual([1, 1, 1])

  // Monday, half past midnight there, is still Sunday in UTC.
  const monday = Date.parse(`${weeks[1]!.from}T00:30+12:00`)
  library.ctx.db.run('UPDATE stamps SET createdAt = ? WHERE id = 1', monday)
  expect(report().weeks.map(({ stamps }) => stamps)).toEqual([0, 1, 1])
  library.ctx.db.run('UPDATE stamps SET createdAt = iif(id = 1, 0, 4e12)')
  expect(report().weeks.flatMap(({ stamps }, index) => (stamps ? [index] : []))).toEqual([0, 105])
})
