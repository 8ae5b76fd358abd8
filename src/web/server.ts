import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createAdaptorServer } from '@hono/node-server'
import { Hono } from 'hono'
import type { Service } from '../bot/service.ts'
import type { Settings } from '../settings/settings.ts'
import { messageOf, UserError } from '../user-error.ts'
import { metricsOf } from './metrics.ts'

export interface WebServer {
  url: string
  close(): Promise<void>
}

/** The HTTP side is up before the bot is, so that it can say what the bot is waiting for. */
export interface Status {
  service: Service | undefined
  problem(): string | undefined
}

export async function serveHttp(settings: Settings, bot: Status): Promise<WebServer> {
  const app = new Hono()
  app.get('/healthz', (c) => {
    const reason = bot.problem()
    return reason ? c.json({ status: 'unavailable', reason }, 503) : c.json({ status: 'ok' })
  })
  app.get('/metrics', async (c) => {
    if (!bot.service) return c.text('starting\n', 503)
    const { text, contentType } = await metricsOf(bot.service)
    return c.body(text, 200, { 'content-type': contentType })
  })

  const server = createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }) as Server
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
