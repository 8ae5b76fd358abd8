import { AppView } from '../atproto/appview.ts'
import { guardedFetch } from '../atproto/fetch.ts'
import { Identities } from '../atproto/identities.ts'
import { Logins } from '../atproto/login.ts'
import { PasswordLogin } from '../atproto/password-login.ts'
import { Repos } from '../atproto/repos.ts'
import type { Context } from '../context.ts'
import { ServedLists } from '../lists/served-lists.ts'
import type { Logger } from '../log.ts'
import { grantLogins } from '../oauth/grant-login.ts'
import { textOf } from '../posts/line.ts'
import { resolveRoles } from '../settings/roles.ts'
import type { Setup } from '../settings/setup.ts'
import type { Db } from '../store/database.ts'
import type { Clock } from '../time.ts'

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

  return {
    ...setup,
    roles,
    now,
    log,
    db,
    lists: new ServedLists(db, {
      roles,
      policy,
      timeZone: settings.timeZone,
      untitled: textOf(wording.say('untitled-list')),
    }),
    fetch,
    identities,
    repos: new Repos(fetch, identities),
    logins: new Logins(bot, [
      (did) => (did === librarian?.did ? librarian : undefined),
      grantLogins({ ...edge, settings, now }),
    ]),
    appView: new AppView(bot),
    stampsLoadedFrom: new Set(),
  }
}
