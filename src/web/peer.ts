import { BlockList, isIP } from 'node:net'
import type { Visit } from './visit.ts'

const FORWARDING = /^(forwarded|via|x-forwarded-.*|x-real-ip|(cf-connecting|true-client|fly-client)-ip)$/
const INSIDE_NAME = /^[^.]+$|\.(localhost|local|internal)$/

const INSIDE = new BlockList()
for (const range of [
  '127.0.0.0/8',
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '::1/128',
  'fc00::/7',
  'fe80::/10',
]) {
  const [address = '', bits] = range.split('/')
  INSIDE.addSubnet(address, Number(bits), isIP(address) === 6 ? 'ipv6' : 'ipv4')
}

function isInside(address: string): boolean {
  return isIP(address) !== 0 && INSIDE.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4')
}

/** Whom a limit applies to. Only a proxy on the local network is believed, and only in the entry that it added itself. */
export function visitorOf(c: Visit): string {
  const peer = c.env.incoming.socket.remoteAddress ?? ''
  const forwarded = c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim() ?? ''
  const address = isInside(peer) && isIP(forwarded) ? forwarded : peer
  if (address.includes('.')) return address
  // One household has a whole /64 of IPv6 addresses.
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  return [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail]
    .slice(0, 4)
    .join(':')
}

/** True only for a request made straight to the port, from this machine or its network. */
export function isFromInside(c: Visit, publicUrl: string | undefined): boolean {
  const { socket, httpVersion, headers } = c.env.incoming
  const { host, hostname } = new URL(c.req.url)
  // A proxy left at its defaults may add no header and hide the public name; nginx then speaks HTTP/1.0.
  const proxied = httpVersion === '1.0' || Object.keys(headers).some((name) => FORWARDING.test(name))
  const insideName = INSIDE_NAME.test(hostname) || isInside(hostname) || hostname === '0.0.0.0'
  return (
    !proxied &&
    insideName &&
    host !== URL.parse(publicUrl ?? '')?.host &&
    isInside(socket.remoteAddress ?? '')
  )
}
