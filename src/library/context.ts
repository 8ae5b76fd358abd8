import type { AppView } from '../adapters/atproto/appview.ts'
import type { Fetch } from '../adapters/atproto/fetch.ts'
import type { Identities } from '../adapters/atproto/identities.ts'
import type { Logins } from '../adapters/atproto/login.ts'
import type { Repos } from '../adapters/atproto/repos.ts'
import type { Logger } from '../adapters/log.ts'
import type { Wordings } from '../adapters/settings/messages.ts'
import type { Roles } from '../adapters/settings/roles.ts'
import type { Settings } from '../adapters/settings/settings.ts'
import type { Written } from '../adapters/settings/setup.ts'
import type { Db } from '../adapters/store/database.ts'
import type { Policy } from '../core/challenges/policy.ts'
import type { ServedLists } from '../core/challenges/served-lists.ts'
import type { Languages } from '../core/language/languages.ts'
import type { News } from '../core/news.ts'
import type { Wording } from '../core/posts/wording.ts'
import type { Clock } from '../core/time.ts'

/**
 * What every operation works with, whichever door it came through. `bot/open-context.ts` wires it. The desk can
 * change its settings, rules and wording, so no part keeps a copy of those.
 */
export interface Context {
  settings: Settings
  policy: Policy
  /** In the library's language, unless a door has chosen its reader's. */
  wording: Wording
  wordings: Wordings
  languages: Languages
  pageWording: Wording
  libraryName: string
  written: Written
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
  /** Has the news worded and posted, in the caller's transaction. False if nothing could be said. */
  tell: (news: News) => boolean
  /** The repositories whose stamps this process has read whole. */
  stampsLoadedFrom: Set<string>
}

/** A function asks for the few parts that it uses, or else for the least of the sets below. */
export type Uses<Part extends keyof Context> = Pick<Context, Part>

/** What the library has on record, and the time. */
export type Records = Uses<'db' | 'lists' | 'now'>

/** For work that waits on no server, and so can be done inside a transaction. */
export type Local = Records & Uses<'settings' | 'policy' | 'roles' | 'log' | 'logins' | 'tell'>

/** For a door, which also words things. */
export type Voice = Local & Uses<'wording' | 'wordings' | 'languages'>
