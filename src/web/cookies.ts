import { randomBytes } from 'node:crypto'
import { getCookie, setCookie } from 'hono/cookie'
import { confidentialClientId } from '../adapters/oauth/client-id.ts'
import { SECOND } from '../core/time.ts'
import type { Visit } from './visit.ts'

type Name = 'biblio-sign-in' | 'biblio-desk'

export function newSecret(): string {
  return randomBytes(32).toString('base64url')
}

export function readCookie(c: Visit, name: Name): string | undefined {
  const value = getCookie(c, name, prefixOf(c))
  return value && /^[\w-]{43}$/.test(value) ? value : undefined
}

/** Lax, because the way back from the account's server is a navigation from another site. */
export function writeCookie(c: Visit, name: Name, value: string, lifetime: number): void {
  setCookie(c, name, value, {
    httpOnly: true,
    sameSite: 'Lax',
    path: '/',
    maxAge: lifetime / SECOND,
    prefix: prefixOf(c),
  })
}

/** The `__Host-` prefix makes it Secure, and keeps a neighbouring subdomain from planting one. */
function prefixOf(c: Visit): 'host' | undefined {
  return confidentialClientId(c.var.ctx.settings) ? 'host' : undefined
}
