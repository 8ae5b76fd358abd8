import { randomUUID } from 'node:crypto'
import { WebSocket, WebSocketServer } from 'ws'
import type { JetstreamEvent } from './firehose.ts'
import type { LoopbackServer } from './loopback.ts'

interface Filter {
  wantedCollections?: string[]
  wantedDids?: string[]
}

interface Client {
  socket: WebSocket
  filter: Filter
  stalled: boolean
}

/** One Jetstream v1 server over a shared log. Its faults touch only its own connections. */
export class JetstreamHost {
  /** Ends in /subscribe. */
  readonly url: string
  /** Every attempt to connect, oldest first, refused ones too. */
  readonly connections: URL[] = []
  /** A client that leaves a flush's ping unanswered this long is hung up on, as Jetstream would. */
  pongTimeoutMs = 10_000
  readonly #http: LoopbackServer
  readonly #log: JetstreamEvent[]
  readonly #clients = new Set<Client>()
  #refusing = false
  #rewindUs = 0

  constructor(http: LoopbackServer, log: JetstreamEvent[]) {
    this.url = `${http.url.replace('http', 'ws')}/subscribe`
    this.#http = http
    this.#log = log
    const sockets = new WebSocketServer({ noServer: true, autoPong: false })
    http.server.on('request', (_request, response) => response.writeHead(426).end())
    http.server.on('upgrade', (request, socket, head) => {
      const url = new URL(request.url ?? '', this.url)
      this.connections.push(url)
      socket.on('error', () => {})
      if (this.#refusing) socket.destroy()
      else if (url.pathname !== '/subscribe') socket.end('HTTP/1.1 404 Not Found\r\n\r\n')
      else sockets.handleUpgrade(request, socket, head, (opened) => this.#accept(opened, url.searchParams))
    })
  }

  /** How many clients are connected and not stalled. */
  get clientCount(): number {
    return this.#live().length
  }

  /** Cuts every connection with no closing handshake (code 1006). */
  drop(): void {
    for (const { socket } of this.#clients) socket.terminate()
  }

  /** The present connections stay open but get no more frames or pongs. New ones work. */
  stall(): void {
    for (const client of this.#clients) client.stalled = true
  }

  /** Turns new connections away, until `refuse(false)`. Add `drop()` for a dead host. */
  refuse(refusing = true): void {
    this.#refusing = refusing
  }

  /** Answers later cursors from this much earlier; 0 ends it. */
  rewind(milliseconds: number): void {
    this.#rewindUs = milliseconds * 1000
  }

  /** Sends a frame as it is, past all filters. Bytes go as a text frame unless `binary`. */
  sendRaw(frame: string | Uint8Array, { binary = false } = {}): void {
    for (const { socket } of this.#live()) socket.send(frame, { binary })
  }

  /** Sends events again, in the order given: by default the whole log. */
  replay(events: readonly JetstreamEvent[] = this.#log): void {
    for (const client of this.#live()) deliver(client, events)
  }

  /** Resolves when each live client has read all that was sent to it, or is gone. */
  async roundTrip(): Promise<void> {
    await Promise.all(this.#live().map(({ socket }) => ping(socket, this.pongTimeoutMs)))
  }

  async close(): Promise<void> {
    this.refuse()
    this.drop()
    await this.#http.close()
  }

  #live(): Client[] {
    return [...this.#clients].filter(
      ({ socket, stalled }) => !stalled && socket.readyState === WebSocket.OPEN,
    )
  }

  #accept(socket: WebSocket, query: URLSearchParams): void {
    const filter = {
      wantedCollections: query.getAll('wantedCollections'),
      wantedDids: query.getAll('wantedDids'),
    }
    const client: Client = { socket, filter, stalled: false }
    this.#clients.add(client)
    socket.setMaxListeners(0)
    socket.on('error', () => socket.terminate())
    socket.on('close', () => this.#clients.delete(client))
    socket.on('ping', (data) => client.stalled || socket.pong(data))
    socket.on('message', (data) => {
      try {
        const { type, payload } = JSON.parse(String(data))
        if (type === 'options_update') client.filter = { ...payload }
      } catch {
        socket.close(1008, 'invalid message')
      }
    })
    const cursor = query.get('cursor')
    if (!cursor) return
    const missed = this.#log.filter((event) => event.time_us >= Number(cursor) - this.#rewindUs)
    deliver(client, missed)
  }
}

function deliver({ socket, filter }: Client, events: readonly JetstreamEvent[]): void {
  for (const event of events) if (wants(filter, event)) socket.send(JSON.stringify(event))
}

function wants({ wantedCollections, wantedDids }: Filter, { did, commit }: JetstreamEvent): boolean {
  if (wantedDids?.length && !wantedDids.includes(did)) return false
  if (!commit || !wantedCollections?.length) return true
  return wantedCollections.some((wanted) =>
    wanted.endsWith('.*') ? commit.collection.startsWith(wanted.slice(0, -1)) : commit.collection === wanted,
  )
}

function ping(socket: WebSocket, timeoutMs: number): Promise<void> {
  // The token keeps the answer to an earlier ping from passing for this one's.
  const token = randomUUID()
  return new Promise((resolve) => {
    const deadline = setTimeout(() => socket.terminate(), timeoutMs)
    const onPong = (data: Buffer) => String(data) === token && finish()
    const finish = () => {
      clearTimeout(deadline)
      socket.off('pong', onPong).off('close', finish)
      resolve()
    }
    socket.on('pong', onPong).on('close', finish).ping(token)
  })
}
