import type { MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { deskSessions } from '../../adapters/store/index.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { digest } from '../../core/digest.ts'
import { HOUR } from '../../core/time.ts'
import { isInCharge, isStaff } from '../../library/accounts/staff.ts'
import { newSecret, readCookie, writeCookie } from '../cookies.ts'
import { messagePage } from '../look/page.ts'
import { listAt } from '../public/record-path.ts'
import type { Site, Visit } from '../visit.ts'

/** A working day: library computers are shared. */
const LIFETIME = 12 * HOUR

export interface Notice {
  tone: 'good' | 'bad'
  text: string
}

export function openSession(c: Visit, did: string, greeting?: Notice): void {
  const { db, now } = c.var.ctx
  const secret = newSecret()
  deskSessions.remove(db, digest(readCookie(c, 'biblio-desk') ?? ''))
  deskSessions.add(db, {
    key: digest(secret),
    did,
    notice: greeting ? JSON.stringify(greeting) : null,
    expiresAt: now() + LIFETIME,
  })
  writeCookie(c, 'biblio-desk', secret, LIFETIME)
}

export function signOut(c: Visit): Response {
  deskSessions.remove(c.var.ctx.db, c.var.session.key)
  writeCookie(c, 'biblio-desk', '', 0)
  return c.redirect('/', 303)
}

/** Asked on every request, so a librarian who is taken off the lists is out at once. */
export const librariansOnly: MiddlewareHandler<Site> = async (c, next) => {
  const { ctx } = c.var
  const session = deskSessions.get(ctx.db, digest(readCookie(c, 'biblio-desk') ?? ''), ctx.now())
  if (session && isStaff(ctx, session.did)) {
    c.set('session', session)
    return next()
  }
  if (c.req.method === 'POST') throw new HTTPException(401)
  return c.redirect(session ? '/desk/sign-in?fault=not-staff' : '/desk/sign-in', 303)
}

export const inChargeOnly: MiddlewareHandler<Site> = async (c, next) => {
  if (isInCharge(c.var.ctx, c.var.session.did)) return next()
  const text = 'Nothing has changed. That concerns the whole library, so please ask a librarian in charge.'
  return messagePage(c, { heading: 'That is not allowed', text, status: 403 })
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
  deskSessions.setNotice(c.var.ctx.db, c.var.session.key, JSON.stringify(notice))
  return c.redirect(path, 303)
}

export function takeNotice(c: Visit): Notice | undefined {
  const { key, notice } = c.var.session
  if (notice === null) return undefined
  deskSessions.setNotice(c.var.ctx.db, key, null)
  return JSON.parse(notice) as Notice
}
