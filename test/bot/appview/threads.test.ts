import { describe, expect, test } from 'vitest'
import { MINUTE } from '../../../src/core/time.ts'
import { BELOVED, DUNE, type Library } from '../../conversation/library.ts'
import type { Person } from '../../network/network.ts'
import { claim } from '../trouble.ts'
import { block, follow, gate, isNotifiedOf, isShownUnder, makeList, onAppView } from './bluesky.ts'

const open = onAppView()

// https://github.com/tautologer/easy-bsky-bot-sdk/issues/10
test('a reply deep in a thread is shown there, as is each part of one too long for a post', async () => {
  const library = await open()
  for (const title of ['A', 'B', 'C'])
    await library.publishList({
      title: `${title}: ${'the long evenings of winter '.repeat(2)}`,
      books: [DUNE],
    })
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  const root = await library.post(ben, 'What is everyone reading?')
  const middle = await library.post(ben, 'Anything with sand?', { replyTo: root })
  await library.logBook(ada, DUNE)
  await library.post(ada, '@bot I finished Dune', { replyTo: middle })
  const parts = await library.news()
  expect(parts.length).toBeGreaterThan(1)
  for (const part of parts) expect(await isShownUnder(ben, root, part)).toBe(true)
})

describe('blocks and mutes', () => {
  test('a reader who blocks the bot is stamped, but not written to or tagged', async () => {
    const library = await open()
    const [ada, ben] = await Promise.all([library.reader(), library.reader()])
    await block(ada, library.account)
    await library.settle()
    await claim(library, ada)
    await library.silence()
    await library.finish(ben)
    await library.pass(6 * MINUTE)
    const announcement = await library.one()
    expect(announcement.tagged).toEqual([ben.did])
    expect(await isNotifiedOf(ben, announcement)).toBe(true)
    expect(await library.stamps()).toHaveLength(2)
  })

  test.each<[string, (bot: Person, reader: Person) => Promise<unknown>]>([
    ['blocks', block],
    ['mutes', (bot, reader) => bot.agent.mute(reader.did)],
    [
      'mutes by a list',
      async (bot, reader) => bot.agent.muteModList(await makeList(bot, [reader], 'modlist')),
    ],
  ])('an account that the bot %s gets no answer and no stamp, by any route', async (_, shutOut) => {
    const library = await open({ env: { NOTIFICATION_POLL_SECONDS: '3600' } })
    const ada = await library.reader()
    await library.ask(ada, '@bot I finished Beloved')
    await shutOut(library.account, ada)
    await library.settle()
    await claim(library, ada)
    await library.logBook(ada, BELOVED)
    await library.logBook(ada, { ...DUNE, lists: [library.list.uri] }, 'bond.biblio.book')
    await library.service.notifications.poll()
    expect(await library.stamps()).toEqual([])
  })

  test("in the thread of somebody who blocks the bot, the reader is answered in a post of the bot's own", async () => {
    const library = await open()
    const [ada, ben] = await Promise.all([library.reader(), library.reader()])
    await block(ben, library.account)
    await library.logBook(ada, DUNE)
    const reply = await library.ask(
      ada,
      '@bot I finished Dune',
      await library.post(ben, 'Good books, anyone?'),
    )
    expect(reply).toMatchObject({ parent: undefined, text: expect.stringContaining('Stamped') })
    expect(await isNotifiedOf(ada, reply)).toBe(true)
  })

  test.each(['reader', 'librarian'])(
    'when the %s blocks the other, the librarian is asked apart',
    async (who) => {
      const library = await open({ env: { APPROVAL: 'manual' } })
      const ada = await library.reader()
      await (who === 'reader' ? block(ada, library.librarian) : block(library.librarian, ada))
      await library.settle()
      await approveApart(library, ada, await claim(library, ada))
    },
  )
})

/** The reader is answered in the thread, the librarian is asked in a post apart, and a reply to that one decides. */
async function approveApart(library: Library, reader: Person, post: { uri: string; cid: string }) {
  const news = await library.news()
  expect(news.map(({ parent }) => parent)).toEqual([post.uri, undefined])
  const [queued, request] = news as [(typeof news)[0], (typeof news)[0]]
  expect([await isShownUnder(reader, post, queued), await isNotifiedOf(library.librarian, request)]).toEqual([
    true,
    true,
  ])
  const approval = await library.post(library.librarian, 'approve', { replyTo: request })
  const stamped = (await library.news()).find(({ text }) => text.includes('Stamped'))!
  expect(await isShownUnder(library.librarian, request, approval)).toBe(true)
  expect(await isShownUnder(reader, post, stamped)).toBe(true)
  expect(await library.stamps()).toHaveLength(1)
}

/** Each prepares a gate of the reader's that admits exactly `admitted`, and gives the words that their post needs. */
const rule = (name: string, fields = {}) => ({ $type: `app.bsky.feed.threadgate#${name}`, ...fields })
const RULES: Record<
  string,
  (owner: Person, admitted: Person[]) => Promise<{ allow: object[]; text?: string }>
> = {
  mentionRule: async (_, admitted) => ({
    allow: [rule('mentionRule')],
    text: admitted.map(({ handle }) => `@${handle}`).join(' '),
  }),
  followingRule: async (owner, admitted) => {
    for (const person of admitted) await follow(owner, person)
    return { allow: [rule('followingRule')] }
  },
  followerRule: async (owner, admitted) => {
    for (const person of admitted) await follow(person, owner)
    return { allow: [rule('followerRule')] }
  },
  listRule: async (owner, admitted) => ({
    allow: [rule('listRule', { list: await makeList(owner, admitted) })],
  }),
  nobody: async () => ({ allow: [] }),
}

/** A claim in the reader's own gated thread. The first post goes unheard, since it may have to mention the bot. */
async function claimBehindGate(library: Library, name: string, admitted: Person[]) {
  const ada = await library.reader()
  const { allow, text = '' } = await RULES[name]!(ada, admitted)
  const restore = library.network.bridge.omit(({ did }) => did === ada.did)
  const root = await library.post(ada, `My year in books ${text}`)
  await gate(ada, root, allow)
  await library.settle().finally(restore)
  await library.logBook(ada, DUNE)
  return { ada, root, post: await library.post(ada, '@bot I finished Dune', { replyTo: root }) }
}

describe.each(Object.keys(RULES))('a thread gated by %s', (name) => {
  test('closed to the bot: it answers in a post of its own, where a reply would have been hidden', async () => {
    const library = await open()
    const { ada, root, post } = await claimBehindGate(library, name, [library.librarian])
    const reply = await library.one()
    expect(reply).toMatchObject({
      parent: undefined,
      tagged: [ada.did],
      text: expect.stringContaining('Stamped'),
    })
    expect(await isNotifiedOf(ada, reply)).toBe(true)
    const hidden = await library.post(library.account, 'Can you see this?', { replyTo: post })
    await library.settle()
    expect([await isShownUnder(ada, root, post), await isShownUnder(ada, root, hidden)]).toEqual([
      true,
      false,
    ])
  })

  if (name === 'nobody') return

  test('closed to the librarian: the bot asks apart', async () => {
    const library = await open({ env: { APPROVAL: 'manual' } })
    const { ada, post } = await claimBehindGate(library, name, [library.account])
    await approveApart(library, ada, post)
  })

  test('open to both: everything stays in the thread', async () => {
    const library = await open({ env: { APPROVAL: 'manual' } })
    const { ada, root } = await claimBehindGate(library, name, [library.account, library.librarian])
    const queued = await library.one()
    const stamped = await library.ask(library.librarian, 'approve', queued)
    for (const post of [queued, stamped.to, stamped]) expect(await isShownUnder(ada, root, post)).toBe(true)
  })
})

test('closed to both: one post apart reaches reader and librarian, and is answered there', async () => {
  const library = await open({ env: { APPROVAL: 'manual' } })
  const { ada } = await claimBehindGate(library, 'nobody', [])
  const queued = await library.one()
  for (const person of [ada, library.librarian]) expect(await isNotifiedOf(person, queued)).toBe(true)
  await library.post(library.librarian, 'approve', { replyTo: queued })
  const stamped = (await library.news()).find(({ text }) => text.includes('Stamped'))!
  expect(await isNotifiedOf(ada, stamped)).toBe(true)
  expect(await library.stamps()).toHaveLength(1)
})
