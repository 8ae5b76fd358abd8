import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { readEnvironment } from '../../src/adapters/settings/env-file.ts'
import * as outbox from '../../src/adapters/store/outbox.ts'
import type { Finding } from '../../src/cli/doctor/finding.ts'
import { type Library, openLibrary, sharedNetwork } from '../conversation/library.ts'
import { runCommand } from '../network/bot-process.ts'
import { emptyFolder, terminalOf } from './terminal.ts'

async function faultsOf(library: Pick<Library, 'folder' | 'env'>) {
  const { code, stdout } = await terminalOf(library).run('doctor', '--json')
  const faults = (JSON.parse(stdout).checks as Finding[]).filter(({ status }) => status === 'fault')
  expect(code).toBe(faults.length > 0 ? 1 : 0)
  return faults.map(({ check, detail, remedy }) => `${check}: ${detail} → ${remedy}`)
}

it('init tries the accounts, shows no password and overwrites nothing unasked', async () => {
  const network = await sharedNetwork()
  const bot = await network.createPerson('biblio')
  const { BOT_HANDLE, BOT_APP_PASSWORD, ...env } = await network.botEnv(bot)
  const cwd = emptyFolder()
  const init = (answers: unknown[], ...args: string[]) =>
    runCommand(['init', ...args], { cwd, env: { ...env, PORT: '0' }, input: answers.join('\n') })

  expect(await init([BOT_HANDLE, 'aaaa-bbbb-cccc-dddd'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('refused'),
  })
  expect((await init([BOT_APP_PASSWORD])).stderr).not.toContain(BOT_APP_PASSWORD)
  expect(existsSync(join(cwd, '.env'))).toBe(false)

  const { code, stdout, stderr } = await init([
    `@${BOT_HANDLE}`,
    BOT_APP_PASSWORD,
    '',
    'Auto',
    'europe/paris',
  ])
  expect(code).toBe(0)
  expect(stdout + stderr).not.toContain(BOT_APP_PASSWORD)
  expect(statSync(join(cwd, '.env')).mode & 0o777).toBe(0o600)
  const saved = {
    ...env,
    PORT: '0',
    BOT_HANDLE,
    BOT_APP_PASSWORD,
    APPROVAL: 'auto',
    TIMEZONE: 'Europe/Paris',
  }
  expect(readEnvironment(cwd, {})).toEqual(saved)
  expect(readFileSync(join(cwd, 'config', 'messages.yaml'), 'utf8')).toContain('stamped:')

  const logins = network.proxy.add('com.atproto.server.createSession', {})
  expect(await init(['', '', '', 'manual'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  })
  await init(['', '', '', 'manual'], '--force')
  expect(readEnvironment(cwd, {})).toEqual({ ...saved, APPROVAL: 'manual' })
  expect(await faultsOf({ folder: cwd, env: {} })).toEqual([])
  expect(logins.hits).toBe(0)
  logins.remove()
})

it('doctor names every fault with its remedy in one run', async () => {
  const policy =
    'lists:\n  Wintr Reads:\n    approval: auto\n  Winter Reads:\n    other-titles:\n      Doon: Arrakis\n'
  const library = await openLibrary({ signing: 'none', config: { 'policy.yaml': policy } })
  const { db } = library.ctx
  const write = { uri: `at://${library.account.did}/app.bsky.feed.post/a`, priority: outbox.PRIORITY.reply }
  db.transaction(() => outbox.abandon(db, outbox.add(db, write, Date.now()), 'Invalid record'))
  const date = new Date(Date.now() - 600_000).toUTCString()
  library.network.proxy.add((call) => call.nsid.includes('_health'), {
    answer: { status: 200, headers: { date }, body: {} },
  })
  const env = { ...library.env, JETSTREAM_URLS: `${library.network.plcUrl.replace('http', 'ws')}/subscribe` }

  expect(await faultsOf({ folder: library.folder, env })).toEqual([
    expect.stringMatching(/^Work: .*Invalid record.*→ /),
    expect.stringMatching(/^Clock: .* ahead of the server.*→ .*automatically/),
    expect.stringMatching(/^List: .*cannot sign.*→ .*LIBRARIAN_APP_PASSWORD.*biblio-bot login/),
    expect.stringMatching(/^Config: .*"Wintr Reads"/),
    expect.stringMatching(/^Config: .*"Doon"/),
    expect.stringMatching(/^Stream: .*→ .*JETSTREAM_URLS/),
  ])
})

it('doctor sees a revoked password behind a stored session', async () => {
  const library = await openLibrary()
  await library.stop()
  await library.librarian.revokeAppPassword()
  expect(await faultsOf(library)).toEqual([
    expect.stringMatching(/^Librarian login: LIBRARIAN_APP_PASSWORD was refused.*→ .*new app password/),
    expect.stringMatching(/^List: .*cannot sign/),
  ])
})

it('doctor goes on past a missing account to a damaged database', async () => {
  const folder = emptyFolder({ 'biblio-bot.sqlite': 'not a database'.repeat(100) })
  expect(await faultsOf({ folder, env: { DATA_DIR: folder } })).toEqual([
    expect.stringMatching(/^Settings: BOT_HANDLE is not set.*→ .*biblio-bot init/),
    expect.stringMatching(/^Database: .*damaged.*→ Restore a backup/),
  ])
})
