import { getHandle, getKey, getPds, IdResolver } from '@atproto/identity'
import { isValidDid, isValidHandle } from '@atproto/syntax'
import { LRUCache } from 'lru-cache'
import { MINUTE, SECOND } from '../../core/time.ts'
import { AccountUnavailable, reasonOf, Unreachable } from './errors.ts'
import type { Fetch } from './fetch.ts'
import { ask } from './xrpc.ts'

export interface Identity {
  pds: string
  /** As the DID document claims it; `handleOf` checks it. */
  handle: string | undefined
  signingKey: () => string | undefined
  resolvedAt: number
}

const MAX_AGE = 10 * MINUTE

/** DIDs and handles. */
export class Identities {
  readonly #resolver: IdResolver
  readonly #fetch: Fetch
  readonly #pdsUrl: string | undefined
  readonly #known = new LRUCache<string, Identity>({ max: 2000 })
  readonly #resolving = new Map<string, Promise<Identity>>()

  constructor(fetch: Fetch, settings: { plcUrl: string; pdsUrl?: string }) {
    this.#fetch = fetch
    this.#pdsUrl = settings.pdsUrl
    this.#resolver = new IdResolver({ plcUrl: settings.plcUrl, fetch, timeout: 5 * SECOND })
  }

  /** While the directory is down, the last answer stands. */
  async resolve(did: string, maxAge: number = MAX_AGE): Promise<Identity> {
    const known = this.#known.get(did)
    if (known && Date.now() - known.resolvedAt < maxAge) return known
    let resolving = this.#resolving.get(did)
    if (!resolving) {
      resolving = this.#lookUp(did).finally(() => this.#resolving.delete(did))
      this.#resolving.set(did, resolving)
    }
    try {
      return await resolving
    } catch (error) {
      if (known && !(error instanceof AccountUnavailable)) return known
      throw error
    }
  }

  lastKnown(did: string): Identity | undefined {
    return this.#known.peek(did)
  }

  expire(did: string): void {
    this.#known.delete(did)
  }

  async didOf(handle: string): Promise<string | undefined> {
    if (!this.#pdsUrl) return this.#resolver.handle.resolve(handle)
    const method = 'com.atproto.identity.resolveHandle'
    const { body } = await ask(this.#fetch, { service: this.#pdsUrl, method, params: { handle } })
    return typeof body.did === 'string' && isValidDid(body.did) ? body.did : undefined
  }

  /** Undefined when the account claims no handle, or one that belongs to somebody else. */
  async handleOf(did: string): Promise<string | undefined> {
    const { handle } = await this.resolve(did)
    if (!handle) return undefined
    const owner = await this.didOf(handle).catch(() => undefined)
    return owner === undefined || owner === did ? handle : undefined
  }

  async #lookUp(did: string): Promise<Identity> {
    const document = await this.#resolver.did.resolve(did).catch((error: unknown) => {
      throw new Unreachable(`${did} could not be looked up (${reasonOf(error)})`)
    })
    // The did:web resolver reports an outage as "not found", so only the directory's word is final.
    if (!document && !did.startsWith('did:plc:')) throw new Unreachable(`${did} has no document at present`)
    const pds = document && getPds(document)
    if (!document || !pds) throw new AccountUnavailable(`${did} is not an account`)
    const handle = getHandle(document)?.toLowerCase()
    const identity = {
      pds,
      handle: handle && isValidHandle(handle) ? handle : undefined,
      signingKey: () => getKey(document),
      resolvedAt: Date.now(),
    }
    this.#known.set(did, identity)
    return identity
  }
}
