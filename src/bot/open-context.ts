import { AppView } from '../adapters/atproto/appview.ts'
import { guardedFetch } from '../adapters/atproto/fetch.ts'
import { Identities } from '../adapters/atproto/identities.ts'
import { Logins } from '../adapters/atproto/login.ts'
import { PasswordLogin } from '../adapters/atproto/password-login.ts'
import { Repos } from '../adapters/atproto/repos.ts'
import type { Logger } from '../adapters/log.ts'
import { grantLogins } from '../adapters/oauth/grant-login.ts'
import { resolveRoles } from '../adapters/settings/roles.ts'
import type { Setup } from '../adapters/settings/setup.ts'
import { type Db, lists, picks } from '../adapters/store/index.ts'
import { tellNews } from '../conversation/saying/news.ts'
import { ServedLists } from '../core/challenges/served-lists.ts'
import { textOf } from '../core/posts/line.ts'
import type { Clock } from '../core/time.ts'
import type { Context } from '../library/context.ts'

export interface Edge {
  db: Db
  log: Logger
  now?: Clock
}

/** Wires everything. It needs the network only for handles that it has never resolved, and logs in to nothing yet. */
export async function openContext(setup: Setup, { db, log, now = Date.now }: Edge): Promise<Context> {
  const { settings, policy, wording } = setup
  const fetch = guardedFetch(settings.allowPrivateHosts)
  const identities = new Identities(fetch, settings)
  const roles = await resolveRoles({ db, identities }, settings, policy)

  const edge = { db, fetch, identities }
  const bot = new PasswordLogin(
    {
      did: roles.bot,
      password: settings.botAppPassword,
      setting: 'BOT_APP_PASSWORD',
      isEntered: !setup.written.env.BOT_APP_PASSWORD,
      service: settings.pdsUrl,
    },
    edge,
  )
  const [first = roles.bot] = roles.librarians
  // At their own PDS, whatever PDS_URL says: a password is never sent to anyone else's.
  const librarian =
    settings.librarianAppPassword && first !== roles.bot
      ? new PasswordLogin(
          { did: first, password: settings.librarianAppPassword, setting: 'LIBRARIAN_APP_PASSWORD' },
          edge,
        )
      : undefined

  const serving = {
    roles,
    policy,
    timeZone: settings.timeZone,
    untitled: textOf(wording.say('untitled-list')),
    picks: picks.sourceOf(db),
  }
  const ctx: Context = {
    ...setup,
    roles,
    now,
    log,
    db,
    lists: new ServedLists(serving, lists.all(db)),
    fetch,
    identities,
    repos: new Repos(fetch, identities),
    logins: new Logins(bot, [
      (did) => (did === librarian?.did ? librarian : undefined),
      grantLogins({ ...edge, settings, now }),
    ]),
    appView: new AppView(bot),
    tell: (news) => tellNews(ctx, news),
    stampsLoadedFrom: new Set(),
  }
  return ctx
}
