import { html } from 'hono/html'
import type { Environment } from '../../adapters/settings/env-file.ts'
import { writtenName } from '../../adapters/settings/setup.ts'
import { IN_ENVIRONMENT, libraryFields, WHERE_APP_PASSWORDS_ARE } from '../library-fields.ts'
import { Controls, VERBATIM } from '../look/controls.ts'
import { messagePage, page } from '../look/page.ts'
import { fieldOf, type Served, type Visit } from '../visit.ts'

interface Shown {
  token: string
  fields: Record<string, string | undefined>
  written: Environment
  /** The bot's password has been accepted, and need not be typed again. */
  hasPassword: boolean
  complaint?: string
}

export function setupPage(c: Visit, { token, fields, written, hasPassword, complaint }: Shown): Served {
  const name = writtenName(c.var.words.wording)
  const form = new Controls(fieldOf({ ...fields, ...(name && { name }) }))
  const body = html`<div class="narrow">
    <h1>Set up your library</h1>
    <p class="lead">You need two Bluesky accounts: your own, and one for the bot to post from.</p>
    ${complaint && html`<p class="notice bad" role="alert">${complaint}</p>`}
    <form method="post" action="/setup" class="stack">
      <input type="hidden" name="token" value="${token}" />
      <section class="card fields">
        <h2>1. The bot's account</h2>
        ${form.input({
          name: 'bot',
          label: "The bot's handle",
          hint: 'Sign up for a new account at bsky.app, and confirm its email address. For example, ourlibrary-bot.bsky.social',
          required: true,
          more: VERBATIM,
        })}
        ${form.password({
          name: 'password',
          label: 'Its app password',
          hint: hasPassword
            ? 'The one that you gave was accepted. Leave this empty to keep it.'
            : `In the bot's account, add one under ${WHERE_APP_PASSWORDS_ARE}. It looks like xxxx-xxxx-xxxx-xxxx.`,
          required: !hasPassword,
        })}
      </section>
      <section class="card fields">
        <h2>2. The library</h2>
        ${libraryFields(form, { env: written, name })}
      </section>
      <section class="card fields">
        <h2>3. The librarian</h2>
        ${form.input({
          name: 'handle',
          label: 'Your Bluesky handle',
          hint: written.LIBRARIANS
            ? `It must be one of LIBRARIANS, which is set in ${IN_ENVIRONMENT}.`
            : 'Challenges and stamps are published in your name.',
          required: true,
          more: VERBATIM,
        })}
        <p class="hint">
          Next you sign in on your own account's site, so the bot never sees your password. It asks to write
          stamps and reading lists, and cannot post as you.
        </p>
        <button>Sign in and start the bot</button>
      </section>
    </form>
  </div>`
  return page(c, { title: 'Set up your library', body, status: complaint ? 400 : 200 })
}

/** The same for a token that is missing, wrong or out of date. */
export function uninvitedPage(c: Visit): Served {
  return messagePage(c, {
    heading: 'This link does not open set-up',
    text: "Use the whole of the newest link that biblio-bot has printed, in the window where it runs or in your host's log. A link lasts an hour. If yours had run out, a new one is there now.",
    status: 403,
  })
}
