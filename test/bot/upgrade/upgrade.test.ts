import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test } from 'vitest'
import { databasePath } from '../../../src/adapters/store/database.ts'
import { addressOf } from '../../../src/core/records/uri.ts'
import { DAY, HOUR } from '../../../src/core/time.ts'
import { Library } from '../../conversation/library.ts'
import { type Ref, startNetwork } from '../../network/network.ts'
import { json } from '../../web/visitor.ts'
import { createCast } from './cast.ts'

const FIXTURES = join(import.meta.dirname, 'fixtures')

/** The repositories, `config/`, database and time of day as that release left them. The bot is not started yet. */
async function restore(story: string, release: string) {
  const read = (name: string) => readFileSync(join(FIXTURES, story, release, name), 'utf8')
  const network = await startNetwork()
  const { cast, env } = await createCast(network)
  const library = new Library(network, cast.librarian, cast.stampbot, 'login')
  onTestFinished(({ task }) => library.close(task.result?.state !== 'fail').finally(() => network.close()))

  const { time, records } = JSON.parse(read('network.json'))
  for (const [name, own] of Object.entries<(Ref & { value: never })[]>(records)) {
    for (const { uri, cid, value } of own) {
      const { collection, rkey } = addressOf(uri)
      expect(await cast[name].create(collection, value, rkey)).toEqual({ uri, cid })
    }
  }
  // That release has heard all this already.
  await library.news()
  network.bridge.forget()

  const dataDir = join(library.folder, 'data')
  mkdirSync(dataDir)
  new Sqlite(databasePath(dataDir)).exec(read('database.sql')).close()
  cpSync(join(FIXTURES, story, release, 'config'), join(library.folder, 'config'), { recursive: true })
  library.env = { ...env, DATA_DIR: dataDir, PORT: '0' }
  await library.pass(time - Date.now())
  return { library, ...cast, createdAt: new Date(time).toISOString() }
}

test.each(readdirSync(join(FIXTURES, 'half-done')))(
  'a challenge that %s left half done carries on',
  async (release) => {
    const { library, librarian, ada, bob, cyd, dee, eve, fay, gus, createdAt } = await restore(
      'half-done',
      release,
    )
    const earlier = await library.posts()
    const postThat = (words: string) => earlier.findLast(({ text }) => text.includes(words))!
    const texts = async () => (await library.news()).map(({ text }) => text).sort()
    expect(await library.stamps()).toHaveLength(2)

    // The unsent stamp and its reply go out, and the stored jobs are answered where they were asked.
    await library.start()
    const news = await library.news()
    const [claim, vague] = await fay.records('app.bsky.feed.post')
    const under = (uri: string) => news.find(({ parent }) => parent === uri)?.text
    expect(under((await librarian.records('app.bsky.feed.post')).at(-1)!.uri)).toContain(
      "Hurrah: “Dune”! That's 1 of 6",
    )
    expect(under(claim.uri)).toContain('“Emma” is with the librarian')
    expect(under(vague.uri)).toContain('Which book was it?')
    // Ada was tagged for this book before, and Cyd said "stop".
    expect(news.filter(({ parent }) => !parent)).toMatchObject([
      { text: expect.stringContaining('and 2 others have each finished it'), tagged: [gus.did] },
    ])
    expect([news.length, (await library.stamps()).length]).toEqual([4, 3])

    // The old queue's numbers still hold, and decide nothing that it did not show.
    await library.post(librarian, 'approve 2', { replyTo: postThat('2 claims are waiting') })
    expect(await texts()).toEqual([
      expect.stringContaining("Hurrah: “Beloved”! That's 2 of 6"),
      expect.stringContaining("I'll check that claim"),
    ])
    expect((await library.ask(librarian, '@bot queue')).text).toMatch(
      /1\. demo-bob.test: “Beloved”\n2\. demo-fay.test: “Emma”\n[^3]/,
    )

    // The waiting claim takes its record, under a title that only config/ knows, and the open question its answer.
    await library.logBook(dee, { title: 'Northern Lights', authors: 'Philip Pullman', createdAt })
    expect((await library.one()).text).toContain('“The Golden Compass” is with the librarian')
    const answered = await library.ask(eve, '2', postThat('Which book was it?'))
    expect((await library.ask(librarian, 'approve', answered)).text).toContain('Hurrah: “Home”')

    // Stamps, decisions and wishes are remembered.
    expect((await library.ask(cyd, '@bot I finished Dune')).text).toContain('already stamped')
    expect((await library.ask(bob, '@bot I finished Emma')).text).toContain('turned this one down before')
    expect((await library.ask(ada, '@bot bonds')).text).toContain('“Dune” with demo-gus.test and 1 other')
    await library.pass(24 * DAY)
    const reminder = (await library.news()).find(({ tagged }) => tagged.includes(ada.did))
    const asked = (await ada.records<{ text: string }>('app.bsky.feed.post')).find(({ value }) =>
      value.text.includes('remind'),
    )
    expect(reminder).toMatchObject({ parent: asked!.uri, text: expect.stringContaining('4 books left') })

    expect((await library.posts()).filter(({ text }) => text.includes(cyd.handle))).toEqual([])
    expect([library.ctx.db.quickCheck(), library.ctx.db.all('PRAGMA foreign_key_check')]).toEqual(['ok', []])
  },
)

test('what 490f6d0 got wrong is put right, without a post', async () => {
  const { library, librarian, ada, bob, cyd, eve, fay, gus } = await restore('harmed', '490f6d0')
  const stamped = async () =>
    (await json(library, '/api/stamps')).stamps.map(({ reader }) => reader.did).sort()
  await library.start()
  await library.pass(HOUR)
  await library.restart()
  await library.silence()
  expect(await stamped()).toEqual([ada.did, cyd.did, gus.did].sort())
  expect((await library.ask(librarian, '@bot queue')).text).toContain(
    `1. ${eve.handle}: “Emma”\n2. ${fay.handle}: “Emma”\nReply`,
  )
  expect((await library.ask(bob, '@bot I finished Beloved')).text).toContain('turned this one down before')
})
