import { expect, onTestFinished, test } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/core/time.ts'
import { BELOVED, DUNE, inDays, type Library, openLibrary } from '../conversation/library.ts'
import type { Posted } from '../network/network.ts'
import { type Call, rateLimited } from '../network/proxy.ts'
import { callsOf, claim, expectStamped, reconcileAfter, STAMPS } from './trouble.ts'

const LIST = 'app.bsky.notification.listNotifications'

const deafen = (library: Library) => onTestFinished(library.network.bridge.omit(() => true))
const poll = (library: Library) => library.service.notifications.poll()

const notice = ({ uri, cid, record }: Posted, fields = {}) => ({
  uri,
  cid,
  record,
  author: { did: uri.split('/')[2], handle: 'reader.test' },
  reason: 'mention',
  isRead: false,
  indexedAt: record.createdAt,
  ...fields,
})

/** Stands in for the AppView. Newest page first. */
function notify(library: Library, pages: unknown[][], only: (call: Call) => boolean = () => true) {
  library.network.proxy.reset()
  pages.forEach((notifications, page) => {
    const body = { notifications, cursor: page + 1 < pages.length ? String(page + 1) : undefined }
    const selects = (call: Call) =>
      call.nsid === LIST && Number(call.query.cursor ?? 0) === page && only(call)
    library.network.proxy.add(selects, { answer: { status: 200, body } })
  })
}

// https://github.com/singi-labs/sifa-workspace/issues/394
test('book records, lists and stamps that the stream never carries are found on schedule', async () => {
  const library = await openLibrary()
  const [ada, ben] = await Promise.all([library.reader(), library.reader()])
  await library.ask(ada, '@bot I finished Dune')
  onTestFinished(library.network.bridge.omit(({ commit }) => commit?.collection.startsWith('biblio.bond')))
  await library.logBook(ada, DUNE)
  await reconcileAfter(library, MINUTE)
  await expectStamped(library)

  const { uri: list } = await library.publishList({ title: 'Ghosts', books: [BELOVED] })
  const book = await library.logBook(ben, BELOVED)
  const stamp = await library.librarian.create(STAMPS, { list, book: book.uri, createdAt: inDays(0) })
  await reconcileAfter(library, MINUTE)
  expect((await library.ask(ben, '@bot progress')).text).toContain('Ghosts: 1 of 1')
  await library.librarian.delete(stamp.uri)
  await ada.delete((await ada.records('biblio.bond.book'))[0]!.uri)
  await reconcileAfter(library, 2 * DAY)
  for (const reader of [ada, ben])
    expect((await library.ask(reader, '@bot progress')).text).not.toContain('1 of')
})

// https://github.com/the-astrosky-ecosystem/astronomy-feeds/issues/27
test('with the AppView down, a mention that only the stream has is answered', async () => {
  const library = await openLibrary({ env: { NOTIFICATION_POLL_SECONDS: '600' } })
  await poll(library)
  expect(library.service.notifications.problem()).toBeDefined()
  await claim(library, await library.reader())
  await expectStamped(library)
  expect((await fetch(`${library.url}/healthz`)).status).toBe(200)
})

// https://github.com/the-astrosky-ecosystem/astronomy-feeds/issues/27
test('a mention that is filed late, behind others and an empty page, is found', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  deafen(library)
  const [late, first] = [await claim(library, ada), await library.post(ada, '@bot lists')]
  notify(library, [[notice(first)]])
  await poll(library)
  await library.one()
  notify(library, [[notice(first)], [], [notice(late, { isRead: true })]])
  await poll(library)
  await expectStamped(library)
})

// https://github.com/bluesky-social/atproto/issues/3457
test('a mention that stays unread for good is answered once', async () => {
  const library = await openLibrary()
  const post = await library.post(await library.reader(), '@bot lists')
  notify(library, [[notice(post)]])
  await library.one()
  for (const wait of [HOUR, DAY]) {
    await library.restart()
    await library.pass(wait)
    await poll(library)
    await library.silence()
  }
  expect(callsOf(library, LIST)).toHaveLength(2)
})

// https://github.com/blacksky-algorithms/atproto/pull/15
test('strangers are heard although the account once asked for priority notifications only', async () => {
  const library = await openLibrary()
  deafen(library)
  const post = await claim(library, await library.reader())
  notify(library, [[notice(post)]], ({ query }) => query.priority === 'false')
  await poll(library)
  await expectStamped(library)
})

test('pages are heard oldest first, and a malformed item does not cost its page', async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  deafen(library)
  const [stop, start] = [await library.post(ada, '@bot stop'), await library.post(ada, '@bot start')]
  notify(library, [[null, notice(start), { uri: 7 }], [notice(stop)]])
  await poll(library)
  expect((await library.news()).map(({ parent }) => parent)).toEqual([stop.uri, start.uri])
})

test('an old mention that dates itself in the future is not taken for new', async () => {
  const library = await openLibrary()
  deafen(library)
  const post = await library.post(await library.reader(), '@bot lists', { createdAt: inDays(900) })
  notify(library, [[notice(post, { indexedAt: inDays(-40) })]])
  await poll(library)
  await library.silence()
  notify(library, [[notice(post, { indexedAt: inDays(0) })]])
  await poll(library)
  await library.one()
})

test('a 429 on notifications is waited out', async () => {
  const library = await openLibrary()
  const rule = library.network.proxy.add(LIST, { answer: rateLimited(300) })
  for (const wait of [0, MINUTE, MINUTE]) await library.pass(wait).then(() => poll(library))
  expect(rule.hits).toBe(1)
  await library.pass(4 * MINUTE)
  await poll(library)
  expect(rule.hits).toBe(2)
})

test("a decision that the stream omits is found in the librarian's repository, behind many posts", async () => {
  const library = await openLibrary({ env: { APPROVAL: 'manual' } })
  const { to } = await library.finish(await library.reader())
  deafen(library)
  await library.post(library.librarian, 'approve', { replyTo: to })
  const chatter = Array.from({ length: 120 }, () => ({ text: 'Opening hours', createdAt: inDays(0) }))
  await library.librarian.createMany('app.bsky.feed.post', chatter)
  await poll(library)
  await library.one()
  expect(await library.stamps()).toHaveLength(1)
  await library.post(library.librarian, 'revoke', { replyTo: to })
  await poll(library)
  await library.one()
  expect(await library.stamps()).toEqual([])
})
