import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import type { Person } from '../../network/network.ts'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const MISSING = 'no Chromium was found: install it, or name it in CHROMIUM_PATH'

const executablePath = (
  process.env.CHROMIUM_PATH
    ? [process.env.CHROMIUM_PATH]
    : (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
).find((path) => existsSync(path))

let browser: Promise<Browser> | undefined

/** It can resolve no name but loopback's, and those that `rules` map to loopback. */
export function launch(rules = '') {
  return chromium.launch({
    executablePath,
    args: [
      ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
      ...['--disable-background-networking', '--disable-component-update', '--no-proxy-server'],
      `--host-resolver-rules=${rules}MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1`,
    ],
  })
}

/** Tests that need Chromium. Without it they are skipped aloud, or fail under REQUIRE_BROWSER=1. */
export function inBrowser(name: string, tests: () => void) {
  if (executablePath) {
    afterAll(async () => {
      await (await browser)?.close()
      browser = undefined
    })
    return describe(name, tests)
  }
  if (process.env.REQUIRE_BROWSER === '1')
    return it(name, () => expect.fail(`REQUIRE_BROWSER is set, and ${MISSING}`))
  process.stderr.write(`SKIPPED: the browser tests of "${name}", because ${MISSING}.\n`)
  describe.skip(name, tests)
}

/** A browser of somebody's own. The test fails if one of the bot's pages breaks its own security policy. */
export async function openPage(options: BrowserContextOptions = {}, own?: Browser) {
  const context = await (own ?? (await (browser ??= launch()))).newContext({ locale: 'en-GB', ...options })
  context.setDefaultTimeout(20_000)
  const page = await context.newPage()
  const violations: string[] = []
  page.on('console', (message) => {
    if (/Content Security Policy/i.test(message.text()) && !page.url().includes('/oauth/authorize'))
      violations.push(message.text())
  })
  onTestFinished(async () => {
    await context.close()
    expect(violations).toEqual([])
  })
  return page
}

/** On the reference PDS's own pages. */
export async function consent(page: Page, person: Person, answer: 'Authorize' | 'Deny access' = 'Authorize') {
  await page.waitForURL(/\/oauth\/authorize/)
  const password = page.locator('input[type=password]')
  const button = page.getByRole('button', { name: answer })
  await password.or(button).first().waitFor()
  if (await password.isVisible()) {
    await password.fill(person.password)
    await password.press('Enter')
  }
  await button.click()
  await page.waitForURL((url) => url.origin !== person.pds.url)
}

export async function signInAtDesk(page: Page, origin: string, person: Person) {
  await page.goto(`${origin}/desk/sign-in`)
  await page.getByLabel('Your Bluesky handle').fill(person.handle)
  await page.getByRole('button', { name: 'Sign in' }).click()
  await consent(page, person)
}

export const textOf = (page: Page) => page.locator('main').innerText()

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** By axe, in light on a desktop and in dark on a small phone, where the page must not scroll sideways either. */
export async function expectAccessible(page: Page) {
  await page.evaluate(AXE)
  for (const [colorScheme, width] of [
    ['dark', 320],
    ['light', 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 800 })
    const faults = await page.evaluate(`axe.run({ preload: false }).then(({ violations }) =>
      violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))`)
    expect(faults, `${page.url()} in ${colorScheme}`).toEqual([])
    expect(await page.evaluate('document.documentElement.scrollWidth'), page.url()).toBeLessThanOrEqual(width)
  }
}
