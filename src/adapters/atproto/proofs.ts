import { verifyProofs, verifyRecords } from '@atproto/repo'
import { addressOf, type RecordAddress } from '../../core/records/uri.ts'
import { reasonOf, Unreachable } from './errors.ts'
import type { Fetch } from './fetch.ts'
import type { Identities, Identity } from './identities.ts'

export interface Network {
  identities: Identities
  fetch: Fetch
}

/** `false`: the server sent a proof that is not what the owner's key signed. */
export type Proof = { kind: 'present'; record: unknown } | { kind: 'absent' } | { kind: 'false' }

/** Asks the owner's PDS for a signed proof of a record, and checks it against their DID's key. Throws `Unreachable`. */
export async function prove(network: Network, uri: string): Promise<Proof> {
  const address = addressOf(uri)
  // Resolved afresh, since an old key would make a good proof look false.
  const owner = await network.identities.resolve(address.repo, 0)
  const key = signingKeyOf(owner)
  const car = await download(network.fetch, owner.pds, address)
  if (!car) return { kind: 'absent' }
  const { repo, collection, rkey } = address
  try {
    const proven = await verifyRecords(car, repo, key)
    const found = proven.find((record) => record.collection === collection && record.rkey === rkey)
    if (found) return { kind: 'present', record: found.record }
    const { verified } = await verifyProofs(car, [{ collection, rkey, cid: null }], repo, key)
    return { kind: verified.length === 1 ? 'absent' : 'false' }
  } catch (error) {
    // The library does not export this error's class.
    const incomplete = error instanceof Error && error.constructor.name === 'MissingBlockError'
    if (incomplete) throw new Unreachable('its server sent an incomplete proof')
    return { kind: 'false' }
  }
}

function signingKeyOf(owner: Identity): string {
  try {
    const key = owner.signingKey()
    if (key) return key
  } catch {
    // A key that cannot be read is as good as none.
  }
  throw new Unreachable('its owner has no usable signing key')
}

async function download(
  fetch: Fetch,
  pds: string,
  { repo, ...record }: RecordAddress,
): Promise<Uint8Array | undefined> {
  const query = new URLSearchParams({ did: repo, ...record }).toString()
  let response: Response
  let body: Buffer
  try {
    response = await fetch(new URL(`/xrpc/com.atproto.sync.getRecord?${query}`, pds))
    body = Buffer.from(await response.arrayBuffer())
  } catch (error) {
    throw new Unreachable(`its server could not be reached (${reasonOf(error)})`)
  }
  if (response.ok) {
    // A proof's header names its roots. An error page with status 200 says nothing about the record.
    if (body.subarray(0, 32).includes('roots')) return body
    throw new Unreachable('its server answered with something other than a proof')
  }
  const error = /"error"\s*:\s*"(\w{1,40})"/.exec(body.toString('latin1', 0, 1000))?.[1]
  if (error === 'RecordNotFound') return undefined
  throw new Unreachable(`its server answered ${response.status}${error ? ` ${error}` : ''}`)
}
