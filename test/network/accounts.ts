import { hash, randomBytes, randomUUID } from 'node:crypto'
import { Secp256k1Keypair } from '@atproto/crypto'
import type { TestPds } from '@atproto/dev-env'
import { createServiceAuthHeaders } from '@atproto/xrpc-server'
import { assertLoopback } from './loopback.ts'
import { Person, personAgent } from './person.ts'
import { PERSON_HEADER } from './proxy.ts'

type Did = `did:${string}:${string}`

const UNAVAILABLE_HANDLE =
  /Reserved handle|Handle too (short|long)|Handle already taken|Inappropriate language/

/** The people of a network, and what can happen to their accounts. Each change reaches the stream. */
export class Accounts {
  readonly #pdses: TestPds[]
  readonly #byHandle = new Map<string, Person>()
  // Never released, and shared by the PDSes, which know only their own handles.
  readonly #claimed = new Set<string>()

  constructor(pdses: TestPds[]) {
    this.#pdses = pdses
  }

  /** The handle is name.test, with a short suffix where that is taken or reserved. */
  createPerson(name: string, { pds = this.#pdses[0]! }: { pds?: TestPds } = {}): Promise<Person> {
    return this.#withFreeHandle(name, async (handle) => {
      const agent = personAgent(pds)
      const password = randomUUID()
      await agent.createAccount({ handle, password, email: newEmail() })
      const person = new Person(pds, agent, password, this.#byHandle)
      this.#byHandle.set(handle, person)
      return person
    })
  }

  /** The same name gives the same DID on every network, so that what was stored on one is true of the next. */
  async createLastingPerson(name: string): Promise<Person> {
    const pds = this.#pdses[0]!
    const { plcClient, cfg } = pds.ctx
    const [handle, password, agent] = [`${name}.test`, randomUUID(), personAgent(pds)]
    const keypair = await Secp256k1Keypair.import(hash('sha256', name))
    const keys = { signingKey: keypair.did(), rotationKeys: [keypair.did()], signer: keypair }
    const did = (await plcClient.createDid({ ...keys, handle, pds: 'https://pds.invalid' })) as Did

    // It then moves in, as an account from another PDS would.
    const lxm = 'com.atproto.server.createAccount'
    const auth = await createServiceAuthHeaders({ iss: did, aud: cfg.service.did, lxm, keypair })
    await agent.createAccount({ did, handle, password, email: newEmail() }, auth)
    const { data: credentials } = await agent.com.atproto.identity.getRecommendedDidCredentials()
    await plcClient.updateData(did, keypair, (last) => Object.assign({}, last, credentials))
    await this.#refreshDidDocument(did)
    await agent.com.atproto.server.activateAccount()
    const person = new Person(pds, agent, password, this.#byHandle)
    this.#claimed.add(handle)
    this.#byHandle.set(handle, person)
    return person
  }

  /** Takes a name as `createPerson` does, and returns the new handle. */
  changeHandle(person: Person, name: string): Promise<string> {
    return this.#withFreeHandle(name, async (handle) => {
      await person.agent.com.atproto.identity.updateHandle({ handle })
      this.#byHandle.delete(person.handle)
      this.#byHandle.set(handle, person)
      return (person.handle = handle)
    })
  }

  async deactivate(person: Person): Promise<void> {
    await person.agent.com.atproto.server.deactivateAccount({})
  }

  async reactivate(person: Person): Promise<void> {
    await person.agent.com.atproto.server.activateAccount()
  }

  async deleteAccount({ did, handle, pds }: Person): Promise<void> {
    const headers = { ...pds.adminAuthHeaders(), [PERSON_HEADER]: '1' }
    await pds.getAgent().com.atproto.admin.deleteAccount({ did }, { headers })
    this.#byHandle.delete(handle)
  }

  /** A real migration, with a new signing key. The app password does not move; nor do blobs. */
  async moveAccount(person: Person, target: TestPds): Promise<void> {
    const { handle, password, agent: oldAgent, pds: source } = person
    const did = person.did as Did
    if (target === source) throw new Error(`${handle} is on that PDS already`)
    // An earlier move may have left a deactivated copy there.
    await target.ctx.accountManager.deleteAccount(did)
    await target.ctx.actorStore.destroy(did)

    const agent = personAgent(target)
    const { data: auth } = await oldAgent.com.atproto.server.getServiceAuth({
      aud: target.ctx.cfg.service.did,
      lxm: 'com.atproto.server.createAccount',
    })
    const headers = { authorization: `Bearer ${auth.token}` }
    await agent.createAccount({ did, handle, password, email: newEmail() }, { headers })
    const { data: car } = await oldAgent.com.atproto.sync.getRepo({ did })
    await agent.com.atproto.repo.importRepo(car, { encoding: 'application/vnd.ipld.car' })
    const { data: credentials } = await agent.com.atproto.identity.getRecommendedDidCredentials()
    await source.ctx.plcClient.updateData(did, source.ctx.plcRotationKey, (last) =>
      Object.assign({}, last, credentials),
    )
    await this.#refreshDidDocument(did)
    await agent.com.atproto.server.activateAccount()

    await person.revokeAppPassword()
    // With no event, since a relay ignores what a former host says about an account.
    await source.ctx.accountManager.db.db
      .updateTable('actor')
      .set({ deactivatedAt: new Date().toISOString() })
      .where('did', '=', did)
      .execute()
    Object.assign(person, { agent, pds: target })
  }

  /** Sends others to `url` for this repository; `person.pds.url` undoes it. The person can still post. */
  async setPdsEndpoint({ did, handle, pds }: Person, url: string): Promise<void> {
    assertLoopback(url)
    await pds.ctx.plcClient.updatePds(did, pds.ctx.plcRotationKey, url)
    await this.#refreshDidDocument(did)
    await pds.ctx.sequencer.sequenceIdentity(did as Did, handle as `${string}.${string}`)
  }

  async #refreshDidDocument(did: string): Promise<void> {
    await Promise.all(this.#pdses.map((pds) => pds.ctx.idResolver.did.resolve(did, true)))
  }

  async #withFreeHandle<T>(name: string, use: (handle: string) => Promise<T>): Promise<T> {
    const stem = name.toLowerCase().replace(/\.test$/, '')
    for (let attempt = 0; ; attempt++) {
      const handle = `${attempt ? `${stem.slice(0, 13)}-${randomBytes(2).toString('hex')}` : stem}.test`
      if (this.#claimed.has(handle)) continue
      this.#claimed.add(handle)
      try {
        return await use(handle)
      } catch (error) {
        if (attempt >= 5 || !UNAVAILABLE_HANDLE.test(String(error))) throw error
      }
    }
  }
}

const newEmail = () => `${randomUUID()}@readers.example.com`
