import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LOOPBACK } from '../network/loopback.ts'
import { startChild } from './child.ts'
import type { Order } from './flood-server.ts'

/** A Jetstream that sends what it is ordered to, to receivers that it knows by name. */
export async function startFlood() {
  const server = await startChild<{ port: number; cert: string; meanBytes: number }>('flood-server.ts')
  const { port, cert, meanBytes } = server.greeting
  const folder = mkdtempSync(join(tmpdir(), 'biblio-flood-'))
  writeFileSync(join(folder, 'cert.pem'), cert)
  return {
    meanBytes,
    /** The environment in which a receiver trusts it. */
    trust: { NODE_EXTRA_CA_CERTS: join(folder, 'cert.pem') },
    urlFor: (name: string) => `wss://${LOOPBACK}:${port}/${name}/subscribe`,
    /** Carries the orders out side by side, and resolves when the receivers have read it all. */
    send: (...orders: Order[]) => server.ask(orders),
    [Symbol.dispose]() {
      server[Symbol.dispose]()
      rmSync(folder, { recursive: true })
    },
  }
}
