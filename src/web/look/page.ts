import { html } from 'hono/html'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { plainText } from '../../core/plain-text.ts'
import { botLink } from '../public/names.ts'
import type { Served, Site, Visit } from '../visit.ts'
import { ICON_PATH, STYLE_PATH } from './assets.ts'
import type { Html } from './words.ts'

export type ErrorStatus = 400 | 401 | 403 | 404 | 413 | 429 | 500 | 503

export interface Page {
  title: string
  body: Html
  description?: string
  status?: ContentfulStatusCode
  /** Search engines are asked to leave out every page but the front one and the lists. */
  indexed?: boolean
  /** The desk's own menu. Its pages are in English, whatever the language of the others. */
  deskMenu?: Html
}

export function page(c: Visit, content: Page): Served {
  const { words } = c.var
  const site = plainText(words.libraryName)
  const title = plainText(content.title)
  const description = plainText(content.description ?? '').slice(0, 300)
  const isDesk = /^\/(desk|setup)/.test(c.req.path)
  return c.html(
    html`<!doctype html>
      <html
        lang="${isDesk ? 'en' : words.wording.language}"
        dir="${isDesk ? 'ltr' : words.text('direction')}"
      >
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title === site ? site : `${title} · ${site}`}</title>
          <meta property="og:title" content="${title}" />
          ${description && html`<meta name="description" property="og:description" content="${description}" />`}
          ${!content.indexed && html`<meta name="robots" content="noindex" />`}
          <link rel="icon" href="${ICON_PATH}" />
          <link rel="stylesheet" href="${STYLE_PATH}" />
        </head>
        <body>
          <a class="skip" href="#content">${words.say('skip')}</a>
          <header class="masthead">
            <a class="brand" href="/"><img src="${ICON_PATH}" alt="" width="32" height="32" />${site}</a>
            ${content.deskMenu}
          </header>
          <main id="content">${content.body}</main>
          ${!isDesk && footer(c)}
        </body>
      </html>`,
    content.status ?? 200,
  )
}

function footer(c: Visit): Html | undefined {
  const { words } = c.var
  const { ctx, service } = c.var as Partial<Site['Variables']>
  if (!ctx || !service) return undefined
  const key = ctx.policy.defaults.naming === 'opt-in' ? 'footer-opt-in' : 'footer'
  return html`<footer>
    <p>${words.say(key, { bot: botLink(ctx) })}</p>
    <p><a href="/desk">${words.say('desk-link')}</a></p>
  </footer>`
}

export function messagePage(
  c: Visit,
  { heading, text, status }: { heading: string; text: Html | string; status?: ContentfulStatusCode },
): Served {
  const { words } = c.var
  const onward = c.req.path.startsWith('/desk')
    ? html`<a href="/desk">${words.say('desk-link')}</a>`
    : html`<a href="/">${words.say('all-lists')}</a>`
  const body = html`<div class="narrow">
    <h1>${heading}</h1>
    <p class="lead">${text}</p>
    ${c.var.service && html`<p>${onward}</p>`}
  </div>`
  return page(c, { title: heading, body, status })
}

export function errorPage(c: Visit, status: ErrorStatus, key = `error-${status}`): Served {
  const { words } = c.var
  return messagePage(c, { heading: words.text(key), text: words.say(`${key}-text`), status })
}
