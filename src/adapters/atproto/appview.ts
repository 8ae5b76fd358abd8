import { type Agent, type AppBskyGraphDefs, AppBskyGraphDefs as Graph, XRPCError } from '@atproto/api'
import { LRUCache } from 'lru-cache'
import { MINUTE, SECOND } from '../../core/time.ts'
import type { Login } from './login.ts'

/** `ignored`: the bot's account mutes them. `barred`: it blocks them. `blocked`: they block it. */
export type Standing = 'open' | 'ignored' | 'barred' | 'blocked'

export function isUnwelcome(standing: Standing): boolean {
  return standing === 'ignored' || standing === 'barred'
}

const PATIENCE = 2 * SECOND
const REST_AFTER_FAILURE = 20 * SECOND
const MAX_LIST_PAGES = 20

/** What only Bluesky's AppView knows. The bot works without it, so no answer means "nothing known". */
export class AppView {
  readonly #login: Login
  readonly #recent = new LRUCache<string, Standing>({ max: 1000, ttl: MINUTE })
  #restUntil = 0

  constructor(login: Login) {
    this.#login = login
  }

  /** Of at most 25 accounts. */
  async standings(actors: string[]): Promise<Map<string, Standing>> {
    const answer = await this.#try((agent, signal) =>
      agent.app.bsky.actor.getProfiles({ actors }, { signal }),
    )
    return new Map(
      answer?.data.profiles.map(({ did, viewer }): [string, Standing] => {
        if (viewer?.blocking) return [did, 'barred']
        if (viewer?.muted || viewer?.mutedByList) return [did, viewer.blockedBy ? 'barred' : 'ignored']
        return [did, viewer?.blockedBy ? 'blocked' : 'open']
      }),
    )
  }

  /** With `recentWillDo`, a flood of posts costs one call a minute. */
  async standingOf(did: string, recentWillDo: boolean): Promise<Standing> {
    const recent = recentWillDo ? this.#recent.get(did) : undefined
    if (recent) return recent
    const standing = (await this.standings([did])).get(did) ?? 'open'
    this.#recent.set(did, standing)
    return standing
  }

  /** Those of `accounts` who are among the first 2,000 members of a Bluesky list. */
  async membersAmong(list: string, accounts: string[]): Promise<string[]> {
    const members = new Set<string>()
    let cursor: string | undefined
    for (let page = 0; page < MAX_LIST_PAGES; page++) {
      const answer = await this.#try((agent, signal) =>
        agent.app.bsky.graph.getList({ list, limit: 100, cursor }, { signal }),
      )
      for (const { subject } of answer?.data.items ?? []) members.add(subject.did)
      cursor = answer?.data.cursor
      if (!cursor || accounts.every((did) => members.has(did))) break
    }
    return accounts.filter((did) => members.has(did))
  }

  async relationships(actor: string, others: string[]): Promise<AppBskyGraphDefs.Relationship[]> {
    const answer = await this.#try((agent, signal) =>
      agent.app.bsky.graph.getRelationships({ actor, others }, { signal }),
    )
    return answer?.data.relationships.flatMap((item) => (Graph.isRelationship(item) ? [item] : [])) ?? []
  }

  async #try<Answer>(
    request: (agent: Agent, signal: AbortSignal) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    if (Date.now() < this.#restUntil) return undefined
    try {
      return await this.#login.call((agent) => request(agent, AbortSignal.timeout(PATIENCE)))
    } catch (error) {
      const aboutThisAccount = error instanceof XRPCError && Number(error.status) === 400
      if (!aboutThisAccount) this.#restUntil = Date.now() + REST_AFTER_FAILURE
      return undefined
    }
  }
}
