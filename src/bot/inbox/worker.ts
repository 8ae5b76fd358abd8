import { LoginLost, reasonOf, Unreachable } from '../../adapters/atproto/errors.ts'
import { isDatabaseError } from '../../adapters/store/database.ts'
import { inbox } from '../../adapters/store/index.ts'
import type { Commit, Job } from '../../core/job.ts'
import { backoff, DAY, HOUR, MINUTE, SECOND } from '../../core/time.ts'
import type { Context } from '../../library/context.ts'
import { Deferred, withinAllowance } from './within-allowance.ts'

export type Handler = (job: Job, age: number) => Promise<Commit>

const AT_ONCE = 16
const BACKGROUND_AT_ONCE = 6
/** A job that waits this long on a server makes room for the next, and goes on waiting. */
const TURN = SECOND
/** How long other jobs hold back for a list that has just changed. */
const LIST_PRECEDENCE = 3 * SECOND
const DEFERRAL = 5 * MINUTE
/** For a job that fails for some reason other than the network. */
const MAX_FAULTS = 8

/** Runs the inbox's jobs: many lanes at once, each lane in order. */
export class InboxWorker {
  readonly #ctx: Context
  readonly #handle: Handler
  readonly #running = new Map<string, { row: inbox.InboxRow; startedAt: number; done: Promise<void> }>()
  readonly #faults = new Map<number, number>()
  #stopped = false

  constructor(ctx: Context, handle: Handler) {
    this.#ctx = ctx
    this.#handle = handle
  }

  /** Starts every job that is due and has room. */
  pump(): void {
    while (!this.#stopped) {
      const now = performance.now()
      const running = [...this.#running.values()]
      const changingList = ({ row, startedAt }: (typeof running)[number]): boolean =>
        row.job.kind === 'list' && row.rank === inbox.RANK.live && now - startedAt < LIST_PRECEDENCE
      const active = running.filter(({ startedAt }) => now - startedAt < TURN).length
      if (active >= AT_ONCE || running.some(changingList)) return
      const row = inbox.next(this.#ctx.db, this.#ctx.now(), [...this.#running.keys()])
      if (!row || (row.rank === inbox.RANK.background && active >= BACKGROUND_AT_ONCE)) return
      const done = this.#run(row).finally(() => {
        this.#running.delete(row.lane)
        this.#ctx.db.signalWork()
      })
      this.#running.set(row.lane, { row, startedAt: now, done })
    }
  }

  inFlight(): Promise<void>[] {
    return [...this.#running.values()].map(({ done }) => done)
  }

  /** A job in flight has stored nothing that it cannot do again, so it is simply left. */
  stop(): void {
    this.#stopped = true
  }

  async #run(row: inbox.InboxRow): Promise<void> {
    const { db, now, log } = this.#ctx
    try {
      const commit = await withinAllowance(this.#ctx, row, () => this.#handle(row.job, now() - row.createdAt))
      if (this.#stopped) return
      db.transaction(() => inbox.finish(db, row.id) && commit())
      this.#faults.delete(row.id)
    } catch (error) {
      if (this.#stopped) return
      try {
        this.#retry(row, error)
      } catch (fault) {
        log.error(`the database cannot be written: ${reasonOf(fault)}`)
        await new Promise((resolve) => setTimeout(resolve, SECOND))
      }
    }
  }

  #retry(row: inbox.InboxRow, error: unknown): void {
    const { db, now, log } = this.#ctx
    if (error instanceof Deferred) return inbox.defer(db, row.id, now() + DEFERRAL)
    const job = row.job.kind
    const expected = error instanceof Unreachable || error instanceof LoginLost || isDatabaseError(error)
    if (expected) {
      log[row.attempts === 0 ? 'warn' : 'debug'](
        { job, reason: reasonOf(error) },
        'could not check, and will try again',
      )
    } else {
      const faults = (this.#faults.get(row.id) ?? 0) + 1
      this.#faults.set(row.id, faults)
      log.error(
        { job, faults, stack: error instanceof Error ? error.stack : reasonOf(error) },
        'a job failed',
      )
      // Set aside, a recurring job would keep its key and so never be scheduled again.
      if (faults >= MAX_FAULTS && row.rank !== inbox.RANK.background) {
        this.#faults.delete(row.id)
        return inbox.setAside(db, row.id, reasonOf(error))
      }
    }
    const retryAt = error instanceof Unreachable ? error.retryAt : undefined
    const age = now() - row.createdAt
    // A server may name a later time than ours, but cannot ask to be called ever more often.
    const later = now() + backoff(age, SECOND, age < DAY ? HOUR : 6 * HOUR)
    inbox.postpone(db, row.id, Math.max(retryAt ?? 0, later), reasonOf(error))
  }
}
