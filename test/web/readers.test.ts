import { describe, expect, it } from 'vitest'
import * as people from '../../src/adapters/store/people.ts'
import { keyOf } from '../../src/web/desk/reader-card.ts'
import { bingo, GILEAD, KINDRED, openChallenge } from '../conversation/challenges.ts'
import { BELOVED, DUNE, EARTHSEA, type Library, openLibrary } from '../conversation/library.ts'
import { atDesk, fieldIn, json, noticeIn, wordsIn } from './visitor.ts'

async function claimFor(library: Library, reader, fields: Record<string, unknown>) {
  const list = library.ctx.lists.get(library.list.uri)!
  const named = Object.entries(fields).map(([name, value]) => [`${name}-${keyOf(list)}`, String(value)])
  return atDesk(library).post(`/desk/readers/${reader.did}/claim`, {
    list: list.uri,
    ...Object.fromEntries(named),
  })
}
const slotId = (library: Library, index: number) => library.ctx.lists.get(library.list.uri)!.slots[index]!.id

describe('many claims at once', () => {
  const ticksIn = ({ body }) =>
    Object.fromEntries(
      [...body.matchAll(/name="(claim-\d+)"/g)].map(([, name]) => [name, fieldIn(body, name)]),
    )

  it('are approved as they were shown, and no others', async () => {
    const library = await openLibrary({ env: { APPROVAL: 'manual' } })
    const [desk, ada, ben] = [atDesk(library), await library.reader('ada'), await library.reader('ben')]
    await library.finish(ada, DUNE)
    await library.finish(ada, EARTHSEA)
    const { book } = await library.finish(ben, BELOVED)
    const ticks = ticksIn(await desk.get('/desk?tick=all'))
    await library.finish(ben, DUNE)
    await ben.update(book.uri, { ...BELOVED, authors: 'Someone Else', createdAt: new Date().toISOString() })
    await library.news()

    expect(noticeIn(await desk.post('/desk/approve', ticks))).toMatch(
      /^Approved 2 claims.*Not decided: “Beloved”/,
    )
    expect(await library.stamps()).toHaveLength(2)
    expect(await library.news()).toHaveLength(2)
    expect(noticeIn(await desk.post('/desk/reject', { reason: 'Why' }))).toContain('No claim was ticked')
    await desk.post('/desk/reject', { ...ticksIn(await desk.get('/desk')), reason: 'Ask us' })
    expect((await library.news()).map(({ text }) => text.includes('Ask us'))).toEqual([true, true])
  })
})

describe('a claim made at the desk', () => {
  it('is stamped on the record, even under manual approval, and only once', async () => {
    const library = await openLibrary({ env: { APPROVAL: 'manual' } })
    const ada = await library.reader('ada')
    await library.logBook(ada, DUNE)
    expect(noticeIn(await claimFor(library, ada, { book: slotId(library, 0) }))).toBe('"Dune": stamped.')
    expect(noticeIn(await claimFor(library, ada, { book: slotId(library, 0) }))).toContain('already')
    expect(await library.stamps()).toHaveLength(1)
    // They have not spoken to the bot.
    expect((await json(library, '/api/stamps')).stamps).toMatchObject([{ reader: null }])
  })

  it('waits for a record, across a restart, unless it is taken back', async () => {
    const library = await openLibrary()
    const ada = await library.reader('ada')
    const first = await claimFor(library, ada, { book: slotId(library, 0) })
    expect(noticeIn(first)).toContain('waiting for them to log it')
    await claimFor(library, ada, { book: slotId(library, 2) })
    const claim = fieldIn(first.body, 'claim')
    expect(noticeIn(await atDesk(library).post(`/desk/readers/${ada.did}/take-back`, { claim }))).toContain(
      'Taken back',
    )
    await library.restart()
    await library.logBook(ada, DUNE)
    expect(await library.stamps()).toEqual([])
    const { uri } = await library.logBook(ada, BELOVED)
    expect(await library.stamps()).toMatchObject([{ value: { book: uri } }])
  })

  it('comes back to the queue when the record may be of another book', async () => {
    const library = await openLibrary()
    const ada = await library.reader('ada')
    await library.logBook(ada, { ...DUNE, authors: 'Someone Else' })
    expect(noticeIn(await claimFor(library, ada, { book: slotId(library, 0) }))).toContain('in the queue')
    expect(noticeIn(await claimFor(library, ada, { book: slotId(library, 0) }))).toContain(
      'Decide it in the queue',
    )
    expect(wordsIn((await atDesk(library).get('/desk')).body)).toContain('claimed it for them at the desk')
    expect(await library.stamps()).toEqual([])
    expect((await library.one()).tagged).toEqual([library.librarian.did])
  })

  it('fills a free square of a card', async () => {
    const { library, ada } = await openChallenge(bingo())
    const prompt = library.ctx.lists.get(library.list.uri)!.shape.prompts[3]!.id
    await library.logBook(ada, KINDRED)
    expect(noticeIn(await claimFor(library, ada, KINDRED))).toContain('Choose what the book is for')
    expect(wordsIn((await claimFor(library, ada, { ...KINDRED, prompt })).body)).toContain(
      '#4 Kindred by Octavia E. Butler Stamped',
    )
    const refused = await claimFor(library, ada, { ...GILEAD, prompt })
    expect([noticeIn(refused), refused.body]).toEqual([
      expect.stringContaining('"Kindred" there already'),
      expect.stringContaining('value="Gilead"'),
    ])
  })
})

describe('a reader', () => {
  it("is found by part of a handle, but not by another challenge's colleague", async () => {
    const library = await openLibrary()
    const [ada, colleague, newcomer] = [
      await library.reader('ada'),
      await library.reader('colleague'),
      await library.reader('new'),
    ]
    await library.publishList({ title: 'Other Reads', books: [KINDRED], librarians: [colleague.did] })
    await library.finish(ada)
    const [desk, theirs] = [atDesk(library), atDesk(library, colleague.did)]
    expect((await desk.get('/desk/readers?find=@ADA')).body).toContain(ada.handle)
    expect(wordsIn((await desk.get(`/desk/readers/${ada.did}`)).body)).toMatch(/Winter Reads 1 of 3.*Dune/)
    expect((await theirs.get('/desk/readers?find=ada')).body).not.toContain(ada.handle)
    expect((await theirs.get(`/desk/readers/${ada.did}`)).body).not.toContain('Dune')
    expect((await theirs.post(`/desk/readers/${ada.did}/claim`, { list: library.list.uri })).status).toBe(404)

    expect((await desk.get(`/desk/readers?find=${newcomer.handle}`)).body).toContain(
      `/desk/readers/${newcomer.did}`,
    )
    expect((await desk.get(`/desk/readers/${newcomer.did}`)).body).toContain(newcomer.handle)
    expect(people.isKnown(library.ctx.db, newcomer.did)).toBe(false)
  })

  it('is shut out, let in and erased, which no librarian can be', async () => {
    const library = await openLibrary()
    const [desk, ada] = [atDesk(library), await library.reader('ada')]
    const act = async (action: string, did = ada.did) =>
      noticeIn(await desk.post(`/desk/readers/${did}/${action}`, {}))
    await act('shut-out')
    await library.ignored(ada, '@bot help')
    expect((await desk.get('/desk/readers')).body).toContain(ada.handle)
    await act('let-in')
    await library.finish(ada)
    for (const action of ['erase', 'shut-out'])
      expect(await act(action, library.librarian.did)).toContain('is the bot, a librarian')
    expect(await act('erase')).toContain('Erased')
    expect([await library.stamps(), await library.posts()]).toEqual([[], []])
    expect(people.isKnown(library.ctx.db, ada.did)).toBe(false)
  })
})
