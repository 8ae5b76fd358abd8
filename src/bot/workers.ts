import { setTimeout as sleep } from 'node:timers/promises'
import { reasonOf } from '../adapters/atproto/errors.ts'
import { unmetered } from '../adapters/atproto/meter.ts'
import type { DrawCard } from '../core/posts/draft.ts'
import { SECOND } from '../core/time.ts'
import { scheduleAnnouncement } from '../library/bonds/announce.ts'
import type { Context } from '../library/context.ts'
import { handle } from './inbox/handle.ts'
import { InboxWorker } from './inbox/worker.ts'
import { OutboxSender } from './outbox/sender.ts'

/** New work wakes the loops at once. This is for retries that fall due, and for work that a command has stored. */
const TICK = SECOND
const SHUTDOWN_PATIENCE = 3 * SECOND

/** The inbox's and the outbox's loops, with one lifecycle. Whoever starts them must hold the lock. */
export class Workers {
  readonly #ctx: Context
  readonly #inbox: InboxWorker
  readonly #outbox: OutboxSender
  #timer: NodeJS.Timeout | undefined
  #unlisten: (() => void) | undefined

  constructor(ctx: Context, drawCard?: DrawCard) {
    this.#ctx = ctx
    this.#inbox = new InboxWorker(ctx, (job, age) => handle(ctx, job, age))
    this.#outbox = new OutboxSender(ctx, drawCard)
  }

  start(): void {
    this.#unlisten = this.#ctx.db.onWork(() => unmetered(() => this.#pump()))
    this.#timer = setInterval(() => this.#pump(), TICK)
    this.#pump()
  }

  /** Resolves when nothing is running or due. True if there was anything to do. */
  async drain(): Promise<boolean> {
    for (let worked = false; ; worked = true) {
      this.#pump()
      const running = [...this.#inbox.inFlight(), ...this.#outbox.inFlight()]
      if (running.length === 0) return worked
      await Promise.race(running)
    }
  }

  /** Gives a write in flight a moment to be recorded. If it is not, the next start repeats it harmlessly. */
  async stop(): Promise<void> {
    clearInterval(this.#timer)
    this.#unlisten?.()
    this.#inbox.stop()
    this.#outbox.stop()
    await Promise.race([
      Promise.all(this.#outbox.inFlight()),
      sleep(SHUTDOWN_PATIENCE, undefined, { ref: false }),
    ])
  }

  #pump(): void {
    try {
      this.#outbox.pump()
      scheduleAnnouncement(this.#ctx)
      this.#inbox.pump()
    } catch (error) {
      this.#ctx.log.error(`the database cannot be used: ${reasonOf(error)}`)
    }
  }
}
