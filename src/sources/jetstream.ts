import type { OnReadOpts, Socket } from 'node:net'
import { Jetstream } from '@skyware/jetstream'
import WebSocket from 'ws'
import { FrameSieve } from './frame-sieve.ts'

const READ_SIZE = 64 * 1024

/** A Jetstream v1 event. Nothing in it has been validated. */
export interface StreamEvent {
  did?: unknown
  time_us?: unknown
  kind?: unknown
  commit?: {
    rev?: unknown
    operation?: unknown
    collection?: unknown
    rkey?: unknown
    cid?: unknown
    record?: unknown
  }
  account?: { status?: unknown }
}

export interface Subscription {
  url: string
  /** Unix microseconds. */
  cursor: number
  collections: string[]
  /** May take a frame out of a busy stream at the least cost. It must not keep the bytes. */
  skip?(frame: Buffer): boolean
  /** Sees every other frame as bytes. One that it turns down is never decoded. */
  admit(frame: Buffer): boolean
  onOpen(): void
  onEvent(event: StreamEvent): void
  /** Called once. Nothing follows it. */
  onClose(reason: string): void
}

/** Options that put a `FrameSieve` between the connection and `ws`. */
function sieved(skip: (frame: Buffer) => boolean): WebSocket.ClientOptions & { onread: OnReadOpts } {
  let connection: Socket | undefined
  const sieve = new FrameSieve({
    // A frame that is still waiting to be heard may be what makes this one matter.
    skip: (frame) => connection?.readableLength === 0 && skip(frame),
    pass: (bytes) => void connection?.push(bytes),
  })
  const buffer = Buffer.alloc(READ_SIZE)
  const callback = (length: number): boolean => {
    sieve.take(buffer.subarray(0, length))
    return true
  }
  return {
    onread: { buffer, callback },
    finishRequest: (request) => request.once('socket', (opened) => (connection = opened)).end(),
  }
}

/**
 * One connection, and the only use of the archived @skyware/jetstream. Its own reconnecting is cut short, because it
 * would come back to the same host with a cursor that may be ahead of what was stored. Returns the way to hang up.
 */
export function subscribe(subscription: Subscription): (reason: string) => void {
  let socket: WebSocket | undefined
  let closed = false
  let lastError = 'closed by the host'

  class FilteringSocket extends WebSocket {
    constructor(url: string) {
      // Without the UTF-8 check, one bad frame cannot close the connection on every replay.
      super(url, {
        perMessageDeflate: false,
        skipUTF8Validation: true,
        ...sieved((frame) => socket?.readyState === WebSocket.OPEN && subscription.skip?.(frame) === true),
      })
      this.on(
        'error',
        (error: NodeJS.ErrnoException) => (lastError = error.message || (error.code ?? 'no answer')),
      )
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- the library makes the socket and does not hand it over
      socket = this
    }

    override emit(event: string | symbol, ...values: unknown[]): boolean {
      const dropped =
        event === 'message' && (closed || values[1] === true || !subscription.admit(values[0] as Buffer))
      return dropped || super.emit(event, ...values)
    }
  }

  const client = new Jetstream({
    endpoint: subscription.url,
    cursor: subscription.cursor,
    wantedCollections: subscription.collections,
    ws: FilteringSocket,
  })
  const close = (reason: string): void => {
    if (closed) return
    closed = true
    client.close()
    socket?.terminate()
    subscription.onClose(reason)
  }
  // The library also emits each commit under its collection's name, which a junk frame can give as "close".
  client.on('open', (...commit: unknown[]) => commit.length === 0 && subscription.onOpen())
  client.on('close', (...commit: unknown[]) => commit.length === 0 && close(lastError))
  client.on('commit', (event) => subscription.onEvent(event))
  client.on('account', (event) => subscription.onEvent(event))
  client.on('identity', (event) => subscription.onEvent(event))
  client.start()
  return close
}
