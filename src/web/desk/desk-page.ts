import { setTimeout as sleep } from 'node:timers/promises'
import { html } from 'hono/html'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { LRUCache } from 'lru-cache'
import { plainText } from '../../core/plain-text.ts'
import { MINUTE, SECOND } from '../../core/time.ts'
import { refreshHandles } from '../../library/readers/naming.ts'
import { page } from '../look/page.ts'
import { type Html, htmlOf, theirs } from '../look/words.ts'
import { accountHandle, profileLink } from '../public/names.ts'
import type { Served, Visit } from '../visit.ts'
import { type Notice, takeNotice } from './session.ts'

const MENU = { Queue: '/desk', Stamps: '/desk/stamps', Lists: '/desk/lists', Health: '/desk/health' }

export function deskPage(
  c: Visit,
  content: { title: string; body: Html; notice?: Notice; status?: ContentfulStatusCode },
): Served {
  const { title, status, notice = takeNotice(c) } = content
  const here = Object.values(MENU).findLast((path) => c.req.path.startsWith(path))
  const deskMenu = html`<nav class="menu" aria-label="Desk">
    ${Object.entries(MENU).map(([label, path]) => html`<a href="${path}" ${path === here && 'aria-current=page'}>${label}</a>`)}
  </nav>`
  const body = html`<div class="desk stack">
    <div>
      <form class="who hint" method="post" action="/desk/sign-out">
        <p>Signed in as ${accountHandle(c.var.ctx, c.var.session.did)}</p>
        <button>Sign out</button>
      </form>
      <h1>${theirs(title)}</h1>
    </div>
    ${notice && html`<p class="notice ${notice.tone}" role="${notice.tone === 'bad' ? 'alert' : 'status'}">${notice.text}</p>`}
    ${content.body}
  </div>`
  return page(c, { title, body, status, deskMenu })
}

export function person(c: Visit, did: string): Html {
  return htmlOf(profileLink(did, accountHandle(c.var.ctx, did)))
}

export function moment(c: Visit, instant: number): Html {
  return htmlOf(c.var.ctx.wording.moment(instant))
}

/** A step that cannot be undone, behind a fold that asks for the reason. `about` tells it from its neighbours for a screen reader. */
export function withReason(action: {
  id: number
  verb: string
  about: string
  path: string
  fields: Html
  confirm: string
}): Html {
  return html`<details>
    <summary>${action.verb}<span class="unseen"> ${plainText(action.about)}</span></summary>
    <form method="post" action="${action.path}" class="fields">
      ${action.fields}
      <div>
        <label for="reason-${action.id}">Reason (optional)</label>
        <p class="hint" id="public-${action.id}">
          It goes in the bot's reply to the reader, which anyone can read.
        </p>
        <input
          id="reason-${action.id}"
          name="reason"
          maxlength="200"
          aria-describedby="public-${action.id}"
        />
      </div>
      <button class="danger">${action.confirm}</button>
    </form>
  </details>`
}

const asked = new LRUCache<string, true>({ max: 2000, ttl: 5 * MINUTE })

/** Readers of stamps made by hand may be known by DID alone. A slow look-up goes on, for the next visit. */
export async function learnHandles(c: Visit, rows: { reader: string }[]): Promise<void> {
  const { ctx } = c.var
  const unknown = [...new Set(rows.map(({ reader }) => reader))]
    .filter((did) => accountHandle(ctx, did) === did && !asked.has(did))
    .slice(0, 50)
  for (const did of unknown) asked.set(did, true)
  const learning = Promise.allSettled(unknown.map(async (did) => (await refreshHandles(ctx, [did]))()))
  await Promise.race([learning, sleep(2 * SECOND, undefined, { ref: false })])
}
