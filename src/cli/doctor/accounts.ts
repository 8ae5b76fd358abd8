import { PasswordSession } from '@atproto/lex-password-session'
import { LoginLost, reasonOf, Unreachable } from '../../adapters/atproto/errors.ts'
import { type Login, proveLogin } from '../../adapters/atproto/login.ts'
import { handleOf } from '../../adapters/store/people.ts'
import { MINUTE, SECOND } from '../../core/time.ts'
import { UserError } from '../../core/user-error.ts'
import type { Context, Uses } from '../../library/context.ts'
import { refreshHandles } from '../../library/readers/naming.ts'
import { fault, faultIn, type Finding, ok, warning } from './finding.ts'

/** The bot's comes first. */
export async function checkLogins(ctx: Context): Promise<Finding[]> {
  const { roles, logins, settings } = ctx
  const librarians = [...new Set([...roles.librarians, ...ctx.lists.librarians()])].filter(
    (did) => did !== roles.bot,
  )
  ctx.db.transaction(await refreshHandles(ctx, [roles.bot, ...librarians]))
  const findings = [await checkLogin(ctx, 'Bot login', logins.bot)]
  for (const did of librarians) {
    const held = logins.held(did)
    for (const login of held) findings.push(await checkLogin(ctx, 'Librarian login', login))
    if (held.length > 0 || did !== roles.librarians[0]) continue
    const name = handleOf(ctx, did)
    findings.push(
      warning(
        'Librarian login',
        `There is none for ${name}, so the bot cannot create or edit their lists.`,
        `Set LIBRARIAN_APP_PASSWORD, or run "biblio-bot login ${name}".`,
      ),
    )
  }
  if (settings.librarianAppPassword && roles.librarians[0] === roles.bot) {
    const detail = "LIBRARIAN_APP_PASSWORD is not used, because the first librarian is the bot's own account."
    findings.push(warning('Librarian login', detail, "Put that librarian's handle first in LIBRARIANS."))
  }
  return findings
}

async function checkLogin(ctx: Uses<'db'>, check: string, login: Login): Promise<Finding> {
  try {
    // A token outlives a revoked password by hours. Renewing it shows the truth, and is not counted as a login.
    await login.call(async ({ sessionManager }) => {
      if (sessionManager instanceof PasswordSession) await sessionManager.refresh().catch(() => undefined)
    })
    await proveLogin(login)
    return ok(check, `Logged in as ${handleOf(ctx, login.did)}.`)
  } catch (error) {
    if (error instanceof UserError || error instanceof LoginLost) return faultIn(check, error.message)
    if (!(error instanceof Unreachable)) throw error
    const remedy = error.retryAt
      ? 'Wait: the bot tries again by itself.'
      : 'Check the internet connection, and PDS_URL if it is set.'
    return fault(check, `${handleOf(ctx, login.did)} could not be logged in: ${error.message}.`, remedy)
  }
}

/** Due dates are judged by this computer's clock. */
export async function checkClock(ctx: Context): Promise<Finding> {
  const unknown = (why: string): Finding =>
    warning(
      'Clock',
      `It could not be compared with the server's (${why}).`,
      'Make sure that this computer sets its time automatically.',
    )
  try {
    const pds = ctx.settings.pdsUrl ?? (await ctx.identities.resolve(ctx.roles.bot)).pds
    const sentAt = ctx.now()
    const response = await ctx.fetch(new URL('/xrpc/_health', pds))
    const theirs = Date.parse(response.headers.get('date') ?? '')
    await response.body?.cancel()
    if (Number.isNaN(theirs)) return unknown('it sent no date')
    // The server read its clock at some time during the request.
    const [ahead, behind] = [sentAt - theirs, theirs - ctx.now()]
    if (Math.max(ahead, behind) < MINUTE) return ok('Clock', "It agrees with the server's.")
    const difference = `${Math.round(Math.max(ahead, behind) / SECOND)} seconds ${ahead > 0 ? 'ahead of' : 'behind'}`
    return fault(
      'Clock',
      `This computer is ${difference} the server.`,
      'Have it set its time automatically (NTP).',
    )
  } catch (error) {
    return unknown(reasonOf(error))
  }
}

export async function checkNotifications({
  settings,
  logins,
}: Uses<'settings' | 'logins'>): Promise<Finding[]> {
  if (settings.notificationPollSeconds === 0) return []
  try {
    await logins.bot.call((agent) => agent.app.bsky.notification.listNotifications({ limit: 1 }))
    return [ok('Notifications', 'They can be read.')]
  } catch (error) {
    const detail = `They cannot be read (${reasonOf(error)}).`
    return [
      settings.watchPosts
        ? warning('Notifications', detail, 'Nothing for now: the stream brings mentions too.')
        : fault('Notifications', detail, 'Set WATCH_POSTS=true, so that the stream brings mentions.'),
    ]
  }
}
