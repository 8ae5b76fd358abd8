import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { emptyFolder } from '../../cli/terminal.ts'
import { sharedNetwork } from '../../conversation/library.ts'
import { startBot } from '../../network/bot-process.ts'
import { freePort, LOOPBACK } from '../../network/loopback.ts'
import { consent, inBrowser, launch, openPage } from './chromium.ts'
import { grantsAtPds } from './pds-grants.ts'
import { leadPdsTo } from './public-name.ts'
import { linkPrintedBy } from './terminal.ts'

const HOST = 'hosted.library.fictional'
const isWanted = process.env.REQUIRE_BROWSER === '1' || spawnSync('caddy', ['version']).status === 0

/** With the packaged Caddyfile, but on loopback, and with a certificate of its own in place of a public one. */
async function startCaddy(botPort: number) {
  const port = await freePort()
  const site = readFileSync(join(import.meta.dirname, '../../../deploy/Caddyfile'), 'utf8')
    .replace('reading.your-library.org', HOST)
    .replace('8080', String(botPort))
  const options = [
    'admin off',
    'local_certs',
    'skip_install_trust',
    'auto_https disable_redirects',
    `https_port ${port}`,
  ]
  const cwd = emptyFolder({ Caddyfile: `{\n${options.join('\n')}\n}\n${site}bind ${LOOPBACK}\n` })
  const caddy = spawn('caddy', ['run'], { cwd, env: { PATH: process.env.PATH, HOME: cwd } })
  const ended = once(caddy, 'close')
  onTestFinished(async () => void (caddy.kill('SIGKILL') && (await ended)))
  let log = ''
  caddy.stderr.on('data', (chunk) => (log += chunk))
  await vi.waitFor(() => expect(log).toContain('certificate obtained'), { timeout: 20_000 })
  return port
}

inBrowser('a server behind Caddy', () => {
  it.runIf(isWanted)(
    'is set up over HTTPS with no settings, and keeps that address',
    async () => {
      const network = await sharedNetwork()
      const [account, librarian] = [
        await network.createPerson('biblio'),
        await network.createPerson('librarian'),
      ]
      const { BOT_HANDLE, BOT_APP_PASSWORD, ...servers } = await network.botEnv(account)
      const [origin, port] = [`https://${HOST}`, await freePort()]
      const bot = await startBot({ env: { ...servers, PORT: String(port) } })
      onTestFinished(() => void bot.kill())
      const browser = await launch(`MAP ${HOST} ${LOOPBACK}:${await startCaddy(port)}, `)
      onTestFinished(() => browser.close())
      await leadPdsTo(origin, port)
      const page = await openPage({ ignoreHTTPSErrors: true }, browser)

      await page.goto((await linkPrintedBy(bot)).replace(bot.url, origin))
      await page.getByLabel("The bot's handle").fill(BOT_HANDLE)
      await page.getByLabel('Its app password').fill(BOT_APP_PASSWORD)
      await page.getByLabel('Your Bluesky handle').fill(librarian.handle)
      await page.getByRole('button', { name: 'Sign in' }).click()
      await consent(page, librarian)
      expect(await grantsAtPds(librarian)).toMatchObject([
        { clientId: `${origin}/oauth-client-metadata.json` },
      ])

      await page.getByLabel('Title').fill('Winter Reads')
      await page.getByLabel('Due date').fill('1 March 2099')
      const buffer = Buffer.from('Title,Author\nDune,Frank Herbert\n')
      await page
        .getByLabel('Or choose a file')
        .setInputFiles({ name: 'books.csv', mimeType: 'text/csv', buffer })
      for (const name of ['Preview', 'Publish']) await page.getByRole('button', { name }).click()
      for (const name of ['Open', 'Announce and print', 'Poster'])
        await page.getByRole('link', { name }).click()
      const target = (await page.locator('.qr').getAttribute('aria-label'))!.replace('QR code: ', '')
      expect(target).toContain(`${origin}/lists/`)
      await page.goto(target)
      expect(await page.locator('h1').innerText()).toBe('Winter Reads')
      expect((await page.goto(`${origin}/metrics`))!.status()).toBe(404)
    },
    120_000,
  )
})
