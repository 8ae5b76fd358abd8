import { scryptSync } from 'node:crypto'
import { Agent, XRPCError } from '@atproto/api'
import { XrpcResponseError } from '@atproto/lex'
import {
  LexAuthFactorError,
  PasswordSession,
  type PasswordSessionOptions,
  type SessionData,
} from '@atproto/lex-password-session'
import { DAY, HOUR, MINUTE, SECOND } from '../../core/time.ts'
import { type Db, state } from '../store/index.ts'
import { LoginLost, reasonOf, statedResetOf, Unreachable } from './errors.ts'
import type { Fetch } from './fetch.ts'
import type { Identities } from './identities.ts'
import type { Login } from './login.ts'
import { ask } from './xrpc.ts'

export interface Credentials {
  did: string
  password: string
  /** The setting that holds the password, for error messages. */
  setting: string
  /** Where to log in, if not at the account's own PDS. */
  service?: string
}

/** Kept across restarts, because Bluesky allows as few as ten logins a day. */
interface Stored {
  /** Changes with the password, so that a new one is really tried. */
  fingerprint: string
  session?: SessionData
  pds?: string
  loggedInAt: number[]
  limitedUntil?: number
  /** Set while a limit holds whose end the server has not given. */
  limitedSince?: number
  refusedAt?: number
  takenDown?: true
}

const LOGINS_PER_DAY = 8
const TAKEDOWN = 'AccountTakedown'

/** A session made from an app password: stored, resumed, refreshed, and replaced when the PDS ends it. */
export class PasswordLogin implements Login {
  readonly did: string
  readonly #credentials: Credentials
  readonly #edge: { db: Db; fetch: Fetch; identities: Identities }
  readonly #fingerprint: string
  readonly #startedAt = Date.now()
  #live: { session: PasswordSession; agent: Agent } | undefined
  #loggingIn: Promise<void> | undefined

  constructor(credentials: Credentials, edge: { db: Db; fetch: Fetch; identities: Identities }) {
    this.did = credentials.did
    this.#credentials = credentials
    this.#edge = edge
    const salt = `${credentials.did} ${credentials.service ?? ''}`
    this.#fingerprint = scryptSync(credentials.password, salt, 16, { N: 2048 }).toString('hex')
  }

  problem(): string | undefined {
    const { refusedAt, takenDown } = this.#stored()
    if (takenDown) return this.#takedown()
    if (refusedAt === undefined) return undefined
    // Failed logins count against the account's limit too, so neither a restart loop nor a long run repeats one often.
    const pause = refusedAt >= this.#startedAt ? 12 * HOUR : HOUR
    return Date.now() - refusedAt < pause ? this.#remedy() : undefined
  }

  /** Whether this very password has ever been accepted, which tells a revoked one from a mistyped one. */
  hasWorked(): boolean {
    return this.#stored().loggedInAt.length > 0
  }

  async resume(): Promise<void> {
    try {
      if (this.#stored().takenDown && !(await this.#isTakenDown())) this.#store({ takenDown: undefined })
    } catch {
      // It stays as it was, and is asked about again.
    }
  }

  async call<Result>(request: (agent: Agent) => Promise<Result>): Promise<Result> {
    await this.resume()
    if (this.#stored().takenDown) throw new Unreachable(this.#takedown(), Date.now() + 15 * SECOND)
    const { session, agent } = await this.#current()
    try {
      return await request(agent)
    } catch (error) {
      // The AppView uses the same name, with a 400, for somebody else's account.
      if (error instanceof XRPCError && error.error === TAKEDOWN && Number(error.status) === 401)
        this.#store({ takenDown: true })
      const invalid = error instanceof XRPCError && error.error === 'InvalidToken'
      // The library refreshes an expired token, but not one that the PDS no longer recognises.
      if (invalid && !session.destroyed) await session.refresh().catch(() => undefined)
      if (!invalid && !session.destroyed && this.#stored().session) throw error
      return request((await this.#current()).agent)
    }
  }

  async #current(): Promise<{ session: PasswordSession; agent: Agent }> {
    const { session: stored, pds } = this.#stored()
    const moved = (this.#edge.identities.lastKnown(this.did)?.pds ?? pds) !== pds
    if (!stored || moved)
      await (this.#loggingIn ??= this.#logIn().finally(() => (this.#loggingIn = undefined)))
    // A command in another process may have refreshed the tokens.
    const data = this.#stored().session
    if (!data) throw new Unreachable(`the session of ${this.did} ended`)
    if (
      !this.#live ||
      this.#live.session.destroyed ||
      this.#live.session.session.refreshJwt !== data.refreshJwt
    ) {
      const session = new PasswordSession(data, this.#hooks())
      this.#live = { session, agent: new Agent(session) }
    }
    return this.#live
  }

  async #logIn(): Promise<void> {
    if (this.problem()) throw new LoginLost(this.#remedy())
    const stored = this.#stored()
    const recent = stored.loggedInAt.filter((at) => Date.now() - at < DAY)
    const until = Math.max(
      stored.limitedUntil ?? 0,
      recent.length >= LOGINS_PER_DAY ? Math.max(...recent) + 3 * HOUR : 0,
    )
    if (until > Date.now()) throw limited(until, stored.limitedSince === undefined)
    const { pds } = await this.#edge.identities.resolve(this.did)
    const { password, service = pds } = this.#credentials
    try {
      const { session } = await PasswordSession.login({
        service,
        identifier: this.did,
        password,
        fetch: this.#edge.fetch,
      })
      this.#store({
        session,
        pds,
        loggedInAt: [...recent, Date.now()],
        refusedAt: undefined,
        limitedSince: undefined,
      })
    } catch (error) {
      throw await this.#explain(error, service)
    }
  }

  async #explain(error: unknown, service: string): Promise<Error> {
    const answer = error instanceof XrpcResponseError ? error.response : undefined
    if (answer?.status === 429) {
      const stated = statedResetOf((name) => answer.headers.get(name), Date.now())
      const limitedSince = stated ? undefined : (this.#stored().limitedSince ?? Date.now())
      // With no end in sight, each wait is as long as the limit has lasted.
      const limitedUntil =
        stated ?? Date.now() + Math.min(3 * HOUR, Math.max(5 * MINUTE, Date.now() - (limitedSince ?? 0)))
      this.#store({ limitedUntil, limitedSince })
      return limited(limitedUntil, stated !== undefined)
    }
    // To an app password, the reference PDS answers a takedown just as it does a wrong password.
    const named = error instanceof XrpcResponseError && error.error === TAKEDOWN
    if (named || (answer?.status === 401 && (await this.#isTakenDown().catch(() => false)))) {
      this.#store({ takenDown: true, session: undefined })
      return new Unreachable(this.#takedown(), Date.now() + 15 * SECOND)
    }
    if (error instanceof LexAuthFactorError || answer?.status === 401 || answer?.status === 400) {
      this.#store({ refusedAt: Date.now(), session: undefined })
      return new LoginLost(this.#remedy())
    }
    return new Unreachable(`could not log in at ${service} (${reasonOf(error)})`)
  }

  /** An account's status is public, so asking for it spends none of the day's logins. */
  async #isTakenDown(): Promise<boolean> {
    const { pds } = await this.#edge.identities.resolve(this.did)
    const query = { service: pds, method: 'com.atproto.sync.getRepoStatus', params: { did: this.did } }
    const { body } = await ask(this.#edge.fetch, query)
    return body.status === 'takendown' || body.status === 'suspended'
  }

  #hooks(): PasswordSessionOptions {
    // A hook that throws wedges the session for good.
    const store = (session: SessionData | undefined): void => {
      try {
        this.#store({ session })
      } catch {
        this.#live = undefined
      }
    }
    const end = (ended: SessionData): void => {
      if (this.#stored().session?.refreshJwt === ended.refreshJwt) store(undefined)
    }
    return {
      fetch: this.#edge.fetch,
      onUpdated: store,
      onDeleted: end,
      onUpdateFailure: (session, failure) => {
        if (failure instanceof XrpcResponseError && failure.response.status === 401) end(session)
      },
    }
  }

  #takedown(): string {
    return `the account ${this.did} has been taken down by its host's moderators: appeal to them. No new password is needed, and the bot carries on once the account is back`
  }

  #remedy(): string {
    return `${this.#credentials.setting} was refused: make a new app password in Bluesky (Settings, Privacy and security, App passwords), put it there and start the bot again.`
  }

  #stored(): Stored {
    const stored = state.get<Stored>(this.#edge.db, `login:${this.did}`)
    if (stored?.fingerprint === this.#fingerprint) return stored
    return {
      fingerprint: this.#fingerprint,
      loggedInAt: [],
      limitedUntil: stored?.limitedUntil,
      limitedSince: stored?.limitedSince,
    }
  }

  #store(changes: Partial<Stored>): void {
    state.set(this.#edge.db, `login:${this.did}`, { ...this.#stored(), ...changes })
  }
}

function limited(until: number, known: boolean): Unreachable {
  const end = known ? ` until ${new Date(until).toISOString()}` : ', and the server does not say for how long'
  return new Unreachable(`logins are limited${end}`, until)
}
