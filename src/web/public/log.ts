import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { addBook } from '../../adapters/oauth/scopes.ts'
import { plainAuthors, plainText } from '../../core/plain-text.ts'
import { entrySlug, listPath, logBookPath } from '../../core/posts/page-links.ts'
import type { Entry } from '../../library/lists/served-lists.ts'
import { NEXT_STEPS } from '../../library/readers/log-book.ts'
import { page } from '../look/page.ts'
import { byline, dueLine } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import { leaveLocalhost, signInForm, startSignIn } from '../sign-in.ts'
import type { Visit } from '../visit.ts'
import { accountHandle } from './names.ts'
import { listAt } from './record-path.ts'

function entryAt(c: Visit): Entry {
  const entry = listAt(c).entries.find((candidate) => entrySlug(candidate) === c.req.param('slug'))
  if (!entry) throw new HTTPException(404)
  return entry
}

export function logPage(c: Visit): Response | Promise<Response> {
  const { ctx, words } = c.var
  const entry = entryAt(c)
  const { list } = entry
  const done = NEXT_STEPS.find((step) => step === c.req.query('done'))
  const heading = words.text(done ? `log-${done}` : 'log-heading')
  const body = html`<div class="narrow">
    <h1>${heading}</h1>
    <div class="card ticket stack">
      <div>
        <h2 class="title">${theirs(entry.title)}</h2>
        ${byline(entry)}
      </div>
      ${done ? nextStep(c, entry, done) : offer(c, entry)}
    </div>
    <p><a href="${listPath(list.uri)}">${words.say('back-to-list', { list: list.title })}</a></p>
    ${!done && ctx.now() < list.due && dueLine(words, list, ctx.now())}
  </div>`
  return leaveLocalhost(c) ?? page(c, { title: heading, body })
}

export function startLogging(c: Visit): Response | Promise<Response> {
  const entry = entryAt(c)
  const { uri, namespace, due } = entry.list
  if (c.var.ctx.now() >= due) return c.redirect(logBookPath(uri, entry), 303)
  return startSignIn(c, { kind: 'log', list: uri, slug: entrySlug(entry) }, () => [addBook(namespace)])
}

function offer(c: Visit, { list }: Entry): Html {
  const { ctx, words } = c.var
  if (ctx.now() >= list.due)
    return html`<p class="notice">${words.say('log-closed', { due: words.wording.moment(list.due) })}</p>`
  return html`<p>${words.say('log-intro')}</p>
    ${signInForm(c, words.say('log-button'))}
    <p class="hint">${words.say('log-privacy')}</p>`
}

function nextStep(c: Visit, entry: Entry, done: (typeof NEXT_STEPS)[number]): Html {
  const { ctx, words } = c.var
  const next = html`<p>${words.say(`log-${done}-text`)}</p>`
  if (done !== 'unclaimed') return next
  // In English whatever the page's language, because that is what the bot understands.
  const namesakes = entry.list.entries.filter(({ title }) => title === entry.title)
  const author = namesakes.length > 1 && entry.authors ? ` by ${plainAuthors(entry.authors)}` : ''
  const post = `@${accountHandle(ctx, ctx.roles.bot)} I finished ${plainText(entry.title)}${author}`
  return html`${next}
    <p class="quote">${theirs(post)}</p>
    <a class="button" href="https://bsky.app/intent/compose?text=${encodeURIComponent(post)}"
      >${words.say('log-post')}</a
    >`
}
