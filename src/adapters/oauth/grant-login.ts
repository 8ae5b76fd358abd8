import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Agent, XRPCError } from '@atproto/api'
import type { NodeOAuthClient } from '@atproto/oauth-client-node'
import { digest } from '../../core/digest.ts'
import { MINUTE } from '../../core/time.ts'
import { LoginLost, reasonOf, Unreachable } from '../atproto/errors.ts'
import type { Login } from '../atproto/login.ts'
import { grants, handleOf } from '../store/index.ts'
import { takeLock } from '../store/lock.ts'
import { type OAuthEdge, openClient } from './client.ts'
import { confidentialClientId, isLoopbackClient } from './client-id.ts'

/** The source of logins that librarians made by signing in. */
export function grantLogins(edge: OAuthEdge): (did: string) => Login | undefined {
  const known = new Map<string, { id: string; login: Login }>()
  return (did) => {
    const grant = grants.get(edge.db, did)
    if (!grant) return undefined
    if (known.get(did)?.id !== grant.id) known.set(did, { id: grant.id, login: new GrantLogin(edge, grant) })
    return known.get(did)?.login
  }
}

/** One grant. Its tokens are read from the database for each request, since another process may have refreshed them. */
export class GrantLogin implements Login {
  readonly did: string
  readonly #edge: OAuthEdge
  readonly #id: string
  readonly #clientId: string
  #client: Promise<NodeOAuthClient> | undefined

  constructor(edge: OAuthEdge, grant: grants.Grant) {
    this.did = grant.did
    this.#edge = edge
    this.#id = grant.id
    this.#clientId = grant.clientId
  }

  problem(): string | undefined {
    const grant = grants.get(this.#edge.db, this.did)
    if (!grant?.session) return this.#remedy('has lapsed')
    // A loopback id needs no server behind it, so it outlives any change of port or address.
    if (isLoopbackClient(grant.clientId) || grant.clientId === confidentialClientId(this.#edge.settings))
      return undefined
    return this.#remedy(`was for ${new URL(grant.clientId).origin}, which is no longer PUBLIC_URL`)
  }

  call<Result>(request: (agent: Agent) => Promise<Result>): Promise<Result> {
    return this.#using(async (client) => request(new Agent(await client.restore(this.did))))
  }

  async refresh(): Promise<void> {
    await this.#using((client) => client.restore(this.did, true))
  }

  async #using<Result>(work: (client: NodeOAuthClient) => Promise<Result>): Promise<Result> {
    this.#assertHeld()
    try {
      return await work(await (this.#client ??= this.#open()))
    } catch (error) {
      this.#assertHeld()
      if (error instanceof XRPCError && error.error === 'ScopeMissingError')
        throw new LoginLost(this.#remedy('does not cover this'))
      if (error instanceof XRPCError || error instanceof Unreachable) throw error
      throw new Unreachable(
        `the sign-in of ${handleOf(this.#edge, this.did)} could not be used (${reasonOf(error)})`,
      )
    }
  }

  #assertHeld(): void {
    const problem = this.problem()
    if (problem) throw new LoginLost(problem)
  }

  #open(): Promise<NodeOAuthClient> {
    const { db, now } = this.#edge
    return openClient(this.#edge, this.#clientId, {
      session: {
        get: () => {
          const grant = grants.get(db, this.did)
          return grant?.id === this.#id ? grant.session : undefined
        },
        set: (session) => grants.refresh(db, this.#id, session, now()),
        clear: () => grants.lapse(db, this.#id),
      },
      lock: (_, work) => this.#alone(work),
    })
  }

  /** A refresh token works once, and a PDS that sees it twice ends the grant. So the bot and the commands take turns. */
  async #alone<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    const folder = join(this.#edge.settings.dataDir, 'locks', digest(this.did))
    for (const deadline = Date.now() + MINUTE; Date.now() < deadline; await sleep(20)) {
      const release = takeLock(folder)
      if (!release) continue
      try {
        return await work()
      } finally {
        release()
      }
    }
    throw new Unreachable('another biblio-bot process is still refreshing the sign-in')
  }

  #remedy(fault: string): string {
    const name = handleOf(this.#edge, this.did)
    return `The sign-in of ${name} ${fault}: sign in again at the desk, or run "biblio-bot login ${name}".`
  }
}
