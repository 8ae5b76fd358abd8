import { expect } from 'vitest'
import { listPath } from '../../src/core/posts/page-links.ts'
import type { Said } from '../conversation/library.ts'
import { get, json } from '../web/visitor.ts'
import { BOOKS, OWN_WORDS, type Place, type World } from './world.ts'

/** One step can settle every claim, and a digest and the bonds can fall due with it. */
const MOST_POSTS = 13

const keys = (places: Pick<Place, 'reader' | 'book'>[]) =>
  places.map(({ reader, book }) => `${reader} ${BOOKS[book].title}`).sort()

/** Compares all that can be seen from outside with the model. */
export async function checkPrinciples(world: World, said: Said[]) {
  const { library, model, readers } = world
  const all = [...model.all()]
  const live = all.filter(({ reader, book }) => model.isLive(reader, book))

  // No stamp that was not earned or approved as it stood, and none lost to an edit or to somebody else's absence.
  const written = (await library.stamps()).map(({ value }) => value.book).sort()
  expect(written, 'the stamps').toEqual(all.flatMap(({ reading }) => reading.stamp?.record ?? []).sort())
  const valid = (await json(library, '/api/stamps')).stamps
  const holding = live.filter(({ reading, book }) => model.holds(reading, book))
  const shown = valid
    .map(({ reader, book }) => `${readers.findIndex(({ did }) => did === reader?.did)} ${book.title}`)
    .sort()
  const named = holding.map((place) => ({
    ...place,
    reader: model.mayName(place.reader) ? place.reader : -1,
  }))
  expect(shown, 'the valid stamps, and who is named').toEqual(keys(named))
  // For its first hour a mistyped due date leaves the queue as it is.
  if (model.slip?.kind !== 'due' && model.slip?.kind !== 'unreadable')
    expect(keys(await world.queue()), 'the queue').toEqual(
      keys(live.filter(({ reading }) => model.isQueued(reading))),
    )

  // A reader's words stay in answers, and their name is used only with consent.
  const { body: page } = await get(library, listPath(library.list.uri))
  const ownPosts = said.filter(({ parent }) => !parent).map(({ text }) => text)
  const unnamed = readers.filter((_, index) => !model.mayName(index)).map(({ handle }) => handle)
  for (const words of [OWN_WORDS, ...unnamed])
    expect([page, ...ownPosts].filter((text) => text.includes(words))).toEqual([])
  for (const { text, parent = '' } of said.filter((post) => post.text.includes(OWN_WORDS)))
    expect(world.queueRequests.has(parent) || readers.some(({ did }) => parent.includes(did)), text).toBe(
      true,
    )
  expect(said.length).toBeLessThanOrEqual(MOST_POSTS)
}
