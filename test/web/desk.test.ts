import writeXlsx from 'write-excel-file/node'
import { expect, it } from 'vitest'
import * as decisions from '../../src/adapters/store/decisions.ts'
import { listPath } from '../../src/core/posts/page-links.ts'
import { HOUR } from '../../src/core/time.ts'
import { BELOVED, DUNE, openLibrary } from '../conversation/library.ts'
import { serverError } from '../network/proxy.ts'
import { stampByHand } from './showcase.ts'
import { atDesk, fieldIn, wordsIn } from './visitor.ts'

const MANUAL = { env: { APPROVAL: 'manual' } }
const NEW_LIST = { title: 'Spring', due: '31 March' }

it('shows a librarian only the lists that name them, and lets them decide only there', async () => {
  const library = await openLibrary(MANUAL)
  const [guest, reader] = [await library.reader('guest'), await library.reader()]
  await library.publishList({
    title: 'Guests',
    books: [{ title: 'Emma', authors: 'Jane Austen' }],
    librarians: [guest.did],
  })
  await library.finish(reader, DUNE)
  const { stamp } = await stampByHand(library, BELOVED)
  const shown = fieldIn((await atDesk(library).get('/desk')).body, 'shown')

  const desk = atDesk(library, guest.did)
  for (const path of ['', '/stamps', '/lists', '/health']) {
    const { status, body } = await desk.get(`/desk${path}`)
    expect(status).toBe(200)
    expect(body).not.toMatch(new RegExp(`Dune|Beloved|Winter|${reader.did}`))
  }
  for (const path of ['', '/report.csv?names=yes', '/draw?winners=1&stamps=1'])
    expect((await desk.get(`/desk${listPath(library.list.uri)}${path}`)).status).toBe(404)
  for (const action of ['approve', 'reject', 'revoke', 'lists/new', 'lists/publish'])
    expect(
      (
        await desk.post(`/desk/${action}`, {
          claim: '1',
          shown,
          stamp: stamp.uri,
          ...NEW_LIST,
          books: 'Emma',
        })
      ).status,
    ).toBe(403)
  expect(decisions.all(library.ctx.db)).toEqual([])
})

it('ends a session when its librarian is taken off the lists, or its time is up', async () => {
  const library = await openLibrary()
  const guest = await library.reader('guest')
  await library.editList({ librarians: [library.librarian.did, guest.did] })
  const [guests, own] = [atDesk(library, guest.did), atDesk(library)]
  expect((await guests.get('/desk')).status).toBe(200)
  await library.editList({ librarians: [library.librarian.did] })
  expect((await guests.get('/desk')).status).toBe(303)
  expect((await guests.post('/desk/reject', { claim: '1' })).status).toBe(401)
  expect((await own.get('/desk/')).status).toBe(301)
  await library.pass(2 * HOUR)
  expect((await own.get('/desk')).status).toBe(303)
})

it('lets the first decision stand, and approves only the record that was shown', async () => {
  const library = await openLibrary(MANUAL)
  const reader = await library.reader()
  const { book } = await library.finish(reader)
  const desk = atDesk(library)
  const stale = { claim: '1', shown: fieldIn((await desk.get('/desk')).body, 'shown') }
  await reader.update(book.uri, {
    title: 'Dune',
    authors: 'Someone Else',
    createdAt: new Date().toISOString(),
  })
  await library.one()
  const again = await desk.post('/desk/approve', stale)
  expect(again.body).toContain('has changed their book record')

  await desk.post('/desk/reject', { claim: '1' })
  await library.one()
  const late = await desk.post('/desk/approve', { claim: '1', shown: fieldIn(again.body, 'shown') })
  expect(late.body).toContain('the first decision stands')
  for (const claim of ['', 'x', '99'])
    expect((await desk.post('/desk/approve', { claim })).body).toContain('That claim is gone')
  expect(await library.stamps()).toEqual([])
})

it("shows the queue while a reader's server is down", async () => {
  const library = await openLibrary(MANUAL)
  await library.finish(await library.reader())
  library.network.proxy.add('com.atproto.repo.getRecord', { hang: true })
  expect((await atDesk(library).get('/desk')).body).toContain('Its text could not be fetched')
})

it('reads pasted cells and a workbook alike, and publishes once for a double click', async () => {
  const library = await openLibrary({ list: false })
  const desk = atDesk(library)
  const rows = [
    ['Title', 'Author'],
    ['Dune', 'Frank Herbert'],
    ['Beloved', 'Toni Morrison'],
  ]
  const file = new File([new Uint8Array(await writeXlsx(rows).toBuffer())], 'books.xlsx')
  const pasted = await desk.post('/desk/lists/new', {
    ...NEW_LIST,
    books: rows.map((row) => row.join('\t')).join('\r\n'),
  })
  const draft = fieldIn((await desk.post('/desk/lists/new', { ...NEW_LIST, file })).body, 'draft')
  for (const json of [draft, fieldIn(pasted.body, 'draft')])
    expect(JSON.parse(json).books).toEqual([DUNE, BELOVED])

  const outage = library.network.proxy.add('com.atproto.repo.putRecord', { answer: serverError })
  const failed = await desk.post('/desk/lists/publish', { draft })
  expect([failed.status, fieldIn(failed.body, 'draft')]).toEqual([400, draft])
  outage.remove()
  await Promise.all([1, 2].map(() => desk.post('/desk/lists/publish', { draft, announce: 'on' })))
  expect(await library.librarian.records('biblio.bond.list')).toHaveLength(1)
  expect((await library.one()).text).toContain('A new reading list: Spring')
})

it('names what is wrong with a new list, and keeps what was typed', async () => {
  const library = await openLibrary({ list: false })
  const desk = atDesk(library)
  const typed = { ...NEW_LIST, books: 'Emma by Jane Austen', description: 'Kept </textarea>' }
  for (const [change, complaint] of [
    [{ due: '3/4/2099' }, '3 April'],
    [{ due: '1 March 2020' }, 'has already passed'],
    [{ title: ' ' }, 'A list needs a title'],
    [{ books: '' }, 'The list has no books'],
    [{ file: new File(['Dune'], 'books.txt') }, 'both typed books and a file'],
    [{ books: '', file: new File(['%PDF-1.7\n'], 'books.pdf') }, 'PDF'],
  ] as const) {
    const { status, body } = await desk.post('/desk/lists/new', { ...typed, ...change })
    expect([status, wordsIn(body)]).toEqual([400, expect.stringContaining(complaint)])
    expect(body).toContain('>Kept &lt;/textarea&gt;</textarea')
  }
  expect((await desk.post('/desk/lists/publish', { draft: '{"title":1}' })).status).toBe(400)
})

it('finds stamps by reader, and repeats a draw from its seed', async () => {
  const library = await openLibrary()
  const readers = []
  for (let n = 0; n < 4; n++) readers.push((await stampByHand(library, DUNE)).reader)
  const desk = atDesk(library)
  const found = (await desk.get(`/desk/stamps?reader=@${readers[1]!.handle}`)).body
  expect(readers.map(({ did }) => found.includes(did))).toEqual([false, true, false, false])

  const draw = `/desk${listPath(library.list.uri)}/draw`
  const seeded = draw + (await desk.get(`${draw}?winners=2&stamps=1`)).headers.location
  const { body } = await desk.get(seeded)
  expect(readers.filter(({ did }) => body.includes(did))).toHaveLength(2)
  expect(body).toContain('ask before naming them in public')
  expect((await desk.get(seeded)).body).toBe(body)
  expect((await desk.get(`${draw}?winners=1&stamps=2&seed=x`)).body).toContain('No winner')
  expect((await desk.get(`${draw}?winners=-1&stamps=1`)).status).toBe(400)
})
