import type { MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import * as sessions from '../../adapters/store/desk-sessions.ts'
import { digest } from '../../adapters/store/state.ts'
import { HOUR } from '../../core/time.ts'
import { isStaff } from '../../library/accounts/staff.ts'
import type { ServedList } from '../../library/lists/served-lists.ts'
import { newSecret, readCookie, writeCookie } from '../cookies.ts'
import { listAt } from '../public/record-path.ts'
import type { Site, Visit } from '../visit.ts'

/** A working day: library computers are shared. */
const LIFETIME = 12 * HOUR

export interface Notice {
  tone: 'good' | 'bad'
  text: string
}

export function openSession(c: Visit, did: string): void {
  const { db, now } = c.var.ctx
  const secret = newSecret()
  sessions.remove(db, digest(readCookie(c, 'biblio-desk') ?? ''))
  sessions.add(db, { key: digest(secret), did, notice: null, expiresAt: now() + LIFETIME })
  writeCookie(c, 'biblio-desk', secret, LIFETIME)
}

export function signOut(c: Visit): Response {
  sessions.remove(c.var.ctx.db, c.var.session.key)
  writeCookie(c, 'biblio-desk', '', 0)
  return c.redirect('/', 303)
}

/** Asked on every request, so a librarian who is taken off the lists is out at once. */
export const librariansOnly: MiddlewareHandler<Site> = async (c, next) => {
  const { ctx } = c.var
  const session = sessions.get(ctx.db, digest(readCookie(c, 'biblio-desk') ?? ''), ctx.now())
  if (session && isStaff(ctx, session.did)) {
    c.set('session', session)
    return next()
  }
  if (c.req.method === 'POST') throw new HTTPException(401)
  return c.redirect(session ? '/desk/sign-in?fault=not-staff' : '/desk/sign-in', 303)
}

/** Open lists first, then the last to close. */
export function ownLists(c: Visit): ServedList[] {
  const { ctx, session } = c.var
  const named = ctx.lists.all().filter((list) => list.librarians.includes(session.did))
  return [
    ...named.filter(({ due }) => ctx.now() < due),
    ...named.filter(({ due }) => ctx.now() >= due).reverse(),
  ]
}

export function ownListAt(c: Visit): ServedList {
  const list = listAt(c)
  if (!list.librarians.includes(c.var.session.did)) throw new HTTPException(404)
  return list
}

/** Ends a POST. The notice is kept on the server, so that no link can put words on the desk. */
export function goTo(c: Visit, path: string, notice: Notice): Response {
  sessions.setNotice(c.var.ctx.db, c.var.session.key, JSON.stringify(notice))
  return c.redirect(path, 303)
}

export function takeNotice(c: Visit): Notice | undefined {
  const { key, notice } = c.var.session
  if (notice === null) return undefined
  sessions.setNotice(c.var.ctx.db, key, null)
  return JSON.parse(notice) as Notice
}
