import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { addBook } from '../../adapters/oauth/scopes.ts'
import { hasPrompts, isOpenShape } from '../../core/challenges/shape.ts'
import { type ServedList, type Slot, startOf } from '../../core/challenges/slot.ts'
import { cleanText, plainText } from '../../core/plain-text.ts'
import { bookSlug, listPath, logPath, slotWithSlug } from '../../core/posts/page-links.ts'
import { NEXT_STEPS } from '../../library/readers/log-book.ts'
import { page } from '../look/page.ts'
import { byline, dueLine } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import { leaveLocalhost, signInForm, startSignIn } from '../sign-in.ts'
import { formOf, type Served, type Visit } from '../visit.ts'
import { borrowIt } from './borrow.ts'
import { botLink } from './names.ts'
import { listAt } from './record-path.ts'

/** As the lexicons allow in a book record. */
const LONGEST = { title: 200, authors: 200 }

/** A listed book, or none on an open shape, where the reader types theirs. */
function slotAt(c: Visit, list: ServedList): Slot | undefined {
  const slot = slotWithSlug(list.slots, c.req.param('slug'))
  if (!slot && (!isOpenShape(list) || c.req.param('slug'))) throw new HTTPException(404)
  return slot
}

export function logPage(c: Visit): Served {
  const { ctx, words } = c.var
  const list = listAt(c)
  if (!isOpenShape(list) && !c.req.param('slug')) return c.redirect(listPath(list.uri))
  const slot = slotAt(c, list)
  const done = NEXT_STEPS.find((step) => step === c.req.query('done'))
  const heading = words.text(done ? `log-${done}` : 'log-heading')
  const body = html`<div class="narrow">
    <h1>${heading}</h1>
    <div class="card ticket stack">
      <div>
        <h2 class="title">${theirs(slot?.book.title ?? list.title)}</h2>
        ${slot && byline(slot.book)} ${borrowIt(c, slot?.book)}
      </div>
      ${done ? html`<p>${words.say(`log-${done}-text`, { bot: botLink(ctx) })}</p>` : offer(c, list, slot)}
      ${done && !slot && html`<p><a href="${logPath(list.uri)}">${words.say('log-another')}</a></p>`}
    </div>
    <p><a href="${listPath(list.uri)}">${words.say('back-to-list', { list: list.title })}</a></p>
    ${!done && ctx.now() < list.due && dueLine(words, list, ctx.now())}
  </div>`
  return leaveLocalhost(c, ctx.settings) ?? page(c, { title: heading, body })
}

export async function startLogging(c: Visit): Promise<Response> {
  const list = listAt(c)
  const slot = slotAt(c, list)
  const { pathname } = new URL(c.req.url)
  if (c.var.ctx.now() >= list.due) return c.redirect(pathname, 303)
  const scopes = (): string[] => [addBook(list.namespace)]
  if (slot) return startSignIn(c, { kind: 'log', list: list.uri, slug: bookSlug(slot.book) }, scopes)

  const field = await formOf(c)
  const typed = {
    title: cleanText(field('title')),
    authors: cleanText(field('authors')),
    prompt: field('prompt'),
  }
  const prompt = list.shape.prompts[Number(typed.prompt) - 1]?.id
  const problem =
    !typed.title || !typed.authors
      ? 'no-book'
      : Buffer.byteLength(typed.title) > LONGEST.title * 2 ||
          typed.title.length > LONGEST.title ||
          Buffer.byteLength(typed.authors) > LONGEST.authors
        ? 'too-long'
        : hasPrompts(list) && !prompt
          ? 'no-prompt'
          : undefined
  const kept = {
    title: typed.title.slice(0, 400).toWellFormed(),
    authors: typed.authors.slice(0, 400).toWellFormed(),
    prompt: typed.prompt.slice(0, 4),
  }
  if (problem)
    return c.redirect(
      `${pathname}?${new URLSearchParams({ ...kept, handle: field('handle').slice(0, 300), problem }).toString()}`,
      303,
    )
  return startSignIn(c, { kind: 'log', list: list.uri, typed: kept, prompt }, scopes, kept)
}

function offer(c: Visit, list: ServedList, slot: Slot | undefined): Html {
  const { ctx, words } = c.var
  if (ctx.now() >= list.due)
    return html`<p class="notice">${words.say('log-closed', { due: words.wording.moment(list.due) })}</p>`
  const start = startOf(list) ?? 0
  if (ctx.now() < start)
    return html`<p class="notice">${words.say('log-not-yet', { date: words.wording.day(start) })}</p>`
  return html`<p>${words.say('log-claims')}</p>
    ${signInForm(c, words.say('log-button'), slot ? undefined : typedFields(c, list))}
    <p class="hint">${words.say('log-privacy')}</p>`
}

function typedFields(c: Visit, list: ServedList): Html {
  const { words } = c.var
  const problem = ['no-book', 'too-long', 'no-prompt', 'prompt-taken'].find(
    (known) => known === c.req.query('problem'),
  )
  const input = (name: keyof typeof LONGEST): Html =>
    html`<div>
      <label for="${name}">${words.say(`log-${name}`)}</label>
      <input
        id="${name}"
        name="${name}"
        value="${c.req.query(name)}"
        required
        maxlength="${LONGEST[name]}"
        dir="auto"
      />
    </div>`
  const options = list.shape.prompts.map(
    ({ text }, index) =>
      html`<option value="${index + 1}" ${c.req.query('prompt') === String(index + 1) && 'selected'}>
        ${index + 1}. ${plainText(text)}
      </option>`,
  )
  return html`${problem && html`<p class="notice bad" role="alert">${words.say(`log-${problem}`)}</p>`}
  ${input('title')} ${input('authors')}
  ${
    options.length > 0 &&
    html`<div>
      <label for="prompt">${words.say(list.shape.kind === 'bingo' ? 'log-square' : 'log-prompt')}</label>
      <select id="prompt" name="prompt" required>
        <option value=""></option>
        ${options}
      </select>
    </div>`
  }`
}
