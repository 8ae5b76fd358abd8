import { expect, test } from 'vitest'
import { readBookRecord } from '../../../src/core/books/apps/index.ts'

const [MAY, JUNE] = ['2026-05-01T10:00:00.000Z', '2026-06-01T10:00:00.000Z']
const [may, june] = [Date.parse(MAY), Date.parse(JUNE)]
const read = (collection: string, record: unknown) =>
  readBookRecord(`at://did:plc:ada/${collection}/a`, record)

test('biblio.bond: every version is finished by being there', () => {
  expect(
    read('biblio.bond.book', {
      title: 'Dune',
      author: 'Frank Herbert',
      createdAt: '2026-05-01T12:00:00.000123+02:00',
    }),
  ).toMatchObject({
    authors: 'Frank Herbert',
    createdAt: may,
    finishes: [null],
  })
  expect(read('bond.biblio.book', { title: 'Dune', lists: ['at://x', 7] })).toMatchObject({
    createdAt: null,
    lists: ['at://x'],
  })
})

test.each([
  [{ status: 'buzz.bookhive.defs#finished', finishedAt: JUNE }, [june]],
  [{ status: 'buzz.bookhive.defs#finished' }, [null]],
  [{ status: 'buzz.bookhive.defs#reading', previousReads: [{ finishedAt: MAY }] }, [may]],
  [{ status: 'buzz.bookhive.defs#wantToRead', finishedAt: JUNE }, []],
  [{}, []],
])('BookHive: %j', (fields, finishes) => {
  expect(read('buzz.bookhive.book', { title: 'Dune', createdAt: MAY, ...fields })?.finishes).toEqual(finishes)
})

test('ShelfCheck: authors are objects, and a status may be bare', () => {
  const entry = (fields: object) => read('org.shelfcheck.shelf.entry', { title: 'Dune', ...fields })
  expect(
    entry({ status: 'finished', finishedAt: JUNE, authors: [{ name: 'A' }, { name: 'B' }] }),
  ).toMatchObject({ authors: 'A\tB', finishes: [june] })
  expect(entry({ status: 'org.shelfcheck.defs#abandoned', authors: [{ name: 'Unknown' }] })).toMatchObject({
    authors: '',
    finishes: [],
  })
})

test.each([
  [{ listType: 'read_books' }, [null]],
  [{ status: 'finished', completedAt: JUNE }, [june]],
  [{ status: '#finished' }, [null]],
  [{ listType: 'to_read_books' }, []],
  [{ listType: 'read_books', status: '#abandoned' }, []],
  [{}, []],
  [{ creativeWorkType: 'movie', status: 'finished' }, undefined],
])('Popfeed: %j', (fields, finishes) => {
  expect(
    read('social.popfeed.feed.listItem', { title: 'Dune', creativeWorkType: 'book', addedAt: MAY, ...fields })
      ?.finishes,
  ).toEqual(finishes)
})

test('a bare date stays on its day, and junk is no book', () => {
  expect(read('biblio.bond.book', { title: 'Dune', createdAt: '2026-05-01' })?.createdAt).toBe(
    Date.parse('2026-05-01T10:00Z'),
  )
  for (const record of [null, [], 'Dune', { title: 7 }, { title: ' ' }])
    expect(read('biblio.bond.book', record)).toBeUndefined()
  expect(read('my.skylights.rel', { title: 'Dune' })).toBeUndefined()
})
