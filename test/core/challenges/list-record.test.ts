import { describe, expect, it } from 'vitest'
import { buildListRecord, editListRecord } from '../../../src/core/challenges/list-record.ts'
import * as guideList from '../../../src/core/lexicons/biblio/bond/list.ts'
import * as publishedList from '../../../src/core/lexicons/bond/biblio/list.ts'

const [ann, bob] = ['did:web:ann.example', 'did:web:bob.example']
const dune = { title: 'Dune', authors: 'Frank Herbert' }
const emma = { title: 'Emma', authors: 'Jane Austen' }
const [due, now] = [new Date('2027-03-31T23:59:59.999Z'), new Date('2026-12-20T00:00:00Z')]
const build = (changes = {}) =>
  buildListRecord({ title: 'Winter', books: [dune], librarians: [ann], due, now, ...changes })

describe('a new list', () => {
  it('is valid in either namespace', () => {
    expect(build()).toEqual({
      $type: 'biblio.bond.list',
      title: 'Winter',
      librarians: [ann],
      books: [dune],
      duedate: '2027-03-31T23:59:59.999Z',
      createdAt: '2026-12-20T00:00:00.000Z',
    })
    expect(guideList.$matches(build({ librarians: [] }))).toBe(true)
    expect(publishedList.$matches(build({ collection: 'bond.biblio.list', description: 'Hi' }))).toBe(true)
  })

  it('keeps as many whole names as fit', () => {
    const names = Array.from({ length: 40 }, (_, i) => `Émile Author${i + 10}`)
    const { books } = build({ books: [{ title: 'Stories', authors: names.join('\t') }] })
    expect(books[0].authors).toBe(names.slice(0, 12).join('\t'))
  })

  it.each([
    [{ books: [dune, { title: 'é'.repeat(251), authors: '' }] }, /title of book 2 .*502 bytes.*500/],
    [
      { books: [{ title: 'x'.repeat(201), authors: '' }], collection: 'bond.biblio.list' },
      /201 characters.*200/,
    ],
    [{ books: [{ title: 'Dune', authors: 'x'.repeat(201) }] }, /author of book 1 \("Dune"\).*200/],
    [{ books: Array(30_000).fill(dune) }, /too large for one record.*30,000 books/],
    [{ books: [] }, /at least one book/],
    [{ title: ' ' }, /needs a title/],
    [{ title: 'x'.repeat(201) }, /list's title is too long/],
    [{ librarians: [ann, 'bob.example'] }, /"bob.example" is not a DID/],
  ])('is refused with its cause (%#)', (changes, cause) => expect(() => build(changes)).toThrow(cause))
})

describe('an edit', () => {
  const oldDune = { title: 'Dune', author: 'Frank Herbert', isbn: '1' }
  const old = {
    $type: 'biblio.bond.list',
    name: 'Old',
    theme: 'snow',
    librarians: [ann],
    books: [oldDune, emma],
  }
  const titlesAfter = (titles, ...removeBooks) =>
    editListRecord({ books: titles.map((title) => ({ title, authors: '' })) }, { removeBooks }).books.map(
      ({ title }) => title,
    )

  it('keeps what it does not know, and leaves its input alone', () => {
    const before = structuredClone(old)
    expect(editListRecord(old, { title: 'New', due, removeBooks: ['emma'], addBooks: [dune] })).toEqual({
      ...old,
      title: 'New',
      name: 'New',
      duedate: due.toISOString(),
      books: [oldDune],
    })
    expect(editListRecord(old, { books: [emma, dune] }).books).toEqual([emma, { ...oldDune, ...dune }])
    expect(old).toEqual(before)
  })

  it('removes books by title or by their number before the edit', () => {
    expect(titlesAfter(['A', 'B', '1984', 'Dune (Dune, #1)', 'E'], '1', '#2', '1984', 'dune')).toEqual(['E'])
    expect(() => titlesAfter(['2', 'B'], '2')).toThrow(/Several books fit "2"/)
    expect(() => titlesAfter(['Poems', 'Poems'], 'poems')).toThrow(/#1 "Poems", #2 "Poems"/)
    expect(() => titlesAfter(['A', 'B'], '3')).toThrow(/No book .* from 1 to 2/)
    expect(() => titlesAfter(['A'], 'A')).toThrow(/at least one book/)
  })

  it('changes librarians but never leaves none', () => {
    expect(editListRecord(old, { addLibrarians: [bob], removeLibrarians: [ann] }).librarians).toEqual([bob])
    expect(() => editListRecord(old, { removeLibrarians: [ann] })).toThrow(/at least one librarian/)
    expect(() => editListRecord(old, { removeLibrarians: [bob] })).toThrow(/not a librarian/)
  })

  it('removes a description that is emptied', () => {
    expect(editListRecord({ ...old, description: 'Hi' }, { description: '' })).toEqual(old)
  })
})
