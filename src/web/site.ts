import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { trimTrailingSlash } from 'hono/trailing-slash'
import { reasonOf } from '../adapters/atproto/errors.ts'
import type { Logger } from '../adapters/log.ts'
import { CALLBACK_PATH } from '../adapters/oauth/client-id.ts'
import type { BaseSettings } from '../adapters/settings/settings.ts'
import type { Db } from '../adapters/store/database.ts'
import type { Wording } from '../core/posts/wording.ts'
import { api } from './api/api.ts'
import { callback } from './callback.ts'
import { clientDocuments } from './client-documents.ts'
import { desk } from './desk/desk.ts'
import { ownForms, rateLimit, smallForm, strictHeaders } from './guards.ts'
import { assets } from './look/assets.ts'
import { errorPage, type ErrorStatus } from './look/page.ts'
import { Words } from './look/words.ts'
import { isFromInside } from './peer.ts'
import { homePage } from './public/home.ts'
import { listPage } from './public/list.ts'
import { logPage, startLogging } from './public/log.ts'
import { readerPage } from './public/reader.ts'
import { receiptPage } from './public/receipt.ts'
import { RECORD } from './public/record-path.ts'
import type { RunningBot, Served, Site, Visit } from './visit.ts'

/** A whole library or school may share one address. */
const PER_MINUTE = { requests: 600, signIns: 30 }

/** The HTTP side is up before the bot is, so that it can say what the bot is waiting for. */
export interface Status {
  service: RunningBot | undefined
  problem(): string | undefined
}

export interface SiteParts {
  settings: BaseSettings
  db: Db
  log: Logger
  pageWording: Wording
  libraryName: string
}

export function createSite(parts: SiteParts, bot: Status): Hono<Site> {
  const { settings } = parts
  const app = frame(parts, bot)
  app.get('/metrics', async (c) => {
    if (!isFromInside(c, settings.publicUrl)) return c.notFound()
    if (!bot.service) return c.text('starting\n', 503)
    const { metricsOf } = await import('./metrics.ts')
    const { text, contentType } = await metricsOf(bot.service)
    return c.body(text, 200, { 'content-type': contentType })
  })

  app.use(rateLimit(PER_MINUTE.requests), trimTrailingSlash(), ownForms(settings), async (c, next) => {
    if (!bot.service) throw new HTTPException(503)
    c.set('service', bot.service)
    c.set('ctx', bot.service.ctx)
    await next()
  })
  app.on('POST', ['/desk/sign-in', `/lists/${RECORD}/log/:slug?`], rateLimit(PER_MINUTE.signIns), smallForm)
  app.get('/', homePage)
  app.get(`/lists/${RECORD}`, listPage)
  app.get(`/lists/${RECORD}/readers/:reader`, readerPage)
  app.get(`/lists/${RECORD}/log/:slug?`, logPage)
  app.post(`/lists/${RECORD}/log/:slug?`, startLogging)
  app.get(`/stamps/${RECORD}`, receiptPage)
  app.get(CALLBACK_PATH, callback)
  app.route('/api', api())
  app.route('/desk', desk())
  return app
}

/** What is served even while the bot is not: styles, the OAuth client's documents, and pages that say what is wrong. */
export function frame(parts: SiteParts, bot?: Status): Hono<Site> {
  const { settings, db, log } = parts
  const app = new Hono<Site>()
  app.use(strictHeaders(settings), async (c, next) => {
    c.set('words', new Words(bot?.service?.ctx ?? parts))
    // A reader who says "stop" must not live on in a cache.
    c.header('cache-control', 'no-store')
    await next()
  })
  app.get('/healthz', (c) => {
    if (!bot) return c.notFound()
    const reason = bot.problem()
    return reason ? c.json({ status: 'unavailable', reason }, 503) : c.json({ status: 'ok' })
  })
  app.route('/', assets())
  app.route('/', clientDocuments(settings, db))
  app.notFound((c) => refuse(c, 404))
  app.onError((error, c) => {
    if (error instanceof HTTPException) {
      return refuse(
        c,
        ([401, 403, 404, 413, 429, 503] as const).find((status) => status === error.status) ?? 400,
        error.message,
      )
    }
    if (!c.req.raw.signal.aborted) log.error({ reason: reasonOf(error), stack: error.stack }, 'a page failed')
    return refuse(c, 500)
  })
  return app
}

function refuse(c: Visit, status: ErrorStatus, message = ''): Served {
  if (!c.req.path.startsWith('/api/')) return errorPage(c, status)
  return c.json({ error: message || c.var.words.text(`error-${status}`) }, status)
}
