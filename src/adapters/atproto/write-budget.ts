import { HOUR, SECOND } from '../../core/time.ts'
import { type Db, state } from '../store/index.ts'
import { PRIORITY } from '../store/outbox.ts'
import { resetTimeOf } from './errors.ts'

/** The PDS's own count of an account's points, which includes what a person spends on the same account. */
export interface Budget {
  limit: number
  remaining: number
  resetAt: number
}

/** Bluesky's hourly allowance, assumed until a PDS states its own. */
const USUAL_LIMIT = 5000
/** The share of the limit that each kind of write leaves for those above it. */
const RESERVE = { [PRIORITY.stamp]: 0, [PRIORITY.reply]: 0.1, [PRIORITY.announcement]: 0.3 }

type Headers = Record<string, string | undefined>

export function budgetOf(db: Db, repo: string, now: number): Budget {
  const budget = state.get<Budget>(db, `budget:${repo}`)
  const limit = budget?.limit ?? USUAL_LIMIT
  return budget && budget.resetAt > now ? budget : { limit, remaining: limit, resetAt: now }
}

/** The lowest priority that may be written now, or -1 for none. */
export function affordable(db: Db, repo: string, now: number): number {
  if ((state.get<number>(db, `paused:${repo}`) ?? 0) > now) return -1
  const budget = budgetOf(db, repo, now)
  return Math.max(
    -1,
    ...Object.values(PRIORITY).filter((priority) => budget.remaining > budget.limit * RESERVE[priority]),
  )
}

export function noteHeaders(db: Db, repo: string, headers: Headers, now: number): void {
  const [limit, remaining] = [Number(headers['ratelimit-limit']), Number(headers['ratelimit-remaining'])]
  if (!(limit > 0 && remaining >= 0) || isPerAddress(headers)) return
  state.set(db, `budget:${repo}`, { limit, remaining, resetAt: resetTimeOf((name) => headers[name], now) })
}

/** Stored, so that a restart does not try again before the reset. Returns that time. */
export function noteRefusal(db: Db, repo: string, headers: Headers, now: number): number {
  const resetAt = resetTimeOf((name) => headers[name], now)
  if (isPerAddress(headers)) state.set(db, `paused:${repo}`, resetAt)
  else state.set(db, `budget:${repo}`, { limit: budgetOf(db, repo, now).limit, remaining: 0, resetAt })
  return resetAt
}

/** The headers are of whichever limiter is tightest. An account's points are counted by the hour and the day. */
function isPerAddress(headers: Headers): boolean {
  return Number(/\bw=(\d+)/.exec(headers['ratelimit-policy'] ?? '')?.[1]) * SECOND < HOUR
}
