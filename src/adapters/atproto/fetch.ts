import { safeFetchWrap } from '@atproto-labs/fetch-node'
import { SECOND } from '../../core/time.ts'
import { noteRequest } from './meter.ts'

export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

const REQUEST_TIMEOUT = 15 * SECOND
const MAX_RESPONSE_BYTES = 8 * 1024 * 1024

/** For every request: anyone can put any address in their DID document. */
export function guardedFetch(allowPrivateHosts: boolean): Fetch {
  const fetch = safeFetchWrap({
    ssrfProtection: !allowPrivateHosts,
    allowCustomPort: true,
    timeout: REQUEST_TIMEOUT,
    responseMaxSize: MAX_RESPONSE_BYTES,
  })
  return (input, init) => {
    noteRequest()
    return fetch(input, { redirect: 'error', ...init })
  }
}
