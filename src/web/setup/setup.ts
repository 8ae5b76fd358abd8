import { setTimeout as sleep } from 'node:timers/promises'
import type { Hono } from 'hono'
import { CALLBACK_PATH, confidentialClientId } from '../../adapters/oauth/client-id.ts'
import { looksLikeAppPassword } from '../../adapters/settings/settings.ts'
import type { Entered } from '../../adapters/store/entered.ts'
import { SECOND } from '../../core/time.ts'
import { UserError } from '../../core/user-error.ts'
import { scopesToKeep } from '../../library/accounts/grants.ts'
import { awaitedSignIn, finishAsLibrarian } from '../../library/accounts/sign-in.ts'
import { SignInFailed } from '../../library/accounts/sign-in-fault.ts'
import { complaintOf } from '../complaint.ts'
import { readCookie } from '../cookies.ts'
import { type Notice, openSession } from '../desk/session.ts'
import { smallForm } from '../guards.ts'
import { messagePage } from '../look/page.ts'
import { beginInBrowser, clientFor, faultOf, leaveLocalhost } from '../sign-in.ts'
import { frame, type SiteParts, type Status } from '../site.ts'
import { fieldOf, fieldsOf, type Served, type Site, type Visit } from '../visit.ts'
import { type Bench, type Tried, tryAnswers } from './answers.ts'
import { setupPage, uninvitedPage } from './form.ts'
import type { Invitation } from './invitation.ts'

interface FirstRun extends Bench {
  invitation: Invitation
  /** Stores the answers, and sets the bot going. */
  finish(answers: Entered): void
}

type Fields = Record<string, string | undefined>

const START_PATIENCE = 20 * SECOND

/** All that is served until there is an account. The token also does the work of a check on the form's origin. */
export function setupSite(parts: SiteParts, bot: Status, run: FirstRun): Hono<Site> {
  const { written, invitation } = run
  /** Its own copy, which takes the public address from the librarian's browser. */
  const settings = { ...parts.settings }
  /** What has been tried, while the librarian is away signing in. */
  let pending: (Tried & { token: string; fields: Fields; state?: string; complaint?: string }) | undefined

  const show = (c: Visit, token: string, fields: Fields, complaint?: string): Served => {
    const fixed = {
      ...(written.TIMEZONE && { timezone: settings.timeZone }),
      ...(written.APPROVAL && { approval: settings.approval }),
    }
    return setupPage(c, {
      token,
      written,
      fields: { ...fields, ...fixed },
      hasPassword: !!pending,
      complaint,
    })
  }
  const placeAt = (origin: string | undefined): { publicUrl: string | undefined } => ({
    publicUrl: parts.settings.publicUrl ?? (confidentialClientId({ publicUrl: origin }) && origin),
  })

  const app = frame({ ...parts, settings }, bot)
  app.get('/setup', (c) => {
    const token = c.req.query('token') ?? ''
    if (!invitation.accepts(token)) return uninvitedPage(c)
    // Behind a proxy the scheme is not known until the form is sent.
    const place = placeAt(`https://${new URL(c.req.url).host}`)
    const fields = pending?.fields ?? firstFields(run.stored)
    const complaint = clientFor(c, place) ? pending?.complaint : wrongPlace(c)
    return leaveLocalhost(c, place) ?? show(c, token, fields, complaint)
  })

  app.post('/setup', smallForm, async (c) => {
    const { token = '', ...typed } = await fieldsOf(c)
    if (!invitation.accepts(token)) return uninvitedPage(c)
    const fields = withoutPasswords(typed)
    try {
      const origin = c.req.header('origin')
      const place = placeAt(origin)
      const client = clientFor(c, place)
      if (!client || client.origin !== (origin ?? client.origin))
        throw new UserError(wrongPlace(c, confidentialClientId(place) && place.publicUrl))
      const tried = await tryAnswers(run, fieldOf(typed), { ...place, earlier: pending?.answers })
      const { ctx, librarian: did } = tried
      const attempt: typeof pending = (pending = { ...tried, token, fields })
      settings.publicUrl = place.publicUrl
      c.set('ctx', ctx)
      const wish = { did, clientId: client.id, scopes: scopesToKeep(ctx, did) }
      const { url, state } = await beginInBrowser(c, { ...wish, purpose: { kind: 'desk' } })
      attempt.state = state
      return c.redirect(url, 303)
    } catch (error) {
      return show(c, token, fields, error instanceof SignInFailed ? faultIn(c, error) : complaintOf(error))
    }
  })

  app.get(CALLBACK_PATH, async (c) => {
    const [attempt, answer] = [pending, new URL(c.req.url).searchParams]
    if (!attempt || attempt.state !== answer.get('state')) return uninvitedPage(c)
    c.set('ctx', attempt.ctx)
    const signIn = awaitedSignIn(attempt.ctx, answer, readCookie(c, 'biblio-sign-in'))
    if (!signIn) return uninvitedPage(c)
    try {
      await finishAsLibrarian(attempt.ctx, signIn, answer)
    } catch (error) {
      attempt.complaint = faultIn(c, error)
      return c.redirect(`/setup?token=${attempt.token}`, 303)
    }
    run.finish(attempt.answers)
    openSession(c, signIn.did, welcome(attempt.answers))
    for (const end = Date.now() + START_PATIENCE; !bot.service && Date.now() < end;) await sleep(50)
    return c.redirect('/desk/lists/new', 303)
  })

  app.get('*', (c) =>
    messagePage(c, {
      heading: 'This library is not set up yet',
      text: 'If it is yours, open the link that biblio-bot printed when it started.',
      status: 503,
    }),
  )
  return app
}

function firstFields({ libraryName, env }: Entered): Fields {
  const timezone = env.TIMEZONE ?? new Intl.DateTimeFormat().resolvedOptions().timeZone
  return { name: libraryName, timezone, approval: env.APPROVAL }
}

/** Even one that was typed in the wrong field is not shown again. */
function withoutPasswords({ password, ...others }: Fields): Fields {
  return Object.fromEntries(
    Object.entries(others).filter(([, value = '']) => value !== password && !looksLikeAppPassword(value)),
  )
}

function wrongPlace(c: Visit, rightOne?: string): string {
  const here = `http://127.0.0.1:${c.env.incoming.socket.localPort}`
  const places =
    rightOne ?? `${here} on the computer that runs the bot, or a public https address that leads to it`
  return `Bluesky cannot sign you in at this address. In the link, change the part before /setup to ${places}.`
}

function faultIn(c: Visit, error: unknown): string {
  return c.var.words.text(`fault-${faultOf(c, error)}`)
}

function welcome({ env }: Entered): Notice {
  const caution = looksLikeAppPassword(env.BOT_APP_PASSWORD ?? '')
    ? ''
    : " You seem to have given the bot's main password. An app password is safer, and you can enter one under Settings."
  return {
    tone: 'good',
    text: `Your library is set up, and the bot is running. Now make your first challenge.${caution}`,
  }
}
