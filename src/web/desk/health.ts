import { html } from 'hono/html'
import { budgetOf } from '../../adapters/atproto/write-budget.ts'
import { GrantLogin } from '../../adapters/oauth/grant-login.ts'
import { grants, inbox, outbox } from '../../adapters/store/index.ts'
import { counted } from '../../core/plain-text.ts'
import { repoOf } from '../../core/records/uri.ts'
import { endOf, withdrawGrant } from '../../library/accounts/grants.ts'
import { stuckClaims } from '../../library/reports/stuck.ts'
import { signerFor } from '../../library/stamps/signer.ts'
import { type Mark, mark } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import { accountHandle } from '../public/names.ts'
import type { Served, Visit } from '../visit.ts'
import { deskPage, moment, person } from './desk-page.ts'
import { goTo, ownLists } from './session.ts'

function checkMarked(status: Mark, label: string): (name: Html | string, detail: Html | string) => Html {
  return (name, detail) =>
    html`<li>
      ${mark(status, label)}
      <div>
        <p>${name}</p>
        <p class="hint">${detail}</p>
      </div>
    </li>`
}

const fine = checkMarked('passed', 'Fine')
const fault = checkMarked('failed', 'Fault')
const note = checkMarked('could-not-check', 'Note')

function unless(problem: string | undefined, name: string, allWell: string): Html {
  return problem ? fault(name, problem) : fine(name, allWell)
}

export function healthPage(c: Visit): Served {
  const problem = c.var.service.problem()
  const body = html`<p class="notice ${problem ? 'bad' : 'good'}">
      ${problem ? `The bot cannot work just now: ${problem}` : 'The bot is running and can hear readers.'}
    </p>
    <section class="card stack">
      <h2>The bot</h2>
      <ul class="checks">
        ${botChecks(c)}
      </ul>
    </section>
    <section class="card stack">
      <h2>Signing stamps</h2>
      <ul class="checks">
        ${grantCheck(c)} ${listChecks(c)}
      </ul>
      ${grantActions(c)}
    </section>`
  return deskPage(c, { title: 'Health', body })
}

function botChecks(c: Visit): Html[] {
  const { ctx, service } = c.var
  const { db, settings } = ctx
  const budget = budgetOf(db, ctx.roles.bot, ctx.now())
  const pending = inbox.count(db, 'pending') + outbox.count(db, 'pending')
  const setAside = inbox.count(db, 'failed') + outbox.count(db, 'failed')
  const notifications = 'Notifications, its second way to hear readers'
  const limit = "Bluesky's limit on writing"
  return [
    unless(ctx.logins.bot.problem(), 'Its account', `Logged in as ${accountHandle(ctx, ctx.roles.bot)}.`),
    unless(service.stream.problem(), 'The live stream from Bluesky', 'Connected.'),
    settings.notificationPollSeconds === 0
      ? note(notifications, 'Turned off in the settings.')
      : unless(service.notifications.problem(), notifications, 'Working.'),
    (setAside > 0 ? fault : fine)(
      'Work in hand',
      (pending > 0 ? `${counted(pending, 'task')} to do.` : 'It is up to date.') +
        (setAside > 0 ? ` ${counted(setAside, 'task')} failed: “biblio-bot doctor” says more.` : ''),
    ),
    ...stuckClaims(ctx)
      .slice(0, 5)
      .map(({ count, reason }) =>
        fault(`${counted(count, 'claim is', 'claims are')} stuck`, `They are kept, but ${reason}.`),
      ),
    budget.remaining > 0
      ? fine(limit, `${Math.floor((100 * budget.remaining) / budget.limit)}% of the allowance is left.`)
      : note(limit, html`Reached. Replies wait until ${moment(c, budget.resetAt)}.`),
  ]
}

function grantCheck(c: Visit): Html {
  const { ctx, session } = c.var
  const name = 'Your permission'
  const [working, grant] = [ctx.logins.of(session.did), grants.get(ctx.db, session.did)]
  if (!working) {
    const problem = ctx.logins.held(session.did)[0]?.problem()
    return problem ? fault(name, problem) : note(name, 'The bot may not sign in your name.')
  }
  const end = grant && working instanceof GrantLogin ? endOf(grant) : undefined
  const until =
    end &&
    html` Without a public address a sign-in lasts two weeks, so sign in again before ${moment(c, end)}.`
  return fine(name, html`The bot can sign stamps in your name.${until}`)
}

function listChecks(c: Visit): Html[] {
  const { ctx, session } = c.var
  const signing = ownLists(c)
    .filter(({ due }) => ctx.now() < due)
    .map((list) => {
      const signer = signerFor(ctx, list, session.did)
      const title = theirs(list.title)
      return signer
        ? fine(title, html`Stamps that you approve are signed by ${person(c, signer)}.`)
        : fault(title, 'Nobody can sign its stamps, so its claims wait. Sign in again to put that right.')
    })
  const broken = [...ctx.lists.problems].filter(([uri]) => repoOf(uri) === session.did)
  return [
    ...signing,
    ...broken.map(([uri, problem]) =>
      fault(html`<code>${uri}</code>`, `This list is not served: ${problem}.`),
    ),
  ]
}

function grantActions(c: Visit): Html {
  const { ctx, session } = c.var
  return html`<div class="row">
    <a class="button plain" href="/desk/sign-in?handle=${accountHandle(ctx, session.did)}">Sign in again</a>
    ${grants.get(ctx.db, session.did) && html`<form method="post" action="/desk/withdraw"><button class="plain">Withdraw my permission</button></form>`}
  </div>`
}

export async function withdraw(c: Visit): Promise<Response> {
  const { ctx, session } = c.var
  await withdrawGrant(ctx, session.did)
  const text = ctx.logins.of(session.did)
    ? 'Withdrawn. The bot still has an app password for your account, and signs with that.'
    : 'Withdrawn. The bot will not sign in your name until you sign in again.'
  return goTo(c, '/desk/health', { tone: 'good', text })
}
