import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { addBook } from '../../adapters/oauth/scopes.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import { plainAuthors, plainText } from '../../core/plain-text.ts'
import { bookSlug, listPath, logBookPath, slotWithSlug } from '../../core/posts/page-links.ts'
import { NEXT_STEPS, type NextStep } from '../../library/readers/log-book.ts'
import { page } from '../look/page.ts'
import { byline, dueLine } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import { leaveLocalhost, signInForm, startSignIn } from '../sign-in.ts'
import type { Served, Visit } from '../visit.ts'
import { accountHandle } from './names.ts'
import { listAt } from './record-path.ts'

function slotAt(c: Visit): Slot {
  const slot = slotWithSlug(listAt(c).slots, c.req.param('slug'))
  if (!slot) throw new HTTPException(404)
  return slot
}

export function logPage(c: Visit): Served {
  const { ctx, words } = c.var
  const slot = slotAt(c)
  const { list } = slot
  const done = NEXT_STEPS.find((step) => step === c.req.query('done'))
  const heading = words.text(done ? `log-${done}` : 'log-heading')
  const body = html`<div class="narrow">
    <h1>${heading}</h1>
    <div class="card ticket stack">
      <div>
        <h2 class="title">${theirs(slot.book.title)}</h2>
        ${byline(slot.book)}
      </div>
      ${done ? nextStep(c, slot, done) : offer(c, slot)}
    </div>
    <p><a href="${listPath(list.uri)}">${words.say('back-to-list', { list: list.title })}</a></p>
    ${!done && ctx.now() < list.due && dueLine(words, list, ctx.now())}
  </div>`
  return leaveLocalhost(c) ?? page(c, { title: heading, body })
}

export function startLogging(c: Visit): Served {
  const slot = slotAt(c)
  const { uri, namespace, due } = slot.list
  if (c.var.ctx.now() >= due) return c.redirect(logBookPath(uri, slot.book), 303)
  return startSignIn(c, { kind: 'log', list: uri, slug: bookSlug(slot.book) }, () => [addBook(namespace)])
}

function offer(c: Visit, { list }: Slot): Html {
  const { ctx, words } = c.var
  if (ctx.now() >= list.due)
    return html`<p class="notice">${words.say('log-closed', { due: words.wording.moment(list.due) })}</p>`
  return html`<p>${words.say('log-intro')}</p>
    ${signInForm(c, words.say('log-button'))}
    <p class="hint">${words.say('log-privacy')}</p>`
}

function nextStep(c: Visit, slot: Slot, done: NextStep): Html {
  const { ctx, words } = c.var
  const next = html`<p>${words.say(`log-${done}-text`)}</p>`
  if (done !== 'unclaimed') return next
  // In English whatever the page's language, because that is what the bot understands.
  const namesakes = slot.list.slots.filter(({ book }) => book.title === slot.book.title)
  const author = namesakes.length > 1 && slot.book.authors ? ` by ${plainAuthors(slot.book.authors)}` : ''
  const post = `@${accountHandle(ctx, ctx.roles.bot)} I finished ${plainText(slot.book.title)}${author}`
  return html`${next}
    <p class="quote">${theirs(post)}</p>
    <a class="button" href="https://bsky.app/intent/compose?text=${encodeURIComponent(post)}"
      >${words.say('log-post')}</a
    >`
}
