import { expect, test } from 'vitest'
import { BELOVED, DUNE, type Library, openLibrary } from '../conversation/library.ts'
import type { Person, Posted } from '../network/network.ts'
import { callsOf, claim, POSTS } from './trouble.ts'

async function flood(library: Library, person: Person, texts: string[], copies: number) {
  const samples = await Promise.all(texts.map((text) => library.post(person, text)))
  await person.createMany(
    POSTS,
    samples.flatMap(({ record }) => Array(copies - 1).fill(record)),
  )
}

test('a flood from one account gets few replies, costs its server few requests, and loses no stamp', async () => {
  const library = await openLibrary()
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await flood(library, ada, ['@bot I finished Beloved', '@bot help', '@bot blorp'], 60)
  await claim(library, ben)
  await claim(library, ada, DUNE)
  await library.settle()
  await library.logBook(ada, BELOVED)
  const texts = (await library.news()).map(({ text }) => text)
  expect(texts.filter((text) => text.startsWith('Stamped'))).toHaveLength(3)
  expect(texts.length).toBeLessThanOrEqual(14)
  expect(await library.stamps()).toHaveLength(3)
  const looks = callsOf(library, 'com.atproto.repo.listRecords').filter(
    ({ query }) => query.repo === ada.did && query.collection === 'biblio.bond.book',
  )
  expect(looks.length).toBeLessThan(20)
})

test.each([
  ['what it cannot understand', ['@bot beep boop']],
  [
    'commands and claims',
    ['@bot stop', '@bot start', '@bot I finished Dune', '@bot remind me', '@bot forget me'],
  ],
])('a bot that answers every reply with %s runs out of replies', async (_, texts) => {
  const library = await openLibrary()
  const other = await library.reader('parrot')
  let last: Posted | undefined
  let rounds = 0
  do {
    await library.post(other, texts[rounds++ % texts.length]!, { replyTo: last })
    last = (await library.news()).at(-1)
  } while (last && rounds < 30)
  expect(rounds).toBeGreaterThan(1)
  expect(rounds).toBeLessThanOrEqual(15)
})

test('copies of a claim that were all deleted earn nothing, however they race the checks', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  await library.logBook(ada, DUNE)
  await library.stop()
  const restore = library.network.bridge.omit(({ commit }) => commit?.operation === 'delete')
  await flood(library, ada, ['@bot I finished Dune'], 12)
  for (const { uri } of await ada.records(POSTS)) await ada.delete(uri)
  await library.settle().finally(restore)
  await library.start()
  expect(await library.stamps()).toEqual([])
})
