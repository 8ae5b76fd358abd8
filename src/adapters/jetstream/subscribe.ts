import { Jetstream } from '@skyware/jetstream'
import WebSocket from 'ws'
import { sievedConnection } from './sieved-connection.ts'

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
  /** May take a frame out of the stream at the least cost. It must not keep the bytes. */
  skip?(frame: Buffer): boolean
  /** Sees every other frame as bytes. One that it turns down is never decoded. */
  admit(frame: Buffer): boolean
  onOpen(): void
  onEvent(event: StreamEvent): void
  /** Called once. Nothing follows it. */
  onClose(reason: string): void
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
        ...sievedConnection(
          (frame) => socket?.readyState === WebSocket.OPEN && subscription.skip?.(frame) === true,
        ),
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
