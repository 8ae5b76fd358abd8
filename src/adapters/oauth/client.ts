import type { NodeOAuthClient, NodeOAuthClientOptions } from '@atproto/oauth-client-node'
import type { Clock } from '../../core/time.ts'
import { reasonOf, Unreachable } from '../atproto/errors.ts'
import type { Fetch } from '../atproto/fetch.ts'
import type { Identities } from '../atproto/identities.ts'
import type { Settings } from '../settings/settings.ts'
import type { Db } from '../store/database.ts'
import { clientKey, confidentialMetadata, isLoopbackClient } from './client-id.ts'

export type OAuthEdge = { db: Db; fetch: Fetch; identities: Identities; settings: Settings; now: Clock }

/** Room for one value, as JSON. Each client serves one sign-in or one grant, so it cannot end anyone else's. */
export interface JsonHolder {
  get(): string | null | undefined
  set(json: string, key: string): void
  clear(): void
}

export function inMemory(json?: string | null): JsonHolder {
  return { get: () => json, set: (value) => void (json = value), clear: () => void (json = undefined) }
}

/** The library is loaded here and no sooner: a bot that nobody signs in to never pays for its memory. */
export async function openClient(
  edge: OAuthEdge,
  clientId: string,
  using: { signIn?: JsonHolder; session?: JsonHolder; lock?: NodeOAuthClientOptions['requestLock'] },
): Promise<NodeOAuthClient> {
  const oauth = await import('@atproto/oauth-client-node')
  const identity = isLoopbackClient(clientId)
    ? { clientMetadata: oauth.atprotoLoopbackClientMetadata(clientId) }
    : {
        clientMetadata: confidentialMetadata(clientId),
        keyset: [await oauth.JoseKey.fromJWK(clientKey(edge.db))],
      }
  return new oauth.NodeOAuthClient({
    ...identity,
    allowHttp: edge.settings.allowPrivateHosts,
    identityResolver: resolverOn(edge),
    // The library discards a grant on any TypeError, which is also what a dropped connection throws.
    fetch: (input, init) =>
      edge.fetch(input, init).catch((error: unknown) => {
        throw new Unreachable(`the account's server could not be reached (${reasonOf(error)})`)
      }),
    stateStore: storeOn(using.signIn ?? inMemory()),
    sessionStore: storeOn(using.session ?? inMemory()),
    requestLock: using.lock ?? (async (_, work) => work()),
  })
}

type Store<Value> = { get(): Value | undefined; set(key: string, value: Value): void; del(): void }

function storeOn<Value>(holder: JsonHolder): Store<Value> {
  return {
    get: () => (JSON.parse(holder.get() ?? 'null') as Value | null) ?? undefined,
    set: (key, value) => holder.set(JSON.stringify(value), key),
    del: () => holder.clear(),
  }
}

/** Through the bot's own resolver, so that `PLC_URL`, `PDS_URL` and the guard on addresses all apply. */
function resolverOn({ identities }: OAuthEdge): NodeOAuthClientOptions['identityResolver'] {
  return {
    async resolve(identifier, options) {
      const did = identifier as `did:plc:${string}`
      const { pds } = await identities.resolve(did, options?.noCache ? 0 : undefined)
      const service = [{ id: '#atproto_pds', type: 'AtprotoPersonalDataServer', serviceEndpoint: pds }]
      return {
        did,
        didDoc: { id: did, service },
        handle: (await identities.handleOf(did)) ?? 'handle.invalid',
      }
    },
  }
}
