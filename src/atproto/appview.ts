import { type Agent, type AppBskyGraphDefs, AppBskyGraphDefs as Graph, XRPCError } from '@atproto/api'
import { SECOND } from '../time.ts'
import type { Login } from './login.ts'

/** `ignored`: the bot's account mutes or blocks them. `blocked`: they block it. */
export type Standing = 'open' | 'ignored' | 'blocked'

const PATIENCE = 2 * SECOND
const REST_AFTER_FAILURE = 20 * SECOND

/** What only Bluesky's AppView knows. The bot works without it, so no answer means "nothing known". */
export class AppView {
  readonly #login: Login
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
        if (viewer?.muted || viewer?.mutedByList || viewer?.blocking) return [did, 'ignored']
        return [did, viewer?.blockedBy ? 'blocked' : 'open']
      }),
    )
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
