import type { AppView } from './atproto/appview.ts'
import type { Fetch } from './atproto/fetch.ts'
import type { Identities } from './atproto/identities.ts'
import type { Logins } from './atproto/login.ts'
import type { Repos } from './atproto/repos.ts'
import type { ServedLists } from './lists/served-lists.ts'
import type { Logger } from './log.ts'
import type { Wording } from './posts/wording.ts'
import type { Policy } from './settings/policy.ts'
import type { Roles } from './settings/roles.ts'
import type { Settings } from './settings/settings.ts'
import type { Db } from './store/database.ts'
import type { Clock } from './time.ts'

/** What every operation works with, whichever door it came through. `bot/open-context.ts` wires it. */
export interface Context {
  settings: Settings
  policy: Policy
  wording: Wording
  pageWording: Wording
  roles: Roles
  now: Clock
  log: Logger
  db: Db
  lists: ServedLists
  fetch: Fetch
  identities: Identities
  repos: Repos
  logins: Logins
  appView: AppView
  /** The repositories whose stamps this process has read whole. */
  stampsLoadedFrom: Set<string>
}
