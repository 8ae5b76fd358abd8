import { type Agent, XRPCError } from '@atproto/api'
import { UserError } from '../../core/user-error.ts'
import { LoginLost, reasonOf, Unreachable } from './errors.ts'

/** The right to write in one repository. */
export interface Login {
  readonly did: string
  /** What a person must do to restore it, or undefined while it works. */
  problem(): string | undefined
  /** Throws `LoginLost` when only a person can help, and `Unreachable` when waiting can. */
  call<Result>(request: (agent: Agent) => Promise<Result>): Promise<Result>
  /** Ends a problem that was the account's own, if that is over. Never rejects. */
  resume?(): Promise<void>
}

/** Every login that the bot holds. */
export class Logins {
  readonly bot: Login
  readonly #sources: ((did: string) => Login | undefined)[]

  /** Each source is asked in turn, every time: another process may have added a login since. */
  constructor(bot: Login, sources: ((did: string) => Login | undefined)[]) {
    this.bot = bot
    this.#sources = [(did) => (did === bot.did ? bot : undefined), ...sources]
  }

  /** A working login for this repository. */
  of(did: string): Login | undefined {
    return this.held(did).find((login) => login.problem() === undefined)
  }

  /** Working or not. */
  held(did: string): Login[] {
    return this.#sources.flatMap((source) => source(did) ?? [])
  }
}

/** Proves a login. A wrong password is a `UserError`; a server that is down is `Unreachable`. */
export async function proveLogin(login: Login): Promise<void> {
  try {
    await login.call((agent) => agent.com.atproto.server.getSession())
  } catch (error) {
    if (error instanceof LoginLost) throw new UserError(error.message)
    throw error instanceof XRPCError
      ? new Unreachable(`the PDS of ${login.did} did not confirm the login (${reasonOf(error)})`)
      : error
  }
}
