import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { AddressInfo, Server, Socket } from 'node:net'

/** Notes each address that this process listens on or tries to connect to, and each name it fails to find. */
export function watchSockets() {
  const servers: Server[] = []
  const listened = new Set<string>()
  const reached = new Set<string>()
  const onListen = (message: unknown) => {
    const { server } = message as { server: Server }
    servers.push(server)
    listened.add((server.address() as AddressInfo).address)
  }
  const onSocket = (message: unknown) => {
    const { socket } = message as { socket: Socket }
    // Where localhost has both addresses, either is tried.
    socket.on('connectionAttempt', (address) => reached.add(address === '::1' ? '127.0.0.1' : address))
    socket.on('lookup', (error, _address, _family, host) => error && reached.add(host))
  }
  subscribe('tracing:net.server.listen:asyncEnd', onListen)
  subscribe('net.client.socket', onSocket)
  const stop = () => {
    unsubscribe('tracing:net.server.listen:asyncEnd', onListen)
    unsubscribe('net.client.socket', onSocket)
  }
  return { servers, listened, reached, stop }
}
