import { plainText } from '../../core/plain-text.ts'
import { DAY, MINUTE, SECOND } from '../../core/time.ts'
import { messageOf } from '../../core/user-error.ts'

/** "Could not check": it says nothing of whether the thing exists, and is tried again. */
export class Unreachable extends Error {
  override name = 'Unreachable'
  readonly retryAt: number | undefined

  constructor(message: string, retryAt?: number) {
    super(message)
    this.retryAt = retryAt
  }
}

/** The directory or the PDS answered, and does not serve this account: unknown, deactivated or taken down. */
export class AccountUnavailable extends Unreachable {
  override name = 'AccountUnavailable'
}

/** Only a person can restore this login. The message says how. */
export class LoginLost extends Error {
  override name = 'LoginLost'
}

/** Short and safe to print, with the cause that `fetch` tucks away. */
export function reasonOf(error: unknown): string {
  let cause = error
  for (let depth = 0; depth < 5 && cause instanceof Error && cause.cause instanceof Error; depth++)
    cause = cause.cause
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : 'no answer'
  return plainText(messageOf(cause) || code).slice(0, 300)
}

/** When a 429 ends. `RateLimit-Reset` is an epoch time in seconds, though some proxies send a delay. */
export function resetTimeOf(header: (name: string) => string | null | undefined, now: number): number {
  const reset = Number(header('ratelimit-reset'))
  const delay = Number(header('retry-after'))
  const stated = [reset > 1e9 ? reset * SECOND : now + reset * SECOND, now + delay * SECOND].filter(
    (at) => at > now,
  )
  if (stated.length === 0) return now + (reset > 1e9 ? SECOND : MINUTE)
  return Math.min(Math.max(...stated), now + DAY)
}

/**
 * Undefined where a 429 does not say. A PDS behind an entryway passes the refusal on under the headers of its own
 * limiter, which has points left and is not the one that refused.
 */
export function statedResetOf(
  header: (name: string) => string | null | undefined,
  now: number,
): number | undefined {
  const stated =
    header('retry-after') ??
    (Number(header('ratelimit-remaining')) > 0 ? undefined : header('ratelimit-reset'))
  return stated ? resetTimeOf(header, now) : undefined
}
