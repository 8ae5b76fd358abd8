import { expect, test } from 'vitest'
import { keptSlotIds } from '../../../src/core/challenges/keep-slots.ts'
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
    slots: books.map((book) => ({ ...book, id: ++id })),
  }))
  const policy = { lists: new Map(), defaults: { otherTitles: {} } } as never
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

test('slots follow their books through reordering and respelling', () => {
  const before = [DUNE, EMMA].map((book, position) => ({ ...book, id: position + 1, list: 'list', position }))
  expect(keptSlotIds(before, [EMMA, { title: 'Beloved', authors: '' }, RESPELLED])).toEqual([2, null, 1])
})
