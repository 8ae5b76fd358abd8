import { expect, test } from 'vitest'
import { slotsAfterEdit } from '../../../src/core/challenges/keep-slots.ts'
import { ServedLists } from '../../../src/core/challenges/served-lists.ts'

const OWNER = 'did:web:library.test'
const DUNE = { title: 'Dune', authors: 'Frank Herbert' }
const RESPELLED = { title: 'Dune (Dune, #1)', authors: 'Herbert, Frank' }
const EMMA = { title: 'Emma', authors: 'Jane Austen' }

function served(...lists) {
  let id = 0
  const stored = lists.map((books, index) => ({
    uri: `at://${OWNER}/biblio.bond.list/${index}`,
    cid: 'cid',
    firstSeenAt: 0,
    record: { books, duedate: '2030-01-01' },
    slots: books.map((book) => ({ ...book, id: ++id, position: id, successor: null })),
  }))
  const policy = { lists: new Map(), entered: {}, defaults: { otherTitles: {} } } as never
  return new ServedLists(
    { roles: { librarians: [OWNER], adopted: [] }, policy, timeZone: 'UTC', untitled: '' },
    stored,
  )
}

test('one book on two lists is two slots and one work', () => {
  const lists = served([DUNE, EMMA], [RESPELLED])
  expect(lists.slot(1)!.work.slots.map(({ id, book }) => [id, book.title])).toEqual([
    [1, DUNE.title],
    [3, RESPELLED.title],
  ])
  expect(lists.slot(3)!.work).toBe(lists.slot(1)!.work)
  expect(lists.slot(2)!.work).not.toBe(lists.slot(1)!.work)
})

test('a book that one list has twice is one slot, under either id', () => {
  const lists = served([DUNE, RESPELLED])
  expect(lists.all()[0].slots).toHaveLength(1)
  expect(lists.slot(2)).toBe(lists.slot(1))
})

test('a slot accepts its book for sure, and a namesake only in doubt', () => {
  const lists = served([DUNE, EMMA])
  expect(lists.accepting(RESPELLED)).toMatchObject({ slots: [{ id: 1 }], sure: true })
  expect(lists.accepting({ ...EMMA, authors: 'Kaoru Mori' })).toMatchObject({
    slots: [{ id: 2 }],
    sure: false,
  })
})

const edited = (...versions) =>
  versions
    .reduce(
      (slots, books) =>
        slotsAfterEdit(slots, { uri: 'list', books }, Math.max(0, ...slots.map(({ id }) => id)) + 1),
      [],
    )
    .map(({ id, position, successor }) => (position === null ? `${id} off, to ${successor}` : id))

test('slots follow their books through reordering and respelling', () => {
  expect(edited([DUNE, EMMA], [EMMA, { title: 'Beloved', authors: '' }, RESPELLED])).toEqual([2, 4, 1])
})

test('a namesake succeeds the book whose place it takes, and not one that it stood beside', () => {
  const other = { ...EMMA, authors: 'Kaoru Mori' }
  expect(edited([EMMA], [other])).toEqual([2, '1 off, to 2'])
  expect(edited([EMMA], [other], [EMMA])).toEqual([1, '2 off, to 1'])
  expect(edited([EMMA], [other], [other, EMMA], [EMMA])).toEqual([1, '2 off, to null'])
  expect(edited([EMMA, other], [DUNE], [other])).toEqual([2, '3 off, to null', '1 off, to null'])
})
