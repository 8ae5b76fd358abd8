import { XRPCError } from '@atproto/api'
import { LoginLost, Unreachable } from './errors.ts'

export type Failure =
  | { kind: 'limited'; headers: Record<string, string | undefined> }
  | { kind: 'no-login' }
  | { kind: 'refused' }
  /** `answered`: the write is known not to have been made. */
  | { kind: 'passing'; answered: boolean; retryAt?: number; aboutAccount?: boolean }

/** A 400 or 403 with one of these names is about the account or its tokens, and the same write can succeed later. */
const ABOUT_THE_ACCOUNT = /Token|^Account|^Repo|^Auth|Could not find repo/

export function sortFailure(error: unknown): Failure {
  if (error instanceof LoginLost) return { kind: 'no-login' }
  if (error instanceof Unreachable) return { kind: 'passing', answered: false, retryAt: error.retryAt }
  if (!(error instanceof XRPCError)) return { kind: 'passing', answered: false }
  const status = Number(error.status)
  if (status === 429) return { kind: 'limited', headers: error.headers ?? {} }
  const aboutAccount = ABOUT_THE_ACCOUNT.test(error.error) || error.message.startsWith('Could not find repo')
  if ([400, 403, 413].includes(status) && !aboutAccount) return { kind: 'refused' }
  return { kind: 'passing', answered: status >= 400 && status < 500, aboutAccount }
}
