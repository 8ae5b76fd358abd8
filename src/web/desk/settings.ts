import { html } from 'hono/html'
import { writtenName } from '../../adapters/settings/setup.ts'
import { entered } from '../../adapters/store/index.ts'
import { faultOfTemplate } from '../../core/books/borrow-link.ts'
import { UserError } from '../../core/user-error.ts'
import { accountNamed } from '../../library/accounts/named.ts'
import {
  areLibrariansWritten,
  changeBotPassword,
  changeEntered,
  putInCharge,
  takeOutOfCharge,
} from '../../library/settings/change.ts'
import {
  IN_ENVIRONMENT,
  libraryFields,
  readLibraryFields,
  WHERE_APP_PASSWORDS_ARE,
} from '../library-fields.ts'
import { Controls, VERBATIM } from '../look/controls.ts'
import type { Html } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import { fieldOf, fieldsOf, formOf, type Served, type Visit } from '../visit.ts'
import { attempt, deskPage, person, type Refused } from './desk-page.ts'
import {
  BOOKS_A_DAY,
  booksADayIn,
  IN_POLICY_FILE,
  NAMING,
  NAMINGS,
  noticeFields,
  noticesIn,
  noticeTicks,
} from './rule-fields.ts'

const PATH = '/desk/settings'

export function settingsPage(c: Visit, refused?: Refused, typed: Record<string, string> = {}): Served {
  const { ctx } = c.var
  const { defaults, written, catalogue } = ctx.policy
  const name = writtenName(ctx.pageWording)
  const form = new Controls(
    fieldOf({
      name: name ?? entered.get(ctx.db).libraryName,
      timezone: ctx.settings.timeZone,
      approval: ctx.settings.approval,
      catalogue,
      naming: defaults.naming,
      [BOOKS_A_DAY.name]: String(defaults.booksADay),
      ...noticeTicks(defaults.notices),
      ...typed,
    }),
  )
  const body = html`<form method="post" action="${PATH}" class="card fields">
      <h2>The library</h2>
      <p class="hint">A challenge follows these unless it has rules of its own.</p>
      ${libraryFields(form, { env: ctx.written.env, name })}
      ${form.select({ ...NAMING, setIn: written.naming && IN_POLICY_FILE }, Object.entries(NAMINGS))}
      ${form.input({ ...BOOKS_A_DAY, setIn: written.booksADay !== undefined && IN_POLICY_FILE })}
      ${form.input({
        name: 'catalogue',
        label: 'Catalogue link (optional)',
        hint: 'For a “Borrow it” link by each book. Search your catalogue for something, paste the address here, and put {query} in place of your words.',
        setIn: written.catalogue && IN_POLICY_FILE,
        more: VERBATIM,
      })}
      ${noticeFields(form, written)}
      <button>Save the settings</button>
    </form>
    ${librarians(c, form)} ${botAccount(c, form)}`
  return deskPage(c, { title: 'Settings', body, ...refused })
}

export async function saveSettings(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const fields = await fieldsOf(c)
  const field = fieldOf(fields)
  const save = (): string => {
    const { env, libraryName } = readLibraryFields(field, ctx.written.env)
    const fault = field('catalogue') && faultOfTemplate(field('catalogue'))
    if (fault) throw new UserError(`In the catalogue link, ${fault}.`)
    const zone = ctx.settings.timeZone
    // A field that a file sets is not sent, and keeps what was entered before.
    changeEntered(ctx, (was) => ({
      env: { ...was.env, ...env },
      ...('name' in fields && { libraryName }),
      ...('catalogue' in fields && { catalogue: field('catalogue') || undefined }),
      rules: {
        ...was.rules,
        ...('naming' in fields && { naming: fields.naming === 'opt-out' ? 'opt-out' : 'opt-in' }),
        ...(BOOKS_A_DAY.name in fields && { booksADay: booksADayIn(field) }),
        notices: noticesIn(field, ctx.policy.written),
      },
    }))
    const caution = ' Open challenges close at the same moment as before, so look at their due dates.'
    return `Saved. The settings hold from now on.${zone === ctx.settings.timeZone ? '' : caution}`
  }
  return attempt(c, save, PATH, (refused) => settingsPage(c, refused, fields))
}

function librarians(c: Visit, form: Controls): Html {
  const { ctx, session } = c.var
  const [action, isWritten] = [`${PATH}/librarians`, areLibrariansWritten(ctx)]
  const rows = ctx.roles.librarians.map(
    (did) =>
      html`<li>
        <div>${person(c, did)}</div>
        ${
          !isWritten &&
          did !== session.did &&
          html`<form method="post" action="${action}">
            <button class="plain" name="remove" value="${did}">
              Remove<span class="unseen"> ${accountHandle(ctx, did)}</span>
            </button>
          </form>`
        }
      </li>`,
  )
  return html`<section class="card stack">
    <h2>Librarians in charge</h2>
    <p class="hint">
      They make challenges, change these settings, and erase or shut out readers. Each is named on every
      challenge made from now on. To let somebody help with one challenge, add them as a colleague on its Edit
      page.
      ${!isWritten && 'Removing one hides the past challenges in their account, until you add them again.'}
    </p>
    <ul class="rows">
      ${rows}
    </ul>
    ${
      isWritten
        ? html`<p class="hint">They are set in ${IN_ENVIRONMENT}, which wins over this page.</p>`
        : html`<form method="post" action="${action}" class="row">
            ${form.input({ name: 'handle', label: 'Their Bluesky handle', required: true, more: VERBATIM })}
            <button class="plain">Put in charge</button>
          </form>`
    }
  </section>`
}

export async function changeLibrarians(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  const field = await formOf(c)
  const change = async (): Promise<string> => {
    if (field('remove')) {
      takeOutOfCharge(ctx, field('remove'), session.did)
      return 'Removed. They stay a colleague on the challenges that name them.'
    }
    const did = await accountNamed(ctx, 'That handle', field('handle'))
    await putInCharge(ctx, did)
    return `${accountHandle(ctx, did)} can now sign in at the desk. For a challenge that is running already, add them on its Edit page too.`
  }
  return attempt(c, change, PATH, (refused) => settingsPage(c, refused))
}

function botAccount(c: Visit, form: Controls): Html {
  const { settings, roles, written } = c.var.ctx
  return html`<form method="post" action="${PATH}/password" class="card fields">
    <h2>The bot</h2>
    <dl class="facts">
      <dt>Account</dt>
      <dd>${person(c, roles.bot)}</dd>
      <dt>Public address</dt>
      <dd>
        ${settings.publicUrl ?? 'None, so these pages open only on the computer that runs the bot. Readers can still take part on Bluesky.'}
      </dd>
    </dl>
    ${form.password({
      name: 'password',
      label: 'A new app password',
      hint: `Only if the old one has stopped working. In the bot's account, add one under ${WHERE_APP_PASSWORDS_ARE}.`,
      required: true,
      setIn: written.env.BOT_APP_PASSWORD && IN_ENVIRONMENT,
    })}
    ${!written.env.BOT_APP_PASSWORD && html`<button class="plain">Change the password</button>`}
  </form>`
}

export async function changePassword(c: Visit): Promise<Response> {
  const field = await formOf(c)
  const change = async (): Promise<string> => {
    await changeBotPassword(c.var.ctx, field('password'))
    return 'The bot has logged in with the new password.'
  }
  return attempt(c, change, PATH, (refused) => settingsPage(c, refused))
}
