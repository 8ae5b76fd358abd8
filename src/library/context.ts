import type { AppView } from '../adapters/atproto/appview.ts'
import type { Fetch } from '../adapters/atproto/fetch.ts'
import type { Identities } from '../adapters/atproto/identities.ts'
import type { Logins } from '../adapters/atproto/login.ts'
import type { Repos } from '../adapters/atproto/repos.ts'
import type { Logger } from '../adapters/log.ts'
import type { Roles } from '../adapters/settings/roles.ts'
import type { Settings } from '../adapters/settings/settings.ts'
import type { Db } from '../adapters/store/database.ts'
import type { Policy } from '../core/challenges/policy.ts'
import type { Wording } from '../core/posts/wording.ts'
import type { Clock } from '../core/time.ts'
import type { ServedLists } from './lists/served-lists.ts'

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
