import { join } from 'node:path'
import pino from 'pino'
import { expect, it, onTestFinished } from 'vitest'
import { readSetup, readSetupSoFar } from '../../src/adapters/settings/setup.ts'
import { openDatabase } from '../../src/adapters/store/database.ts'
import * as entered from '../../src/adapters/store/entered.ts'
import { Bot } from '../../src/bot/bot.ts'
import { HOUR } from '../../src/core/time.ts'
import { emptyFolder } from '../cli/terminal.ts'
import { sharedNetwork } from '../conversation/library.ts'
import { runCommand } from '../network/bot-process.ts'
import { fieldIn, get, noticeIn } from './visitor.ts'

/** A bot with no account, in process. Signing in is tested in Chromium. */
async function unconfigured(more = {}) {
  const network = await sharedNetwork()
  const [account, librarian] = [await network.createPerson('biblio'), await network.createPerson('librarian')]
  const { BOT_HANDLE, BOT_APP_PASSWORD, ...servers } = await network.botEnv(account)
  const folder = emptyFolder()
  const env = { ...servers, PORT: '0', DATA_DIR: join(folder, 'data'), ...more }
  const [links, logged, clock] = [[] as string[], [] as string[], { ahead: 0 }]
  const invited = Promise.withResolvers<void>()
  const bot = new Bot(readSetupSoFar(folder, env), {
    log: pino({ level: 'trace' }, { write: (line) => void logged.push(line) }),
    now: () => Date.now() + clock.ahead,
    invite: (link) => invited.resolve(void links.push(link)),
  })
  const started = bot.start()
  onTestFinished(() => bot.stop().then(() => started))
  await invited.promise
  const token = () => new URL(links.at(-1)!).searchParams.get('token')!
  const answers = {
    bot: BOT_HANDLE,
    password: BOT_APP_PASSWORD,
    handle: librarian.handle,
    name: 'Demo Library',
    timezone: 'Asia/Tokyo',
    approval: 'auto',
  }
  const send = async (fields = {}, headers = {}) => {
    const body = new URLSearchParams({ token: token(), ...answers, ...fields })
    const answer = await fetch(`${bot.web!.url}/setup`, { method: 'POST', body, headers, redirect: 'manual' })
    return { status: answer.status, body: await answer.text(), location: answer.headers.get('location') }
  }
  return { site: bot.web!, env, links, logged, clock, token, answers, send }
}

it('waits with 503, and serves nothing else', async () => {
  const { site, links } = await unconfigured()
  expect(links).toEqual([expect.stringMatching(`^${site.url}/setup\\?token=[\\w-]{43}$`)])
  const health = await get(site, '/healthz')
  expect([health.status, JSON.parse(health.body).reason]).toEqual([503, expect.stringContaining('set-up')])
  for (const path of ['/', '/desk', '/api/lists']) expect((await get(site, path)).status).toBe(503)
  expect((await get(site, '/oauth/callback?state=x&code=y')).status).toBe(403)
})

it('refuses a missing, wrong or expired token, and then prints a new one', async () => {
  const { site, links, clock, token, send } = await unconfigured()
  const first = token()
  const statusWith = async (token: string) => [
    (await get(site, `/setup?token=${token}`)).status,
    (await send({ token })).status,
  ]
  expect((await get(site, '/setup')).status).toBe(403)
  for (const wrong of ['', 'x', first.slice(1)]) expect(await statusWith(wrong)).toEqual([403, 403])
  expect(await statusWith(first)).toEqual([200, 303])
  clock.ahead = HOUR
  expect(await statusWith(first)).toEqual([403, 403])
  expect(links).toHaveLength(2)
  expect(await statusWith(token())).toEqual([200, 303])
})

it('tries each answer, keeps the rest of the form, and stores nothing before the sign-in', async () => {
  const { site, env, logged, token, answers, send } = await unconfigured()
  const pages: string[] = []
  for (const [fields, complaint] of [
    [{ password: 'aaaa-bbbb-cccc-dddd' }, 'password was refused'],
    [{ password: '' }, "Give the bot's app password"],
    [{ bot: 'nobody-at-all.test' }, "The bot's handle belongs to no account"],
    [{ bot: answers.password }, "The bot's handle must be a whole one"],
    [{ handle: 'me@library.example' }, 'Your handle must be a whole one'],
    [{ timezone: 'Narnia' }, 'not a time zone'],
    [{ approval: 'maybe' }, 'Choose who approves'],
  ] as const) {
    const answer = await send(fields)
    expect([answer.status, noticeIn(answer)]).toEqual([400, expect.stringContaining(complaint)])
    for (const name of ['bot', 'handle', 'name', 'timezone'].filter((one) => !(one in fields)))
      expect(fieldIn(answer.body, name)).toBe(answers[name])
    pages.push(answer.body)
  }
  expect((await send({ timezone: 'new york' })).location).toContain('/oauth/authorize')
  pages.push((await get(site, `/setup?token=${token()}`)).body)
  expect((await send({ password: '' })).status).toBe(303)
  for (const secret of [answers.password, 'aaaa-bbbb-cccc-dddd'])
    expect([...pages, ...logged].join()).not.toContain(secret)
  expect(logged.join()).not.toContain(token())
  expect(entered.peek(env.DATA_DIR)).toEqual(entered.nothing())
})

it('says where to go when a sign-in could not come back to this address', async () => {
  const { site, token, send } = await unconfigured()
  expect(noticeIn(await get(site, `/setup?token=${token()}`, { host: '192.168.1.20:8080' }))).toContain(
    '127.0.0.1',
  )
  expect(noticeIn(await send({}, { origin: 'http://reading.library.fictional' }))).toContain(
    'public https address',
  )
})

it('leaves alone what the environment sets, and says so', async () => {
  const other = await (await sharedNetwork()).createPerson('other')
  const { site, token, send } = await unconfigured({ TIMEZONE: 'Europe/Oslo', LIBRARIANS: other.handle })
  const { body } = await get(site, `/setup?token=${token()}`)
  expect(fieldIn(body, 'timezone')).toBe('Europe/Oslo')
  expect(body).toContain('set in the environment or .env, which wins')
  expect(noticeIn(await send())).toContain('not one of LIBRARIANS')
})

it.each([
  [{ BOT_HANDLE: 'biblio.test' }, 'BOT_APP_PASSWORD is not set'],
  [{ BOT_APP_PASSWORD: 'aaaa-bbbb-cccc-dddd' }, 'BOT_HANDLE is not set'],
  [{ TIMEZONE: 'Narnia' }, 'TIMEZONE cannot be'],
])('stops, and offers no set-up, with %j', async (env, complaint) => {
  expect(await runCommand([], { env })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(complaint),
  })
})

it("lets the environment win over what is stored, and never lends one account's password to another", () => {
  const folder = emptyFolder()
  const DATA_DIR = join(folder, 'data')
  const db = openDatabase(DATA_DIR)
  entered.save(db, {
    ...entered.nothing(),
    env: { BOT_HANDLE: 'one.test', BOT_APP_PASSWORD: 'stored', APPROVAL: 'auto' },
  })
  db.close()
  const settings = (env) => readSetup(folder, { DATA_DIR, ...env }).settings
  expect(settings({})).toMatchObject({ botHandle: 'one.test', botAppPassword: 'stored', approval: 'auto' })
  expect(settings({ BOT_HANDLE: '@One.test', APPROVAL: 'manual' })).toMatchObject({
    botAppPassword: 'stored',
    approval: 'manual',
  })
  expect(settings({ BOT_APP_PASSWORD: 'written' }).botAppPassword).toBe('written')
  expect(() => settings({ BOT_HANDLE: 'two.test' })).toThrow('BOT_APP_PASSWORD is not set')
})
