import type { Page } from 'playwright-core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { listPath } from '../../../src/core/posts/page-links.ts'
import { emptyFolder } from '../../cli/terminal.ts'
import { KINDRED, SQUARES } from '../../conversation/challenges.ts'
import { openLibrary, sharedNetwork } from '../../conversation/library.ts'
import { startBot } from '../../network/bot-process.ts'
import { atDesk } from '../visitor.ts'
import { consent, expectAccessible, inBrowser, openPage, textOf } from './chromium.ts'
import { linkPrintedBy } from './terminal.ts'

const press = (page: Page, name: string) => page.getByRole('button', { name }).first().click()
const follow = (page: Page, name: string) => page.getByRole('link', { name }).first().click()
const pagesIn = async (page: Page, format: string) =>
  (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)!.length

inBrowser('a new library', () => {
  it('goes from an empty folder to a prize draw with one command, and finds it all after a restart', async () => {
    const network = await sharedNetwork()
    const [account, librarian, ada] = [
      await network.createPerson('biblio'),
      await network.createPerson('librarian'),
      await network.createPerson('ada'),
    ]
    const { BOT_HANDLE, BOT_APP_PASSWORD, ...servers } = await network.botEnv(account)
    const start = async (env = {}) => {
      const started = await startBot({ cwd, env: { ...servers, LOG_LEVEL: 'trace', ...env } })
      onTestFinished(() => void started.kill())
      return started
    }
    const cwd = emptyFolder()
    const bot = await start()
    const link = await linkPrintedBy(bot)
    const page = await openPage()
    const seen: string[] = []
    const look = async () => {
      await page.waitForLoadState()
      await expectAccessible(page)
      seen.push(await page.content())
    }

    await page.goto(`${bot.url}/setup`)
    await look()
    await page.goto(link.replace('127.0.0.1', 'localhost'))
    await page.getByLabel("The bot's handle").fill(BOT_HANDLE)
    await page.getByLabel('Its app password').fill('aaaa-bbbb-cccc-dddd')
    await page.getByLabel("The library's name").fill('Demo Town Library')
    await page.getByLabel('Time zone').fill('Chicago')
    await page.getByLabel('Your Bluesky handle').fill(librarian.handle)
    await press(page, 'Sign in')
    expect(await page.getByRole('alert').innerText()).toContain('password was refused')
    await look()
    await page.getByLabel('Its app password').fill(BOT_APP_PASSWORD)
    await press(page, 'Sign in')
    await consent(page, librarian, 'Deny access')
    expect(await page.getByRole('alert').innerText()).toContain('did not give permission')
    await look()
    await press(page, 'Sign in')
    await consent(page, librarian)
    expect(await page.getByRole('status').innerText()).toContain('Your library is set up')
    await bot.ready()
    const token = new URL(link).searchParams.get('token')!
    expect((await fetch(link)).status).toBe(404)
    expect(
      (
        await page.request.post(`${bot.url}/setup`, { form: { token }, headers: { origin: bot.url } })
      ).status(),
    ).toBe(404)

    await page.getByLabel('Title').fill('Book Bingo')
    await page.getByLabel('Due date').fill('1 March 2099')
    await page.getByLabel('Shape').selectOption('Bingo')
    await page.getByLabel('Books or prompts').fill(SQUARES.join('\n'))
    await press(page, 'Preview')
    await press(page, 'Publish')
    await page.getByRole('status').waitFor()
    await ada.create('biblio.bond.book', { ...KINDRED, createdAt: new Date().toISOString() })
    await ada.post(`@${BOT_HANDLE} I finished Kindred for #4`)
    await vi.waitFor(
      async () => {
        await page.goto(`${bot.url}/desk`)
        expect(await textOf(page)).toContain('Kindred')
      },
      { timeout: 20_000, interval: 200 },
    )
    await press(page, 'Approve')
    await expect.poll(() => librarian.records('biblio.bond.stamp'), { timeout: 20_000 }).toHaveLength(1)

    await follow(page, 'Readers')
    await page.getByLabel('Find a reader').fill('ada')
    await press(page, 'Find')
    await page.getByRole('link', { name: ada.handle }).waitFor()
    await look()
    await follow(page, ada.handle)
    await page.getByText('Claim a book for them').click()
    await look()
    await follow(page, 'Settings')
    await look()

    await follow(page, 'Lists')
    await follow(page, 'Open')
    const challenge = page.url()
    await follow(page, 'Edit')
    await page.getByLabel('Description').fill('Nine squares, one winter.')
    await look()
    await press(page, 'Preview')
    expect(await page.locator('.latest').innerText()).toBe(
      'Description: "Nine squares, one winter." (was none)',
    )
    await look()
    await press(page, 'Save')
    await page.getByRole('status').waitFor()
    for (const tab of ['Copy', 'Rules', 'Paper readers']) {
      await page.getByRole('navigation', { name: 'This challenge' }).getByRole('link', { name: tab }).click()
      await look()
    }
    await page.getByLabel('Name or card number').fill('Demo Paperson')
    await page.getByLabel('Books read').fill('9')
    await press(page, 'Add the reader')
    await page.getByText('Change').click()
    await look()
    for (const sheet of ['Poster', 'Blank card', 'Demo Paperson']) {
      await follow(page, 'Announce and print')
      await look()
      await follow(page, sheet)
      await look()
      expect([await pagesIn(page, 'A4'), await pagesIn(page, 'Letter')], sheet).toEqual([1, 1])
    }
    await follow(page, 'Report and draw')
    await look()
    await page.getByLabel('Winners').fill('2')
    await press(page, 'Draw')
    await page.waitForURL(/seed=\w+/)
    const [draw, winners] = [page.url(), await page.locator('.numbered').innerText()]
    for (const name of [ada.handle, 'Demo Paperson']) expect(winners).toContain(name)
    await look()

    expect((await bot.stop()).code).toBe(0)
    const again = await start({ PORT: new URL(bot.url).port })
    await again.ready()
    await page.goto(draw)
    expect(await page.locator('.numbered').innerText()).toBe(winners)
    await page.goto(challenge)
    expect(await page.locator('.totals').innerText()).toMatch(/Participants\s+1\s+1\s+2/)
    expect(await page.title()).toContain('Demo Town Library')
    await follow(page, 'Settings')
    expect(await page.getByLabel('Time zone').inputValue()).toBe('America/Chicago')
    expect((await fetch(link)).status).toBe(404)
    expect(again.output()).not.toContain('/setup')
    seen.push(bot.output(), again.output(), await (await fetch(`${bot.url}/api/lists`)).text())
    for (const password of [BOT_APP_PASSWORD, librarian.password]) expect(seen.join()).not.toContain(password)
  }, 240_000)

  it("keeps the rules of a library that had its account in .env, and takes the bot's account as the librarian's", async () => {
    const library = await openLibrary({ signing: 'same-account' })
    const { librarian, env } = library
    await atDesk(library).post(`/desk${listPath(library.list.uri)}/rules`, { naming: 'opt-in' })
    await library.stop()
    const bot = await startBot({
      cwd: library.folder,
      env: { ...env, BOT_HANDLE: '', BOT_APP_PASSWORD: '', PORT: undefined },
    })
    onTestFinished(async () => void (await bot.kill()))
    const page = await openPage()
    await page.goto(await linkPrintedBy(bot))
    for (const label of ["The bot's handle", 'Your Bluesky handle'])
      await page.getByLabel(label).fill(librarian.handle)
    await page.getByLabel('Its app password').fill(env.BOT_APP_PASSWORD!)
    await press(page, 'Sign in')
    await consent(page, librarian)
    for (const link of ['Lists', 'Open', 'Rules']) await follow(page, link)
    expect(await page.getByLabel('Who is named').inputValue()).toBe('opt-in')
  })
})
