import { LOOPBACK } from '../network/loopback.ts'
import { startChild } from './child.ts'
import type { Order } from './flood-server.ts'

/** A Jetstream that sends what it is ordered to, to receivers that it knows by name. */
export async function startFlood() {
  const server = await startChild<{ port: number; meanBytes: number }>('flood-server.ts')
  return {
    meanBytes: server.greeting.meanBytes,
    urlFor: (name: string) => `ws://${LOOPBACK}:${server.greeting.port}/${name}/subscribe`,
    /** Resolves when the receiver has read it all. */
    send: (order: Order) => server.ask(order),
    [Symbol.dispose]: server[Symbol.dispose],
  }
}
