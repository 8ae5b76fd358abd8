import { once } from 'node:events'
import { request } from 'node:http'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { openLibrary } from '../../conversation/library.ts'
import { newCertificate } from '../../network/certificate.ts'
import { freePort, LOOPBACK } from '../../network/loopback.ts'
import { consent, inBrowser, launch, openPage, signInAtDesk, textOf } from './chromium.ts'
import { grantsAtPds } from './pds-grants.ts'
import { leadPdsTo } from './public-name.ts'
import { ageToken, startLogin } from './terminal.ts'

/**
 * A library behind a TLS proxy on loopback. The browser and the PDS are each led there by the public name, which is
 * under a domain that does not exist, since a PDS takes no client under .test or example.org.
 */
async function publicLibrary(host: string, start = true) {
  const origin = `https://${host}`
  const port = await freePort()
  const proxy = createServer(newCertificate(host)!, (incoming, outgoing) => {
    const headers = { ...incoming.headers, 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'https' }
    const onward = request(
      { host: LOOPBACK, port, method: incoming.method, path: incoming.url, headers },
      (answer) => answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    )
    incoming.pipe(onward.on('error', () => outgoing.destroy()))
  }).listen(0, LOOPBACK)
  await once(proxy, 'listening')
  const browser = await launch(`MAP ${host} ${LOOPBACK}:${(proxy.address() as AddressInfo).port}, `)

  await leadPdsTo(origin, port)
  onTestFinished(async () => {
    await browser.close()
    proxy.close()
  })
  const library = await openLibrary({
    signing: 'none',
    start,
    env: { PORT: String(port), PUBLIC_URL: origin },
  })
  return { library, origin, page: await openPage({ ignoreHTTPSErrors: true }, browser) }
}

inBrowser('the confidential client', () => {
  it('signs a librarian in behind a proxy, refreshes with its key, and is bound to its address', async () => {
    const { library, origin, page } = await publicLibrary('reading.library.fictional')
    await signInAtDesk(page, origin, library.librarian)
    expect(await textOf(page)).toContain('Nothing is waiting')
    expect(await grantsAtPds(library.librarian)).toMatchObject([
      { clientId: `${origin}/oauth-client-metadata.json` },
    ])
    expect(await page.context().cookies(origin)).toContainEqual(
      expect.objectContaining({ name: '__Host-biblio-desk', secure: true, httpOnly: true }),
    )
    expect((await page.goto(`${origin}/metrics`))!.status()).toBe(404)
    expect((await page.goto(`${origin}/healthz`))!.status()).toBe(200)

    await library.restart({ PUBLIC_URL: 'https://moved.library.fictional' })
    expect((await library.finish(await library.reader())).text).toContain('my login for signing has lapsed')
    expect(library.ctx.logins.held(library.librarian.did)[0]!.problem()).toContain('no longer PUBLIC_URL')

    ageToken(library)
    await library.restart({ PUBLIC_URL: origin })
    expect(await library.stamps(library.librarian)).toHaveLength(1)
    expect((await library.one()).text).toContain('Stamped')
  })

  it.each([
    ['running', true],
    ['stopped', false],
  ])('serves biblio-bot login while the bot is %s', async (state, running) => {
    const { library, page } = await publicLibrary(`${state}.library.fictional`, running)
    const login = await startLogin(library)
    await page.goto(login.url)
    await consent(page, library.librarian)
    expect(await textOf(page)).toContain('You can close this page')
    expect(await login.ended).toMatchObject({ code: 0, output: expect.not.stringContaining('two weeks') })
    if (!running) await library.start()
    await library.finish(await library.reader())
    expect(await library.stamps(library.librarian)).toHaveLength(1)
  })
})
