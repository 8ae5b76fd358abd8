import type { OnReadOpts, Socket } from 'node:net'
import type { ClientOptions } from 'ws'
import { FrameSieve, READ_SIZE } from './frame-sieve.ts'
import { paceReading } from './pace.ts'

/** Options for one `ws` client that put a `FrameSieve` between it and its connection, and pace its reading. */
export function sievedConnection(skip: (frame: Buffer) => boolean): ClientOptions & { onread: OnReadOpts } {
  let connection: Socket | undefined
  const buffer = Buffer.alloc(READ_SIZE)
  const noteUnwanted = paceReading({ pause: () => connection?.pause(), resume: () => connection?.resume() })
  const sieve = new FrameSieve({
    skip(frame) {
      // A frame that is still waiting to be heard may be what makes this one matter.
      const unwanted = connection?.readableLength === 0 && skip(frame)
      if (unwanted) noteUnwanted()
      return unwanted
    },
    pass: (bytes) => void connection?.push(bytes),
  })
  return {
    onread: { buffer, callback: (length) => (sieve.take(buffer.subarray(0, length)), true) },
    finishRequest: (request) => request.once('socket', (opened) => (connection = opened)).end(),
  }
}
