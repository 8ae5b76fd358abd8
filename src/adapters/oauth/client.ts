import type { NodeOAuthClient, NodeOAuthClientOptions } from '@atproto/oauth-client-node'
import type { Context } from '../../library/context.ts'
import { reasonOf, Unreachable } from '../atproto/errors.ts'
import { clientKey, confidentialMetadata, isLoopbackClient } from './client-id.ts'

export type OAuthEdge = Pick<Context, 'db' | 'fetch' | 'identities' | 'settings' | 'now'>

/** Room for one value, as JSON. Each client serves one sign-in or one grant, so it cannot end anyone else's. */
export interface Slot {
  get(): string | null | undefined
  set(json: string, key: string): void
  clear(): void
}

export function memorySlot(json?: string | null): Slot {
  return { get: () => json, set: (value) => void (json = value), clear: () => void (json = undefined) }
}

/** The library is loaded here and no sooner: a bot that nobody signs in to never pays for its memory. */
export async function openClient(
  edge: OAuthEdge,
  clientId: string,
  using: { signIn?: Slot; session?: Slot; lock?: NodeOAuthClientOptions['requestLock'] },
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
    stateStore: storeOn(using.signIn ?? memorySlot()),
    sessionStore: storeOn(using.session ?? memorySlot()),
    requestLock: using.lock ?? (async (_, work) => work()),
  })
}

interface Store<Value> {
  get(): Value | undefined
  set(key: string, value: Value): void
  del(): void
}

function storeOn<Value>(slot: Slot): Store<Value> {
  return {
    get: () => (JSON.parse(slot.get() ?? 'null') as Value | null) ?? undefined,
    set: (key, value) => slot.set(JSON.stringify(value), key),
    del: () => slot.clear(),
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
