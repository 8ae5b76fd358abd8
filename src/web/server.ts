import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createAdaptorServer } from '@hono/node-server'
import type { Hono } from 'hono'
import type { Settings } from '../adapters/settings/settings.ts'
import { SECOND } from '../core/time.ts'
import { messageOf, UserError } from '../core/user-error.ts'
import type { Site } from './visit.ts'

export interface WebServer {
  url: string
  close(): Promise<void>
}

export async function serveHttp(
  settings: Pick<Settings, 'host' | 'port'>,
  app: Pick<Hono<Site>, 'fetch'>,
): Promise<WebServer> {
  const server = createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }) as Server
  // Slow or idle connections must not pile up in the bot's memory.
  Object.assign(server, { headersTimeout: 20 * SECOND, requestTimeout: 120 * SECOND, maxConnections: 1000 })
  try {
    await once(server.listen(settings.port, settings.host), 'listening')
  } catch (error) {
    const taken = ['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')
    throw new UserError(
      taken
        ? `PORT ${settings.port} is taken or not allowed: set it to a free port above 1023.`
        : `HOST ${settings.host} cannot be listened on (${messageOf(error)}): use 127.0.0.1, or 0.0.0.0 for every address.`,
    )
  }
  const host = ['0.0.0.0', '::'].includes(settings.host) ? '127.0.0.1' : settings.host
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await once(server, 'close')
    },
  }
}
