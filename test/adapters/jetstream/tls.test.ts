import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { getCACertificates, setDefaultCACertificates } from 'node:tls'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { subscribe } from '../../../src/adapters/jetstream/subscribe.ts'
import { LOOPBACK } from '../../network/loopback.ts'

const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', '-']
const name = ['-subj', '/CN=stream', '-addext', `subjectAltName=IP:${LOOPBACK}`]
const pem = spawnSync('openssl', ['req', '-x509', ...newKey, ...name], { encoding: 'utf8' }).stdout

// The public hosts are all wss, and the sieve takes over the socket's reading. Skipped where there is no openssl.
it.skipIf(!pem)('sieves a stream over TLS, and answers its pings', async () => {
  const trusted = getCACertificates()
  setDefaultCACertificates([pem.slice(pem.indexOf('-----BEGIN CERTIFICATE'))])
  const server = createServer({ key: pem, cert: pem }).listen(0, LOOPBACK)
  await once(server, 'listening')
  const connected = once(new WebSocketServer({ server }), 'connection')
  const heard: unknown[] = []
  let skipped = 0
  const hangUp = subscribe({
    url: `wss://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    cursor: 1,
    collections: [],
    skip: (frame) => !frame.includes('wanted') && ++skipped > 0,
    admit: (frame) => frame.includes('wanted'),
    onEvent: (event) => heard.push(event.time_us),
    onOpen() {},
    onClose() {},
  })
  onTestFinished(() => {
    hangUp('done')
    server.close()
    setDefaultCACertificates(trusted)
  })

  const [socket, request] = await connected
  socket.ping()
  await once(socket, 'pong')
  request.socket.cork()
  for (let time_us = 1; time_us <= 3000; time_us++) {
    const identity = { did: time_us % 1000 === 0 ? 'did:web:wanted' : 'did:web:other' }
    socket.send(JSON.stringify({ time_us, kind: 'identity', identity }))
  }
  request.socket.uncork()
  await expect.poll(() => heard, { timeout: 10_000 }).toEqual([1000, 2000, 3000])
  expect(skipped).toBeGreaterThan(0)
})
