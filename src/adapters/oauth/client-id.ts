import { generateKeyPairSync, type JsonWebKey, randomUUID } from 'node:crypto'
import { isIP } from 'node:net'
import type { OAuthClientMetadataInput } from '@atproto/oauth-client-node'
import { type Db, state } from '../store/index.ts'
import { ALL_SCOPES } from './scopes.ts'

export const CALLBACK_PATH = '/oauth/callback'
export const METADATA_PATH = '/oauth-client-metadata.json'
export const KEYS_PATH = '/oauth/jwks.json'

const LOCAL_NAME = /^[^.]+$|\.(test|local|localhost|invalid|example)$/

/** Undefined unless `PUBLIC_URL` is one that a PDS accepts as a client: https, on a public name. */
export function confidentialClientId({ publicUrl }: { publicUrl: string | undefined }): string | undefined {
  const url = URL.parse(publicUrl ?? '')
  const usable = url?.protocol === 'https:' && !isIP(url.hostname) && !LOCAL_NAME.test(url.hostname)
  return usable ? url.origin + METADATA_PATH : undefined
}

/** It needs no set-up, because the id itself holds all that a PDS must know. */
export function loopbackClientId(origin: string): string {
  const query = new URLSearchParams({ redirect_uri: origin + CALLBACK_PATH, scope: ALL_SCOPES })
  return `http://localhost?${query.toString()}`
}

export function isLoopbackClient(clientId: string): boolean {
  return clientId.startsWith('http:')
}

export function confidentialMetadata(clientId: string): OAuthClientMetadataInput {
  const { origin } = new URL(clientId)
  return {
    client_id: clientId,
    client_name: 'biblio-bot',
    client_uri: origin,
    redirect_uris: [origin + CALLBACK_PATH],
    scope: ALL_SCOPES,
    application_type: 'web',
    grant_types: ['authorization_code', 'refresh_token'],
    response_types: ['code'],
    token_endpoint_auth_method: 'private_key_jwt',
    token_endpoint_auth_signing_alg: 'ES256',
    dpop_bound_access_tokens: true,
    jwks_uri: origin + KEYS_PATH,
  }
}

/** The confidential client's private key, made when it is first wanted. */
export function clientKey(db: Db): JsonWebKey {
  const stored = (): JsonWebKey | undefined => state.get(db, 'oauth-key')
  if (!stored()) {
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
    const made = { ...privateKey.export({ format: 'jwk' }), kid: randomUUID(), alg: 'ES256' }
    db.durably(() => state.set(db, 'oauth-key', stored() ?? made))
  }
  return stored() as JsonWebKey
}

export function publicKeys(db: Db): { keys: JsonWebKey[] } {
  const { kty, crv, x, y, kid, alg } = clientKey(db)
  return { keys: [{ kty, crv, x, y, kid, alg, use: 'sig' }] }
}
