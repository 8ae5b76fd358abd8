// A process of its own, so that sending is charged to no receiver. Frames are encoded once, to outrun them all.
import { once } from 'node:events'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { type WebSocket, WebSocketServer } from 'ws'
import { Random } from '../evaluation/random.ts'
import { newCertificate } from '../network/certificate.ts'
import { LOOPBACK } from '../network/loopback.ts'
import { Strangers } from './frames.ts'

export interface Order {
  /** The path that the receiver connected to. */
  to: string
  frames: number
  /** How many frames go in one write. One makes a TLS record of each frame. */
  together: number
  /** On average, at random moments. By default, as fast as they are taken. */
  perSecond?: number
  /** Sent as they are, evenly spread among the rest. */
  planted?: string[]
}

const POOL = 20_000
const [DID_AT, TIME_AT] = ['{"did":"did:plc:'.length, '{"did":"did:plc:","time_us":'.length + 24]

const strangers = new Strangers(1)
const payloads = Array.from({ length: POOL }, () => Buffer.from(JSON.stringify(strangers.event())))
const headerOf = ({ length }: Buffer) =>
  Buffer.from(length < 126 ? [0x81, length] : [0x81, 126, length >> 8, length & 0xff])
const pool = Buffer.concat(payloads.flatMap((payload) => [headerOf(payload), payload]))
const ends = [0]
for (const payload of payloads) ends.push(ends.at(-1)! + headerOf(payload).length + payload.length)

const clients = new Map<string, { socket: WebSocket; raw: Duplex }>()
const sockets = new WebSocketServer({ noServer: true })
const certificate = newCertificate()!
const server = createServer(certificate).listen(0, LOOPBACK)
await once(server, 'listening')
server.on('upgrade', (request, raw, head) =>
  sockets.handleUpgrade(request, raw, head, (socket) => {
    clients.set(request.url!.split('/')[1], { socket: socket.on('error', () => {}), raw })
  }),
)

const random = new Random(1)
let serial = 0

/** Gives frames the present time and authors never seen before, so that nothing kept per account can hide. */
function renew(from: number, to: number): Buffer {
  const time = String(Date.now() * 1000)
  for (let index = from; index < to; index++) {
    const start = ends[index + 1] - payloads[index].length
    serial++
    for (let place = 0; place < 7; place++) pool[start + DID_AT + place] = 97 + ((serial >> (4 * place)) & 15)
    pool.write(time, start + TIME_AT, 'latin1')
  }
  return pool.subarray(ends[from], ends[to])
}

async function send({ to, frames, together, perSecond, planted = [] }: Order): Promise<void> {
  while (!clients.has(to)) await sleep(10)
  const { socket, raw } = clients.get(to)!
  let dueAt = performance.now()
  for (let sent = 0, sown = 0; sent < frames; sent += together) {
    if (raw.destroyed) throw new Error(`${to} hung up during the flood`)
    while (sown < planted.length && sent >= (sown * frames) / planted.length) socket.send(planted[sown++])
    if (perSecond) {
      dueAt -= (Math.log((1 + random.below(1e6)) / 1e6) * 1000) / perSecond
      await sleep(Math.max(0, dueAt - performance.now()))
    }
    const bytes = renew(sent % POOL, (sent % POOL) + together)
    // Writes that wait in Node would be joined into one TLS record.
    await new Promise((written) => raw.write(bytes, written))
  }
  // The answer comes only when all before it has been read.
  socket.ping()
  await once(socket, 'pong')
}

process.on(
  'message',
  (orders: Order[]) => void Promise.all(orders.map(send)).then(() => process.send!('sent')),
)
process.on('disconnect', () => process.exit())
process.send!({
  port: (server.address() as AddressInfo).port,
  cert: certificate.cert,
  meanBytes: Math.round(pool.length / POOL),
})
