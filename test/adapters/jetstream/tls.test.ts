import { once } from 'node:events'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { getCACertificates, setDefaultCACertificates } from 'node:tls'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { subscribe } from '../../../src/adapters/jetstream/subscribe.ts'
import { newCertificate } from '../../network/certificate.ts'
import { LOOPBACK } from '../../network/loopback.ts'

const certificate = newCertificate()

// The public hosts are all wss, and the sieve takes over the socket's reading. Skipped where there is no openssl.
it.skipIf(!certificate)('sieves a stream over TLS, and answers its pings', async () => {
  const trusted = getCACertificates()
  setDefaultCACertificates([certificate!.cert])
  const server = createServer(certificate!).listen(0, LOOPBACK)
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

  // A server that sends as events happen makes a record of each frame, and so a read of each.
  skipped = 0
  for (let sent = 0; sent < 100; sent++) await new Promise((written) => socket.send('{}', written))
  socket.ping()
  await once(socket, 'pong')
  expect(skipped).toBe(100)
})
