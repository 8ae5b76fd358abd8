import { AtpAgent, AtUri } from '@atproto/api'
import type { TestPds } from '@atproto/dev-env'
import { PERSON_HEADER } from './proxy.ts'

type Fields = Record<string, unknown>

export interface Ref {
  uri: string
  cid: string
}

export interface PostRecord extends Fields {
  text: string
  createdAt: string
  reply?: { root: Ref; parent: Ref }
}

export interface Posted extends Ref {
  record: PostRecord
}

export interface PostOptions {
  replyTo?: Posted
  createdAt?: string | Date
  /** Members that are added to the record, or replace its own. */
  extra?: Fields
}

const APP_PASSWORD_NAME = 'biblio-bot'
const MAX_WRITES = 200

export function personAgent(pds: TestPds): AtpAgent {
  return new AtpAgent({
    service: pds.url,
    // Held to this PDS even when the DID document points elsewhere.
    fetch: async (input, init) => {
      const request = new Request(input, init)
      const { pathname, search } = new URL(request.url)
      const { method, headers, signal } = request
      headers.set(PERSON_HEADER, '1')
      const body = request.body && (await request.arrayBuffer())
      return fetch(pds.url + pathname + search, { method, headers, signal, body })
    },
  })
}

/** An account on a local PDS, signed in. */
export class Person {
  readonly did: string
  readonly password: string
  handle: string
  agent: AtpAgent
  pds: TestPds
  readonly #everyone: ReadonlyMap<string, Person>
  #appPassword?: Promise<string>

  constructor(pds: TestPds, agent: AtpAgent, password: string, everyone: ReadonlyMap<string, Person>) {
    this.did = agent.assertDid
    this.handle = agent.session!.handle
    this.password = password
    this.agent = agent
    this.pds = pds
    this.#everyone = everyone
  }

  appPassword(): Promise<string> {
    return (this.#appPassword ??= this.agent.com.atproto.server
      .createAppPassword({ name: APP_PASSWORD_NAME })
      .then(({ data }) => data.password))
  }

  /** Also ends the refresh tokens made with it. The next `appPassword()` makes a new one. */
  async revokeAppPassword(): Promise<void> {
    await this.#appPassword
    await this.agent.com.atproto.server.revokeAppPassword({ name: APP_PASSWORD_NAME })
    this.#appPassword = undefined
  }

  async post(text: string, { replyTo, createdAt = new Date(), extra }: PostOptions = {}): Promise<Posted> {
    const facets = this.#mentions(text)
    const parent = replyTo && { uri: replyTo.uri, cid: replyTo.cid }
    const record = {
      $type: 'app.bsky.feed.post',
      text,
      createdAt: typeof createdAt === 'string' ? createdAt : createdAt.toISOString(),
      ...(facets.length > 0 && { facets }),
      ...(parent && { reply: { root: replyTo.record.reply?.root ?? parent, parent } }),
      ...extra,
    }
    return { ...(await this.create(record.$type, record)), record }
  }

  async create(collection: string, record: Fields, rkey?: string): Promise<Ref> {
    const { data } = await this.#repo.createRecord({ repo: this.did, collection, rkey, record })
    return { uri: data.uri, cid: data.cid }
  }

  async createMany(collection: string, records: Fields[]): Promise<Ref[]> {
    const created: Ref[] = []
    for (let start = 0; start < records.length; start += MAX_WRITES) {
      const writes = records
        .slice(start, start + MAX_WRITES)
        .map((value) => ({ $type: 'com.atproto.repo.applyWrites#create' as const, collection, value }))
      const { data } = await this.#repo.applyWrites({ repo: this.did, writes })
      created.push(...(data.results as Ref[]).map(({ uri, cid }) => ({ uri, cid })))
    }
    return created
  }

  async update(uri: string, record: Fields): Promise<Ref> {
    const { data } = await this.#repo.putRecord({ ...locate(uri), record })
    return { uri: data.uri, cid: data.cid }
  }

  async delete(uri: string): Promise<void> {
    await this.#repo.deleteRecord(locate(uri))
  }

  /** Every page, in the order of the record keys: oldest first where they are TIDs. */
  async records<Value = Fields>(collection: string): Promise<(Ref & { value: Value })[]> {
    const all = []
    let cursor: string | undefined
    do {
      const page = { repo: this.did, collection, limit: 100, reverse: true, cursor }
      const { data } = await this.#repo.listRecords(page)
      all.push(...data.records.map(({ uri, cid, value }) => ({ uri, cid, value: value as Value })))
      cursor = data.records.length === page.limit ? data.cursor : undefined
    } while (cursor)
    return all
  }

  get #repo() {
    return this.agent.com.atproto.repo
  }

  #mentions(text: string) {
    return [...text.matchAll(/(?<![\w@])@([a-z\d-]+(?:\.[a-z\d-]+)+)/gi)].flatMap((match) => {
      const did = this.#everyone.get(match[1]!.toLowerCase())?.did
      if (!did) return []
      const byteStart = Buffer.byteLength(text.slice(0, match.index))
      const index = { byteStart, byteEnd: byteStart + match[0].length }
      return { index, features: [{ $type: 'app.bsky.richtext.facet#mention', did }] }
    })
  }
}

function locate(uri: string) {
  const { host, collection, rkey } = new AtUri(uri)
  return { repo: host, collection, rkey }
}
