import type { OnReadOpts, Socket } from 'node:net'
import type { ClientOptions } from 'ws'
import { FrameSieve } from './frame-sieve.ts'

const READ_SIZE = 64 * 1024
/** Milliseconds. Reads closer together than this are a flood, far above the network's everyday pace. */
const FLOOD_GAP = 0.25

/** Options for one `ws` client that put a `FrameSieve` between it and its connection. */
export function sievedConnection(skip: (frame: Buffer) => boolean): ClientOptions & { onread: OnReadOpts } {
  let connection: Socket | undefined
  let readAt = -Infinity
  let resting = false
  const buffer = Buffer.alloc(READ_SIZE)
  const sieve = new FrameSieve({
    // A frame that is still waiting to be heard may be what makes this one matter.
    skip: (frame) => connection?.readableLength === 0 && skip(frame),
    pass: (bytes) => void connection?.push(bytes),
  })

  /** A read costs as much as several frames, so in a flood they are left to gather for a millisecond. */
  function rest(): void {
    connection?.pause()
    setTimeout(() => {
      resting = false
      connection?.resume()
    }, 1)
  }

  function callback(length: number): boolean {
    sieve.take(buffer.subarray(0, length))
    const now = performance.now()
    if (!resting && length < READ_SIZE / 8 && now - readAt < FLOOD_GAP) {
      resting = true
      // Not at once, because Node starts reading again on the tick after a push.
      setImmediate(rest)
    }
    readAt = now
    return true
  }

  return {
    onread: { buffer, callback },
    finishRequest: (request) => request.once('socket', (opened) => (connection = opened)).end(),
  }
}
