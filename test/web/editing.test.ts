import { describe, expect, it } from 'vitest'
import { listPath } from '../../src/core/posts/page-links.ts'
import { DAY } from '../../src/core/time.ts'
import { fieldsFrom } from '../../src/web/desk/challenge/edit-form.ts'
import { marksOf } from '../../src/web/desk/challenge/untouched.ts'
import { anyBooks, bingo, KINDRED, openChallenge, SQUARES } from '../conversation/challenges.ts'
import { BELOVED, DUNE, EARTHSEA, inDays, type Library, openLibrary } from '../conversation/library.ts'
import { atDesk, fieldIn, json, noticeIn, read, wordsIn } from './visitor.ts'

/** Titles that a reader of typed lists would divide, or strip of their numbers. */
const AWKWARD = [
  { title: 'Death by Water', authors: '' },
  { title: '1. Mose - Genesis', authors: 'Demo Author, Jr.\tDemo; Other' },
]

/** Sends the whole form as a browser would, with these fields changed. */
function editorOf(library: Library, did?: string) {
  const desk = atDesk(library, did)
  const path = `/desk${listPath(library.list.uri)}`
  const list = () => library.ctx.lists.get(library.list.uri)!
  const open = (page: string) => {
    const start = { ...fieldsFrom(list(), 'UTC'), ...(page === '/copy' && { due: '', from: '' }) }
    return (fields = {}) => desk.post(path + page, { ...start, untouched: marksOf(start), ...fields })
  }
  const send = (page: string, fields = {}) => open(page)(fields)
  const save = (preview) => desk.post(`${path}/save`, { edit: fieldIn(preview.body, 'edit') })
  const records = async () => (await library.librarian.records('biblio.bond.list')).map(({ value }) => value)
  const idOf = (title: string) => list().slots.find(({ book }) => book.title === title)!.id
  return {
    desk,
    path,
    open,
    send,
    save,
    records,
    idOf,
    edit: async (fields) => save(await send('/edit', fields)),
  }
}

describe('an edit at the desk', () => {
  it('shows what it would do, and then changes that and nothing else', async () => {
    const library = await openLibrary({ list: { books: [DUNE, ...AWKWARD], extra: 'kept' } })
    const { send, save, records, idOf } = editorOf(library)
    expect(noticeIn(await send('/edit'))).toContain('nothing to save')
    const preview = await send('/edit', {
      title: 'Spring Reads',
      [`authors-${idOf('Dune')}`]: 'Frank P. Herbert',
      books: 'Beloved by Toni Morrison',
    })
    for (const line of [
      'Title: "Spring Reads" (was "Winter Reads")',
      'Add book: Beloved by Toni Morrison',
      'Every stamp stays valid',
    ])
      expect(wordsIn(preview.body)).toContain(line)
    expect(await records()).toMatchObject([library.list.record])

    const [first, second] = await Promise.all([save(preview), save(preview)])
    expect([first.status, second.status]).toEqual([200, 200])
    const books = [{ ...DUNE, authors: 'Frank P. Herbert' }, ...AWKWARD, BELOVED]
    expect(await records()).toMatchObject([{ ...library.list.record, title: 'Spring Reads', books }])
    expect((await library.finish(await library.reader(), BELOVED)).text).toContain('1 of 4 on Spring Reads')
  })

  it('warns of stamps and claims that it would end, and can be taken back', async () => {
    const library = await openLibrary()
    const { send, save, idOf } = editorOf(library)
    const valid = async () => (await json(library, '/api/stamps')).stamps.length
    await library.finish(await library.reader('ada'))
    await library.ask(await library.reader('ben'), '@bot I finished Dune')
    const preview = await send('/edit', { [`title-${idOf('Dune')}`]: '' })
    expect(wordsIn(preview.body)).toMatch(/1 stamp will no longer be valid.*1 open claim will end/)
    await save(preview)
    expect(await valid()).toBe(0)
    const back = await send('/edit', { books: 'Dune by Frank Herbert' })
    expect(wordsIn(back.body)).toContain('1 stamp will count again')
    await save(back)
    expect(await valid()).toBe(1)
  })

  it('saves nothing that its preview did not show', async () => {
    const library = await openLibrary()
    const { send, save, records, idOf } = editorOf(library)
    const withoutDune = await send('/edit', { [`title-${idOf('Dune')}`]: '' })
    await library.finish(await library.reader())
    expect(noticeIn(await save(withoutDune))).toContain('changed since the preview')
    const retitled = await send('/edit', { title: 'Mine' })
    await library.editList({ description: "A colleague's words" })
    const refused = await save(retitled)
    expect([noticeIn(refused), fieldIn(refused.body, 'title')]).toEqual([
      expect.stringContaining('changed since the preview'),
      'Mine',
    ])
    expect(await records()).toMatchObject([{ title: 'Winter Reads', books: [DUNE, EARTHSEA, BELOVED] }])
  })

  it('keeps what was typed when it is refused, and takes a goal and a first day off again', async () => {
    const library = await openLibrary()
    const { send, edit, records } = editorOf(library)
    const refused = await send('/edit', { title: 'Kept', goal: '9' })
    expect([noticeIn(refused), fieldIn(refused.body, 'title')]).toEqual([
      expect.stringContaining('from 1 to 3.'),
      'Kept',
    ])
    expect(wordsIn((await send('/edit', { due: '1 January 2020' })).body)).toContain('will close at once')
    await edit({ goal: '2', from: '1 January 2020' })
    expect((await records())[0]!.shape).toEqual({ kind: 'list', goal: 2, from: '2020-01-01T00:00:00.000Z' })
    await edit({ goal: '', from: '' })
    expect((await records())[0]).not.toHaveProperty('shape')
  })

  it('from an old tab changes only what was typed there', async () => {
    const library = await openLibrary()
    const { open, edit, save, records, idOf } = editorOf(library)
    const oldTab = open('/edit')
    await edit({ title: 'Newer', [`title-${idOf('Beloved')}`]: '', books: 'Kindred by Octavia E. Butler' })
    await save(await oldTab({ goal: '2' }))
    expect(await records()).toMatchObject([
      { title: 'Newer', books: [DUNE, EARTHSEA, KINDRED], shape: { goal: 2 } },
    ])
  })

  it('points out a due date that has moved far, and closes a challenge now', async () => {
    const library = await openLibrary()
    const { send, edit } = editorOf(library)
    expect(wordsIn((await send('/edit', { due: inDays(364).slice(0, 10) })).body)).toMatch(
      /That is 33\d days later/,
    )
    await edit({ due: 'Now' })
    expect(library.ctx.lists.open(library.ctx.now())).toEqual([])
  })

  it('mends a misspelt title on the other challenges that took it from the list', async () => {
    const [right, wrong] = ['Middlemarch', 'Midlemarch'].map((title) => ({ title, authors: 'George Eliot' }))
    const library = await openLibrary({ list: { books: [wrong] }, env: { ANNOUNCE_DELAY_SECONDS: '3600' } })
    const any = await library.publishList(anyBooks())
    const [ada, ben] = [await library.reader('ada'), await library.reader('ben')]
    await library.finish(ada, right)
    const { send, save, idOf } = editorOf(library)
    const preview = await send('/edit', { [`title-${idOf('Midlemarch')}`]: 'Middlemarch' })
    expect(wordsIn(preview.body)).toContain(
      'Midlemarch by George Eliot keeps its claims and stamps as Middlemarch',
    )
    await save(preview)
    await library.finish(ben, right)
    const page = await read(library, listPath(any.uri))
    expect(page).not.toContain('Midlemarch')
    expect(page).toMatch(/Finished by (ada\S+ and ben|ben\S+ and ada)/)
  })

  it('replaces the books from a file', async () => {
    const library = await openLibrary()
    const { edit, records } = editorOf(library)
    await edit({ replace: 'on', file: new File(['Title,Author\nBeloved,Toni Morrison\n'], 'books.csv') })
    expect((await records())[0]!.books).toEqual([BELOVED])
  })

  it('rewords a square, which keeps its stamp', async () => {
    const { library, ada, fill } = await openChallenge(bingo())
    await fill(ada, KINDRED, 'for #1')
    const { send, save } = editorOf(library)
    const preview = await send('/edit', { books: SQUARES.with(0, 'Set on the sea').join('\r\n') })
    expect(wordsIn(preview.body)).toContain('Reword prompt: #1 "Set on the sea"')
    await save(preview)
    expect((await json(library, '/api/stamps')).stamps).toMatchObject([
      { prompt: { number: 1, text: 'Set on the sea' } },
    ])
  })

  it('adds a colleague, who can edit the challenge but not name others', async () => {
    const library = await openLibrary()
    const colleague = await library.reader('colleague')
    const { edit, send, records } = editorOf(library)
    await edit({ colleague: `@${colleague.handle}` })
    const theirs = editorOf(library, colleague.did)
    await theirs.edit({ description: 'By a colleague' })
    expect(await records()).toMatchObject([
      { description: 'By a colleague', librarians: [library.librarian.did, colleague.did] },
    ])
    expect((await theirs.save(await send('/edit', { colleague: library.account.handle }))).status).toBe(403)
    await edit({ [`remove-${colleague.did}`]: 'on' })
    expect((await theirs.desk.get(theirs.path)).status).toBe(303)
  })
})

describe('a copy', () => {
  const publish = (desk, preview) =>
    desk.post('/desk/lists/publish', { draft: fieldIn(preview.body, 'draft') })

  it('has the books, colleagues and rules of last year, and dates of its own', async () => {
    const policy =
      'lists:\n  Winter Reads:\n    naming: opt-in\n    approval: manual\n    earliest-finish: 1 May 2020\n'
    const library = await openLibrary({
      list: { books: [DUNE, ...AWKWARD] },
      config: { 'policy.yaml': policy },
    })
    const colleague = await library.reader('colleague')
    await library.editList({ librarians: [library.librarian.did, colleague.did] })
    const { desk, send, records } = editorOf(library)
    const preview = await send('/copy', {
      title: 'Next Winter',
      due: '1 March 2099',
      books: 'Beloved by Toni Morrison',
    })
    await publish(desk, preview)
    const all = await records()
    expect(all.find(({ title }) => title === 'Winter Reads')).toMatchObject(library.list.record)
    expect(all.find(({ title }) => title === 'Next Winter')).toMatchObject({
      books: [DUNE, ...AWKWARD, BELOVED],
      librarians: [library.librarian.did, colleague.did],
    })
    expect(library.ctx.lists.all()[1]!.policy).toMatchObject({
      naming: 'opt-in',
      approval: 'manual',
      earliest: undefined,
    })
  })

  it('of a bingo starts today', async () => {
    const { library } = await openChallenge(bingo())
    const { desk, send } = editorOf(library)
    await publish(desk, await send('/copy', { title: 'Bingo Again', due: '1 March 2099', from: '' }))
    const { shape } = library.ctx.lists.all()[1]!
    expect([shape.kind, shape.prompts.map(({ text }) => text)]).toEqual(['bingo', SQUARES])
    expect(shape.from).toBe(Date.now() - (Date.now() % DAY))
  })
})

it('announces a challenge, at most once a day', async () => {
  const library = await openLibrary()
  const { desk, path } = editorOf(library)
  await desk.post(`${path}/announce`, {})
  expect((await library.one()).text).toContain('Winter Reads')
  expect(noticeIn(await desk.post(`${path}/announce`, {}))).toContain('within the last day')
  await library.pass(DAY)
  await atDesk(library).post(`${path}/announce`, {})
  await library.one()
})
