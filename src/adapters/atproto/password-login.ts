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
  /** It was entered in the browser, and can be changed at the desk. */
  isEntered?: boolean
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
  #credentials: Credentials
  readonly #edge: { db: Db; fetch: Fetch; identities: Identities }
  #fingerprint: string
  readonly #startedAt = Date.now()
  #live: { session: PasswordSession; agent: Agent } | undefined
  #loggingIn: Promise<void> | undefined

  constructor(credentials: Credentials, edge: { db: Db; fetch: Fetch; identities: Identities }) {
    this.did = credentials.did
    this.#credentials = credentials
    this.#edge = edge
    this.#fingerprint = fingerprintOf(credentials)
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

  /** False if the new password is refused. The old one and its session then stay as they were. */
  async changePassword(password: string): Promise<boolean> {
    const { pds } = await this.#edge.identities.resolve(this.did)
    const credentials = { ...this.#credentials, password }
    try {
      const session = await this.#createSession(credentials, pds)
      this.#credentials = credentials
      this.#fingerprint = fingerprintOf(credentials)
      this.#store({ session, pds, loggedInAt: [Date.now()], refusedAt: undefined, limitedUntil: undefined })
      return true
    } catch (error) {
      if (isRefusal(error)) return false
      throw new Unreachable(`could not log in (${reasonOf(error)})`)
    }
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
    try {
      const session = await this.#createSession(this.#credentials, pds)
      this.#store({
        session,
        pds,
        loggedInAt: [...recent, Date.now()],
        refusedAt: undefined,
        limitedSince: undefined,
      })
    } catch (error) {
      throw await this.#explain(error, this.#credentials.service ?? pds)
    }
  }

  async #createSession({ password, service }: Credentials, pds: string): Promise<SessionData> {
    const options = { service: service ?? pds, identifier: this.did, password, fetch: this.#edge.fetch }
    return (await PasswordSession.login(options)).session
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
    if (isRefusal(error)) {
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
    const { setting, isEntered } = this.#credentials
    const then = isEntered
      ? `and enter it at the desk, under Settings. If the bot has stopped, set ${setting} in .env or the environment, and start it again`
      : 'put it there and start the bot again'
    return `${setting} was refused: make a new app password in Bluesky (Settings, Privacy and security, App passwords), ${then}.`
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

function fingerprintOf({ did, service = '', password }: Credentials): string {
  return scryptSync(password, `${did} ${service}`, 16, { N: 2048 }).toString('hex')
}

function isRefusal(error: unknown): boolean {
  const status = error instanceof XrpcResponseError ? error.response.status : undefined
  return error instanceof LexAuthFactorError || status === 401 || status === 400
}

function limited(until: number, known: boolean): Unreachable {
  const end = known ? ` until ${new Date(until).toISOString()}` : ', and the server does not say for how long'
  return new Unreachable(`logins are limited${end}`, until)
}
