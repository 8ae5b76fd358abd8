import { expect, it, vi } from 'vitest'
import { openLibrary } from '../conversation/library.ts'
import { serverError } from '../network/proxy.ts'
import { atDesk, get, json } from './visitor.ts'

const PUBLIC_URL = 'https://reading.library.fictional'

it('keeps /metrics from the public address, and /healthz on it', async () => {
  const library = await openLibrary({ env: { PUBLIC_URL } })
  for (const host of [new URL(library.url).host, 'localhost:9090', 'biblio-bot:8080'])
    expect((await get(library, '/metrics', { host })).body).toContain('biblio_healthy 1')
  for (const headers of [
    { host: 'reading.library.fictional' },
    { host: 'READING.library.fictional.:443' },
    { host: 'alias.library.fictional' },
    { 'x-forwarded-for': '127.0.0.1' },
    { 'x-forwarded-proto': 'https' },
    { 'x-real-ip': '203.0.113.7' },
    { forwarded: 'for=203.0.113.7' },
  ] as Record<string, string>[]) {
    for (const path of ['/metrics', '/%6detrics'])
      expect((await get(library, path, headers)).status).toBe(404)
    expect((await get(library, '/healthz', headers)).status).toBe(200)
  }
})

it("limits each visitor's rate, but never the health checks", async () => {
  const library = await openLibrary()
  for (let n = 0; n < 600; n++) expect((await get(library, '/api/bonds')).status).toBe(200)
  expect(await get(library, '/')).toMatchObject({
    status: 429,
    headers: { 'retry-after': expect.stringMatching(/^\d+$/) },
  })
  for (const path of ['/healthz', '/metrics']) expect((await get(library, path)).status).toBe(200)
  expect((await get(library, '/', { 'x-forwarded-for': '203.0.113.7' })).status).toBe(200)
})

it('limits sign-ins by the address that the proxy saw, whatever the visitor claims', async () => {
  const library = await openLibrary()
  const statuses = []
  for (let n = 0; n < 31; n++) {
    const headers = { origin: library.url, 'x-forwarded-for': `198.51.100.${n}, 2001:db8:1:2::${n}` }
    const body = new URLSearchParams({ handle: 'x' })
    statuses.push(
      (await fetch(`${library.url}/desk/sign-in`, { method: 'POST', headers, body, redirect: 'manual' }))
        .status,
    )
  }
  expect(statuses).toEqual([...Array(30).fill(303), 429])
})

it("refuses another site's forms, and bodies past the limit", async () => {
  const library = await openLibrary({ env: { APPROVAL: 'manual' } })
  await library.finish(await library.reader())
  const desk = atDesk(library)
  for (const headers of [
    {},
    { origin: 'https://elsewhere.example' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1', 'sec-fetch-site': 'same-site' },
  ])
    expect((await desk.post('/desk/reject', { claim: '1' }, headers)).status).toBe(403)
  expect((await desk.post('/desk/reject', { claim: '1', reason: 'x'.repeat(20_000) })).status).toBe(413)
  expect((await desk.post('/desk/sign-in', { handle: 'x'.repeat(20_000) })).status).toBe(413)
  expect(
    (await desk.post('/desk/lists/new', { file: new File([new Uint8Array(10_200_000)], 'big.csv') })).status,
  ).toBe(413)
  expect((await desk.get('/desk')).body).toContain('1 claim to decide')
})

it('sends a strict policy with every page, and loads nothing from elsewhere', async () => {
  const library = await openLibrary()
  for (const path of ['/', '/nowhere', '/desk/sign-in', '/oauth/callback?state=made-up']) {
    const { headers, body } = await get(library, path)
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none'; style-src 'self'; font-src 'self'; img-src 'self'; .*frame-ancestors 'none'$/,
    )
    expect(headers).toMatchObject({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' })
    expect(body).not.toMatch(/<script|style=|src="http/)
  }
  const style = await get(library, /href="(\/assets\/\w+\.css)"/.exec((await get(library, '/')).body)![1]!)
  expect(style.headers['cache-control']).toContain('max-age')
  for (const [, font] of style.body.matchAll(/url\((.*?)\)/g))
    expect((await get(library, font!)).body).toMatch(/^wOF2/)
})

it('publishes the public half of a client key that outlives a restart', async () => {
  const library = await openLibrary({ env: { PUBLIC_URL } })
  const metadata = await json(library, '/oauth-client-metadata.json')
  expect(metadata).toMatchObject({
    client_id: `${PUBLIC_URL}/oauth-client-metadata.json`,
    token_endpoint_auth_method: 'private_key_jwt',
  })
  expect(metadata.scope).not.toMatch(/transition|\*/)
  const { keys } = await json(library, new URL(metadata.jwks_uri).pathname)
  expect(Object.keys(keys[0]).sort()).toEqual(['alg', 'crv', 'kid', 'kty', 'use', 'x', 'y'])
  await library.restart()
  expect(await json(library, '/oauth/jwks.json')).toEqual({ keys })
})

it('says where signing in works when the pages have no public https address', async () => {
  const library = await openLibrary()
  const { body } = await get(library, '/desk/sign-in', { host: '192.168.1.20:8080' })
  expect(body).toContain(library.url)
  expect(body).not.toContain('<form')
})

it('says that it is starting, and already serves the documents that a PDS needs', async () => {
  const library = await openLibrary({ start: false, env: { PUBLIC_URL } })
  const outage = library.network.proxy.add('com.atproto.server.createSession', { answer: serverError })
  const starting = library.start()
  await vi.waitFor(() => expect(outage.hits).toBeGreaterThan(0), { timeout: 20_000 })
  for (const path of ['/', '/desk', '/api/lists'])
    expect(await get(library, path)).toMatchObject({
      status: 503,
      body: expect.stringContaining('just opening up'),
    })
  expect((await get(library, '/oauth/jwks.json')).status).toBe(200)
  outage.remove()
  await starting
})
