import type { Policy } from '../../core/challenges/policy.ts'
import { addressOf, uriOf } from '../../core/records/uri.ts'
import { UserError } from '../../core/user-error.ts'
import type { Identities } from '../atproto/identities.ts'
import { type Db, state } from '../store/index.ts'
import type { Settings } from './settings.ts'

/** The accounts that the settings name, as DIDs. */
export interface Roles {
  bot: string
  /** Whose repositories hold the served lists. */
  librarians: string[]
  /** AT-URIs of the lists adopted from other repositories. */
  adopted: string[]
  /** The bot posts from a librarian's own account. */
  sharesAccount: boolean
}

/** A handle is resolved once and remembered: its owner may change it, and a stranger may then take it. */
export async function resolveRoles(
  { db, identities }: { db: Db; identities: Identities },
  settings: Settings,
  policy: Policy,
): Promise<Roles> {
  const didOf = async (setting: string, name: string): Promise<string> => {
    if (name.startsWith('did:')) return name
    const did = state.get<string>(db, `did:${name}`) ?? (await identities.didOf(name))
    if (!did) {
      throw new UserError(
        `${setting} names ${name}, which could not be found: check its spelling and the internet connection.`,
      )
    }
    state.set(db, `did:${name}`, did)
    return did
  }
  const bot = await didOf('BOT_HANDLE', settings.botHandle)
  const named = await Promise.all(settings.librarians.map((name) => didOf('LIBRARIANS', name)))
  const librarians = named.length > 0 ? [...new Set(named)] : [bot]
  const adopted = await Promise.all(
    policy.adopted
      .map(addressOf)
      .map(async (list) => uriOf({ ...list, repo: await didOf('config/policy.yaml', list.repo) })),
  )
  return storeRoles(db, { bot, librarians, adopted })
}

export function storeRoles(db: Db, accounts: Omit<Roles, 'sharesAccount'>): Roles {
  const roles = { ...accounts, sharesAccount: accounts.librarians.includes(accounts.bot) }
  state.set(db, 'roles', roles)
  return roles
}

/** As the bot last resolved them, for commands that use no network. */
export function storedRoles(db: Db): Roles | undefined {
  return state.get<Roles>(db, 'roles')
}
