import { setTimeout as sleep } from 'node:timers/promises'
import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { LRUCache } from 'lru-cache'
import type { z } from 'zod'
import { plainText } from '../../core/plain-text.ts'
import { pathPart } from '../../core/posts/page-links.ts'
import { MINUTE, SECOND } from '../../core/time.ts'
import { isInCharge } from '../../library/accounts/staff.ts'
import { refreshHandles } from '../../library/readers/naming.ts'
import { complaintOf } from '../complaint.ts'
import { page } from '../look/page.ts'
import { type Html, htmlOf, theirs } from '../look/words.ts'
import { accountHandle, profileLink } from '../public/names.ts'
import type { Served, Visit } from '../visit.ts'
import { goTo, type Notice, takeNotice } from './session.ts'

const MENU = {
  Queue: '/desk',
  Lists: '/desk/lists',
  Readers: '/desk/readers',
  Stamps: '/desk/stamps',
  Settings: '/desk/settings',
  Health: '/desk/health',
}

/** What makes a page the answer to a form that could not be carried out. */
export interface Refused {
  notice: Notice
  status: 400
}

export interface DeskContent extends Partial<Refused> {
  title: string
  /** Which of a challenge's pages it is. */
  part?: string
  body: Html
}

export function deskPage(c: Visit, content: DeskContent): Served {
  const { title, part, status, notice = takeNotice(c) } = content
  const here = Object.values(MENU).findLast((path) => c.req.path.startsWith(path))
  const links = Object.entries(MENU)
    .filter(([, path]) => path !== MENU.Settings || isInCharge(c.var.ctx, c.var.session.did))
    .map(([label, path]) => html`<a href="${path}" ${path === here && 'aria-current=page'}>${label}</a>`)
  const deskMenu = html`<nav class="menu" aria-label="Desk">${links}</nav>`
  const body = html`<div class="desk stack">
    <div>
      <form class="who hint" method="post" action="/desk/sign-out">
        <p>Signed in as ${accountHandle(c.var.ctx, c.var.session.did)}</p>
        <button>Sign out</button>
      </form>
      <p class="eyebrow on-paper">${theirs(c.var.words.libraryName)}</p>
      <h1>${theirs(title)}</h1>
    </div>
    ${notice && html`<p class="notice ${notice.tone}" role="${notice.tone === 'bad' ? 'alert' : 'status'}">${notice.text}</p>`}
    ${content.body}
  </div>`
  return page(c, { title: part ? `${title} · ${part}` : title, body, status, deskMenu })
}

/** Ends a POST at `path`, with what `work` says that it did. A refusal shows the form `again`, as it was typed. */
export async function attempt(
  c: Visit,
  work: () => string | Promise<string>,
  path: string,
  again?: (refused: Refused) => Served,
): Promise<Response> {
  try {
    return goTo(c, path, { tone: 'good', text: await work() })
  } catch (error) {
    const notice = { tone: 'bad', text: complaintOf(error) } as const
    return again ? again({ notice, status: 400 }) : goTo(c, path, notice)
  }
}

/** What a preview has carried to its button in a hidden field. */
export function carriedIn<Value>(json: string, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(json))
  } catch {
    throw new HTTPException(400)
  }
}

export function readerPathAtDesk(did: string): string {
  return `/desk/readers/${pathPart(did)}`
}

export function readerLink(c: Visit, did: string): Html {
  return html`<a href="${readerPathAtDesk(did)}">${theirs(accountHandle(c.var.ctx, did))}</a>`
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
