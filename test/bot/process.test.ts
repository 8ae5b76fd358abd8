import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { BELOVED, type Library, openLibrary } from '../conversation/library.ts'
import { startBot } from '../network/bot-process.ts'
import { expiredToken, rateLimited, serverError } from '../network/proxy.ts'
import { claim, eventually, LOGIN, loginsOf, POSTS, PUT, REFRESH, STAMPS, writesTo } from './trouble.ts'

async function launch(library: Library, env = {}) {
  const bot = await startBot({ cwd: library.folder, env: { ...library.env, PORT: undefined, ...env } })
  onTestFinished(async () => void (await bot.kill()))
  return bot
}

const said = (library: Library, count: number) =>
  eventually(async () => expect(await library.posts()).toHaveLength(count))

test('a second process is refused; after kill -9 or SIGTERM in mid-write, the next finishes the work once', async () => {
  const library = await openLibrary({ start: false })
  const { proxy } = library.network
  const ada = await library.reader()
  const first = await launch(library)
  await first.ready()
  const refused = await (await launch(library)).exited
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('already running on DATA_DIR') })

  proxy.add(writesTo(STAMPS), { afterCommit: () => first.kill(), times: 1 })
  await claim(library, ada)
  expect((await first.exited).code).toBeNull()
  expect(await library.posts()).toEqual([])

  // The answer to the reply never comes, and a reader's server hangs: neither may hold the exit.
  const unanswered = proxy.add(writesTo(POSTS), { afterCommit: () => new Promise(() => {}), times: 1 })
  const second = await launch(library)
  await said(library, 1)
  const hanging = proxy.add(({ query }) => query.collection === 'biblio.bond.book', { hang: true })
  await claim(library, ada, BELOVED)
  await eventually(() => expect(hanging.hits).toBeGreaterThan(0))
  expect((await second.stop(10_000)).code).toBe(0)
  hanging.remove()

  const third = await launch(library)
  await said(library, 2)
  expect((await third.stop()).code).toBe(0)
  expect(unanswered.hits).toBe(1)
  expect((await library.posts()).map(({ text }) => text.slice(0, 13))).toEqual([
    'Stamped: “Dun',
    'Stamped: “Bel',
  ])
  expect(await library.stamps()).toHaveLength(2)
  expect(loginsOf(library, library.account)).toHaveLength(1)
})

test("the data is its owner's alone, and no password or token reaches a log at LOG_LEVEL=trace", async () => {
  const library = await openLibrary({ start: false })
  const { proxy } = library.network
  proxy.add(LOGIN, { answer: serverError, times: 1 })
  const bot = await launch(library, { LOG_LEVEL: 'trace', NOTIFICATION_POLL_SECONDS: '1' })
  await bot.ready()
  await sleep(1000)
  for (const answer of [expiredToken, serverError, rateLimited(1)]) proxy.add(PUT, { answer, times: 1 })
  proxy.add(writesTo(POSTS), { dropResponse: true, times: 1 })
  await claim(library, await library.reader())
  await said(library, 1)
  await library.account.revokeAppPassword()
  proxy.add(({ did, nsid }) => did === library.account.did && nsid !== REFRESH, { answer: expiredToken })
  await eventually(() => expect(bot.output()).toContain('BOT_APP_PASSWORD was refused'))

  const folder = library.env.DATA_DIR!
  const modes = ['.', ...readdirSync(folder)].map((name) => [name, statSync(join(folder, name)).mode & 0o077])
  expect(modes.length).toBeGreaterThanOrEqual(4)
  expect(modes.filter(([, mode]) => mode !== 0)).toEqual([])

  const pages = await Promise.all(
    ['healthz', 'metrics'].map(async (path) => (await fetch(`${bot.url}/${path}`)).text()),
  )
  await bot.stop()
  const output = bot.output() + pages.join()
  const tokens = new Set(proxy.calls.flatMap(({ headers }) => headers.authorization?.split('.').at(-1) ?? []))
  expect(tokens.size).toBeGreaterThanOrEqual(4)
  expect(output).toContain('"level":20')
  for (const secret of [library.env.BOT_APP_PASSWORD, library.env.LIBRARIAN_APP_PASSWORD, ...tokens, 'eyJ'])
    expect(output).not.toContain(secret)
})
