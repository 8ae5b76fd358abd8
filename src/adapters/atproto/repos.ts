import { LRUCache } from 'lru-cache'
import { type Fields, isFields, stringOf } from '../../core/json.ts'
import { addressOf, isRecordUri } from '../../core/records/uri.ts'
import { HOUR, MINUTE, SECOND } from '../../core/time.ts'
import { AccountUnavailable, reasonOf, Unreachable } from './errors.ts'
import type { Fetch } from './fetch.ts'
import type { Identities } from './identities.ts'
import { ask, type Query } from './xrpc.ts'

export interface RepoRecord {
  uri: string
  cid: string
  value: unknown
}

export interface Listing {
  maxPages: number
  pageSize?: number
  signal?: AbortSignal
}

const MAX_LISTING_TIME = 10 * MINUTE
const NOT_HOSTED = /^Repo(NotFound|Deactivated|Takendown|Suspended)\b|Could not find repo/

/** Reads anyone's repository from their own PDS, with no credentials, believing as little as it can. */
export class Repos {
  readonly #fetch: Fetch
  readonly #identities: Identities
  readonly #limitedUntil = new LRUCache<string, number>({ max: 1000 })

  constructor(fetch: Fetch, identities: Identities) {
    this.#fetch = fetch
    this.#identities = identities
  }

  /** Undefined only when the account's present PDS says that there is no such record. */
  async get(uri: string, signal?: AbortSignal): Promise<RepoRecord | undefined> {
    const address = addressOf(uri)
    const query = { method: 'com.atproto.repo.getRecord', params: { ...address }, signal }
    const { ok, body } = await this.#ask(address.repo, query)
    if (!ok && body.error === 'RecordNotFound') {
      // A PDS that does not serve the account just now asks Bluesky's AppView, which has only Bluesky's own records.
      // A listing is never passed on like that, so it throws where the "no" was not the PDS's own.
      if (!address.collection.startsWith('app.bsky.'))
        await this.pages(address.repo, address.collection, { maxPages: 100, pageSize: 1, signal }).next()
      return undefined
    }
    if (!ok) throw refusal(address.repo, body)
    if (body.uri !== uri) throw new Unreachable(`the PDS of ${address.repo} answered with another record`)
    return { uri, cid: stringOf(body.cid), value: body.value }
  }

  /** Newest first, a page at a time. It throws rather than end early, so a whole listing proves absence. */
  async *pages(repo: string, collection: string, listing: Listing): AsyncGenerator<RepoRecord[]> {
    const prefix = `at://${repo}/${collection}/`
    const deadline = Date.now() + MAX_LISTING_TIME
    const cursors = new Set<string>()
    const pageSize = listing.pageSize ?? 100
    let allowance = listing.maxPages * pageSize
    // Reading that much again is costly for both sides, so it is not done soon.
    const endless = (): Unreachable =>
      new Unreachable(`the ${collection} records of ${repo} go on past the limit`, Date.now() + HOUR)
    for (let cursor = ''; ;) {
      const params = { repo, collection, limit: String(pageSize), ...(cursor && { cursor }) }
      const query = { method: 'com.atproto.repo.listRecords', params, signal: listing.signal }
      const { ok, body } = await this.#ask(repo, query)
      if (!ok) throw refusal(repo, body)
      if (!Array.isArray(body.records))
        throw new Unreachable(`the PDS of ${repo} answered with no list of records`)
      if ((allowance -= body.records.length) < 0) throw endless()
      const records = body.records.filter(isFields)
      if (
        records.length < body.records.length ||
        !records.every(({ uri }) => isRecordUri(uri) && uri.startsWith(prefix))
      ) {
        throw new Unreachable(`the PDS of ${repo} answered with records that are not theirs`)
      }
      yield records.map(({ uri, cid, value }) => ({ uri: stringOf(uri), cid: stringOf(cid), value }))
      cursor = stringOf(body.cursor)
      if (!cursor || (records.length === 0 && cursors.has(cursor))) return
      if (cursors.has(cursor)) throw new Unreachable(`the PDS of ${repo} answered with a page twice`)
      if (cursors.size + 1 >= listing.maxPages || Date.now() > deadline) throw endless()
      cursors.add(cursor)
    }
  }

  async status(did: string): Promise<'active' | 'inactive' | 'deleted'> {
    try {
      const { ok, body } = await this.#ask(did, { method: 'com.atproto.sync.getRepoStatus', params: { did } })
      if (ok) return body.active === true ? 'active' : body.status === 'deleted' ? 'deleted' : 'inactive'
      if (body.error === 'RepoNotFound') return 'deleted'
      throw refusal(did, body)
    } catch (error) {
      if (error instanceof AccountUnavailable) return 'deleted'
      throw error
    }
  }

  /** Bad news from a PDS may only mean that the account has moved, so it is checked against the directory. */
  async #ask(did: string, query: Omit<Query, 'service'>): Promise<{ ok: boolean; body: Fields }> {
    const { pds } = await this.#identities.resolve(did)
    const first = await this.#askHost({ ...query, service: pds }).catch((error: unknown) => error as Error)
    if (!(first instanceof Error) && first.ok) return first
    const present = query.signal?.aborted ? pds : (await this.#identities.resolve(did, SECOND)).pds
    if (present !== pds) return this.#askHost({ ...query, service: present })
    if (first instanceof Error) throw first
    return first
  }

  async #askHost(query: Query): Promise<{ ok: boolean; body: Fields }> {
    const until = this.#limitedUntil.get(query.service) ?? 0
    if (until > Date.now()) throw new Unreachable(`${query.service} is limiting requests`, until)
    try {
      return await ask(this.#fetch, query)
    } catch (error) {
      if (error instanceof Unreachable && error.retryAt) this.#limitedUntil.set(query.service, error.retryAt)
      throw error
    }
  }
}

function refusal(did: string, body: Fields): Unreachable {
  const said = reasonOf(`${stringOf(body.error)} ${stringOf(body.message)}`)
  const message = `the PDS of ${did} refused (${said})`
  return NOT_HOSTED.test(said) ? new AccountUnavailable(message) : new Unreachable(message)
}
