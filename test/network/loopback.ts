import { once } from 'node:events'
import { createServer, type RequestListener, type Server as HttpServer } from 'node:http'
import { Server, type AddressInfo } from 'node:net'

export const LOOPBACK = '127.0.0.1'

export interface LoopbackServer {
  url: string
  port: number
  server: HttpServer
  close(): Promise<void>
}

/** An HTTP server on a free loopback port. Also the way to make a slow or lying mock. */
export async function serve(handler?: RequestListener): Promise<LoopbackServer> {
  const server = createServer(handler).listen(0, LOOPBACK)
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  const close = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve())
      server.closeAllConnections()
    })
  return { url: `http://${LOOPBACK}:${port}`, port, server, close }
}

export async function freePort(): Promise<number> {
  const { port, close } = await serve()
  await close()
  return port
}

export function assertLoopback(url: string): void {
  const { hostname } = new URL(url)
  if (!/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) {
    throw new TypeError(`The local network reaches loopback only, not ${hostname}`)
  }
}

export function loopbackOnly(send: typeof fetch): typeof fetch {
  return async (input, init) => {
    assertLoopback(input instanceof Request ? input.url : String(input))
    return send(input, init)
  }
}

let guarded: typeof fetch | undefined
let starting: Promise<unknown> = Promise.resolve()

/**
 * Runs `start` with `variables` in the environment and with loopback as the default address to listen on,
 * since dev-env has an option for neither. Both are process-wide, so starts take turns.
 *
 * The global fetch stays confined afterwards: the PDS uses it for did:web and OAuth client metadata.
 */
export function startConfined<T>(variables: Record<string, string>, start: () => Promise<T>): Promise<T> {
  if (globalThis.fetch !== guarded) globalThis.fetch = guarded = loopbackOnly(globalThis.fetch)
  const started = starting.then(async () => {
    const { listen } = Server.prototype
    const before = { ...process.env }
    Server.prototype.listen = function (this: Server, ...args: unknown[]) {
      return Reflect.apply(listen, this, withLoopbackHost(args))
    }
    Object.assign(process.env, variables)
    try {
      return await start()
    } finally {
      Server.prototype.listen = listen
      for (const name of Object.keys(variables)) {
        if (name in before) process.env[name] = before[name]
        else delete process.env[name]
      }
    }
  })
  starting = started.catch(() => {})
  return started
}

function withLoopbackHost([first, ...rest]: unknown[]): unknown[] {
  if (typeof first === 'number' && typeof rest[0] !== 'string') return [first, LOOPBACK, ...rest]
  if (typeof first === 'object' && first && 'port' in first) return [{ host: LOOPBACK, ...first }, ...rest]
  return [first, ...rest]
}
