import { setTimeout as sleep } from 'node:timers/promises'
import pino from 'pino'
import { expect, test } from 'vitest'
import { readSetup } from '../../src/adapters/settings/setup.ts'
import { Bot } from '../../src/bot/bot.ts'
import { DAY, HOUR, MINUTE } from '../../src/core/time.ts'
import { BELOVED, type Library, openLibrary } from '../conversation/library.ts'
import type { Person } from '../network/network.ts'
import { expiredToken, rateLimited, serverError } from '../network/proxy.ts'
import { callsOf, claim, eventually, expectStamped, LOGIN, loginsOf, PUT, REFRESH } from './trouble.ts'

/** The access token in use lapses, as it does after two hours. Returns the rule that says so. */
function expire(library: Library, person: Person) {
  const { proxy } = library.network
  const token = proxy.calls.findLast(({ did, nsid }) => did === person.did && nsid !== REFRESH)!.headers
    .authorization
  return proxy.add(({ headers }) => headers.authorization === token, { answer: expiredToken })
}

/** A refresh within a second of the login gives the same token. */
const nextSecond = () => sleep(1050)

// https://github.com/Linus2punkt0/bluesky-crossposter/issues/55
test('one login for each account lasts through restarts and a refresh', async () => {
  const library = await openLibrary()
  for (let round = 0; round < 4; round++) await library.restart()
  await nextSecond()
  for (const person of [library.account, library.librarian]) expire(library, person)
  await claim(library, await library.reader())
  await expectStamped(library)
  await library.restart()
  expect(callsOf(library, REFRESH)).toHaveLength(2)
  for (const person of [library.account, library.librarian]) expect(loginsOf(library, person)).toHaveLength(1)
})

test('a refresh that meets an outage costs no login, and one that is refused costs one', async () => {
  const library = await openLibrary({ signing: 'co-librarian' })
  const ada = await library.reader()
  await nextSecond()
  expire(library, library.account)
  const outage = library.network.proxy.add(REFRESH, { answer: serverError })
  await claim(library, ada)
  await library.silence()
  expect(loginsOf(library, library.account)).toHaveLength(1)
  outage.remove()
  library.network.proxy.add(REFRESH, { answer: expiredToken })
  await library.pass(MINUTE)
  await expectStamped(library)
  expect(loginsOf(library, library.account)).toHaveLength(2)
})

test('a token that the PDS no longer recognises is replaced', async () => {
  const library = await openLibrary()
  const answer = { status: 400, body: { error: 'InvalidToken', message: 'Token could not be verified' } }
  for (const nsid of [PUT, REFRESH]) library.network.proxy.add(nsid, { answer, times: 1 })
  await claim(library, await library.reader())
  await expectStamped(library)
})

// https://github.com/bluesky-social/atproto/issues/3436
test('a 429 on login, with only an epoch reset, is waited out across restarts', async () => {
  const library = await openLibrary({ signing: 'co-librarian', start: false })
  const answer = rateLimited(3)
  library.network.proxy.add(LOGIN, { answer, times: 1 })
  const bot = new Bot(readSetup(library.folder, library.env), { log: pino({ level: 'silent' }) })
  const starting = bot.start()
  await eventually(() => expect(bot.problem()).toContain('logins are limited until'))
  await Promise.all([bot.stop(), starting])
  await library.start()
  const logins = loginsOf(library, library.account)
  expect(logins).toHaveLength(2)
  expect(logins[1]!.time).toBeGreaterThanOrEqual(Number(answer.headers!['ratelimit-reset']) * 1000)
})

test('a wrong password is named, and a restart loop does not keep trying it', async () => {
  const library = await openLibrary({ start: false, env: { BOT_APP_PASSWORD: 'aaaa-bbbb-cccc-dddd' } })
  for (let round = 0; round < 3; round++)
    await expect(library.restart()).rejects.toThrow('BOT_APP_PASSWORD was refused')
  expect(loginsOf(library, library.account)).toHaveLength(1)
  await expect(
    library.restart({
      BOT_APP_PASSWORD: await library.account.appPassword(),
      LIBRARIAN_APP_PASSWORD: 'wrong',
    }),
  ).rejects.toThrow('LIBRARIAN_APP_PASSWORD was refused')
})

test("the bot's revoked password shows in /healthz, and the work waits for a new one", async () => {
  const library = await openLibrary({ signing: 'co-librarian' })
  await library.account.revokeAppPassword()
  const lapsed = expire(library, library.account)
  await claim(library, await library.reader())
  await library.silence()
  await library.pass(HOUR)
  const health = await fetch(`${library.url}/healthz`)
  expect([health.status, await health.text()]).toEqual([
    503,
    expect.stringContaining('BOT_APP_PASSWORD was refused'),
  ])
  expect(loginsOf(library, library.account)).toHaveLength(2)
  lapsed.remove()
  await library.restart({ BOT_APP_PASSWORD: await library.account.appPassword() })
  await expectStamped(library)
  expect(library.errors.splice(0).join()).toContain('BOT_APP_PASSWORD')
})

test("a librarian's revoked password keeps the claim, asks for a new one, and stops no restart", async () => {
  const library = await openLibrary()
  const ada = await library.reader()
  await library.librarian.revokeAppPassword()
  const lapsed = expire(library, library.librarian)
  const reply = await library.finish(ada)
  expect(reply).toMatchObject({
    text: expect.stringContaining('has lapsed'),
    tagged: [library.librarian.did],
  })
  await library.restart()
  await library.pass(DAY)
  await library.silence()
  expect(await library.stamps()).toEqual([])
  expect(loginsOf(library, library.librarian)).toHaveLength(2)
  lapsed.remove()
  await library.restart({ LIBRARIAN_APP_PASSWORD: await library.librarian.appPassword() })
  await expectStamped(library)
  expect(library.errors.splice(0).join()).toContain('LIBRARIAN_APP_PASSWORD')
})

test("when a librarian's password is revoked, a bot that is on the list signs instead", async () => {
  const library = await openLibrary()
  await library.editList({ librarians: [library.librarian.did, library.account.did] })
  await library.librarian.revokeAppPassword()
  expire(library, library.librarian)
  await claim(library, await library.reader(), BELOVED)
  await expectStamped(library)
  expect(await library.stamps(library.account)).toHaveLength(1)
  expect(library.errors.splice(0).join()).toContain('LIBRARIAN_APP_PASSWORD')
})
