import type { MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { csrf } from 'hono/csrf'
import { HTTPException } from 'hono/http-exception'
import { secureHeaders } from 'hono/secure-headers'
import { LRUCache } from 'lru-cache'
import type { BaseSettings } from '../adapters/settings/settings.ts'
import { MINUTE, SECOND } from '../core/time.ts'
import { visitorOf } from './peer.ts'
import type { Site } from './visit.ts'

export const smallForm = bodyLimit({ maxSize: 16 * 1024 })

/** The pages run no script at all. */
export function strictHeaders(settings: BaseSettings): MiddlewareHandler {
  // Browsers apply form-action to redirects too, and a sign-in form leads to the account's own server.
  const signInServers = settings.allowPrivateHosts ? 'https: http:' : 'https:'
  const hasSignInForm = (path: string): boolean =>
    ['/setup', '/desk/sign-in'].includes(path) || /^\/lists\/.+\/log(\/|$)/.test(path)
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'none'"],
      styleSrc: ["'self'"],
      fontSrc: ["'self'"],
      imgSrc: ["'self'"],
      formAction: [(c) => (hasSignInForm(c.req.path) ? `'self' ${signInServers}` : "'self'")],
      baseUri: ["'none'"],
      frameAncestors: ["'none'"],
    },
    xFrameOptions: 'DENY',
    // With no referrer at all, browsers also withhold the Origin that `ownForms` checks.
    referrerPolicy: 'same-origin',
    strictTransportSecurity: settings.publicUrl?.startsWith('https:') ? 'max-age=15552000' : false,
  })
}

export function ownForms(settings: BaseSettings): MiddlewareHandler {
  return csrf({
    origin: (origin, c) => origin === settings.publicUrl || origin === new URL(c.req.url).origin,
  })
}

export function rateLimit(perMinute: number): MiddlewareHandler<Site> {
  const windows = new LRUCache<string, { requests: number; endsAt: number }>({ max: 5000 })
  return async (c, next) => {
    const [visitor, now] = [visitorOf(c), performance.now()]
    let window = windows.get(visitor)
    if (!window || window.endsAt <= now)
      windows.set(visitor, (window = { requests: 0, endsAt: now + MINUTE }))
    if (++window.requests <= perMinute) return next()
    c.header('retry-after', String(Math.ceil((window.endsAt - now) / SECOND)))
    throw new HTTPException(429)
  }
}
