import { expect, test } from 'vitest'
import { MINUTE } from '../../src/core/time.ts'
import { POSTS } from '../bot/trouble.ts'
import { BELOVED, DUNE, type Library, openLibrary } from '../conversation/library.ts'
import type { Person, Posted } from '../network/network.ts'
import { MANUAL, texts } from './helpers.ts'

const reworded = (post: Posted, text: string) => ({
  ...post.record,
  text: post.record.text.replace(/ .*/, ` ${text}`),
})
const rkeyOf = (post: Posted) => post.uri.split('/').at(-1)!

/** The ways in which clients edit a post. */
const EDITS: Record<
  string,
  (library: Library, person: Person, post: Posted, text: string) => Promise<unknown>
> = {
  async 'deleted and made again'(library, person, post, text) {
    await person.delete(post.uri)
    await library.settle()
    await person.create(POSTS, reworded(post, text), rkeyOf(post))
  },
  'deleted and made in one commit'(_, person, post, text) {
    const address = { collection: POSTS, rkey: rkeyOf(post) }
    const writes = [
      { $type: 'com.atproto.repo.applyWrites#delete' as const, ...address },
      { $type: 'com.atproto.repo.applyWrites#create' as const, ...address, value: reworded(post, text) },
    ]
    return person.agent.com.atproto.repo.applyWrites({ repo: person.did, writes })
  },
  overwritten: (_, person, post, text) => person.update(post.uri, reworded(post, text)),
}

test.each(Object.entries(EDITS))('a claim whose post is %s goes on by the new text', async (_, edit) => {
  const library = await openLibrary(MANUAL)
  const ada = await library.reader('ada')
  await library.logBook(ada, BELOVED)
  const request = await library.finish(ada, DUNE)
  const queue = async () => (await library.ask(library.librarian, '@bot queue')).text

  await edit(library, ada, request.to, 'I finished Dune, at last!')
  await library.silence()
  // The stream repeats it all.
  await library.restart()
  expect(await queue()).toContain('“Dune”')

  await edit(library, ada, request.to, 'I finished Beloved')
  expect(await texts(library)).toEqual([expect.stringContaining('“Beloved” is with the librarian')])
  expect(await queue()).toMatch(/^1 claim[^]*“Beloved”/)
  // That request was for another book.
  expect((await library.ask(library.librarian, 'approve', request)).text).toContain('withdrawn')

  await edit(library, ada, request.to, 'I have not finished Beloved')
  await library.news()
  expect(await queue()).toContain('Nothing is waiting')
})

test.each([
  ['approve', 'Stamped'],
  ['reject', "can't stamp"],
])('mending a typo after "%s" claims nothing anew', async (decision, answer) => {
  const library = await openLibrary(MANUAL)
  const ada = await library.reader('ada')
  const request = await library.finish(ada)
  expect((await library.ask(library.librarian, decision, request)).text).toContain(answer)
  await EDITS['deleted and made again'](library, ada, request.to, 'I finished Dune!')
  await library.silence()
})

test('an edit that arrives before its own deletion is kept', async () => {
  const library = await openLibrary(MANUAL)
  const ada = await library.reader('ada')
  const request = await library.finish(ada)
  const { bridge } = library.network
  const restore = bridge.omit(({ commit }) => commit?.operation === 'delete')
  await EDITS['deleted and made again'](library, ada, request.to, 'I finished Dune!')
  await library.settle().finally(restore)
  const created = bridge.log.findLast(({ did }) => did === ada.did)!
  const { collection, rkey } = created.commit!
  const earlier = bridge.log.findLast((event) => event.did === ada.did && event !== created)!.commit!.rev
  bridge.sendRaw(
    JSON.stringify({ ...created, commit: { operation: 'delete', collection, rkey, rev: earlier } }),
  )
  expect((await library.ask(library.librarian, 'approve', request)).text).toContain('Stamped')
})

test('mending a typo in "revoke" does not revoke a later stamp', async () => {
  const library = await openLibrary()
  const { librarian } = library
  const ada = await library.reader('ada')
  const { to: revocation } = await library.ask(librarian, 'revoke a mistke', await library.finish(ada))
  await library.ask(librarian, 'approve', await library.ask(ada, '@bot I finished Dune'))
  await EDITS['deleted and made again'](library, librarian, revocation, 'a mistake')
  await library.silence()
  expect(await library.stamps()).toHaveLength(1)
})

test('an approval under a post does not cover the book that it is then edited to claim', async () => {
  const library = await openLibrary(MANUAL)
  const ada = await library.reader('ada')
  const beloved = await library.logBook(ada, BELOVED)
  const { to: post } = await library.finish(ada)
  await library.stop()
  await library.post(library.librarian, 'approve', { replyTo: post })
  await EDITS.overwritten(library, ada, post, 'I finished Beloved')
  await library.start()
  await library.pass(MINUTE)
  expect((await texts(library)).join()).toContain('“Beloved” is with the librarian')
  expect((await library.stamps()).map(({ value }) => value.book)).not.toContain(beloved.uri)
})
