import { type Fields, isFields } from '../../core/json.ts'
import { reasonOf, resetTimeOf, Unreachable } from './errors.ts'
import type { Fetch } from './fetch.ts'

export interface Query {
  service: string
  method: string
  params: Record<string, string>
  signal?: AbortSignal
}

/** A query with no credentials. The server's considered "no" (400, 404) is an answer; anything else throws. */
export async function ask(fetch: Fetch, query: Query): Promise<{ ok: boolean; body: Fields }> {
  const url = new URL(`/xrpc/${query.method}?${new URLSearchParams(query.params).toString()}`, query.service)
  let response: Response
  let text: string
  try {
    response = await fetch(url, { signal: query.signal, headers: { accept: 'application/json' } })
    text = await response.text()
  } catch (error) {
    throw new Unreachable(`${url.host} could not be reached (${reasonOf(error)})`)
  }
  if (response.status === 429) {
    const retryAt = resetTimeOf((name) => response.headers.get(name), Date.now())
    throw new Unreachable(`${url.host} is limiting requests`, retryAt)
  }
  if (!response.ok && response.status !== 400 && response.status !== 404) {
    throw new Unreachable(`${url.host} answered ${response.status}`)
  }
  const body = parsed(text)
  if (!isFields(body)) throw new Unreachable(`${url.host} did not answer in JSON`)
  return { ok: response.ok, body }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
