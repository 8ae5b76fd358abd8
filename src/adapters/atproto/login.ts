import type { Agent } from '@atproto/api'

/** The right to write in one repository. */
export interface Login {
  readonly did: string
  /** What a person must do to restore it, or undefined while it works. */
  problem(): string | undefined
  /** Throws `LoginLost` when only a person can help, and `Unreachable` when waiting can. */
  call<Result>(request: (agent: Agent) => Promise<Result>): Promise<Result>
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
