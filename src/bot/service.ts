import { setTimeout as sleep } from 'node:timers/promises'
import cron, { type ScheduledTask } from 'node-cron'
import { labelAsBot } from '../adapters/atproto/bot-label.ts'
import { reasonOf } from '../adapters/atproto/errors.ts'
import { affordable } from '../adapters/atproto/write-budget.ts'
import { inbox, outbox } from '../adapters/store/index.ts'
import type { DrawCard } from '../core/posts/draft.ts'
import { HOUR, MINUTE, SECOND } from '../core/time.ts'
import { tendGrants } from '../library/accounts/grants.ts'
import type { Context } from '../library/context.ts'
import { sendDigests } from '../library/notices/digest.ts'
import { sendListNotices } from '../library/notices/list-notices.ts'
import { sendReminders } from '../library/notices/reminders.ts'
import { prune } from '../library/prune.ts'
import { sweepAfterErasing } from '../library/readers/forget.ts'
import { reconcile } from './reconcile.ts'
import { Intake } from './sources/intake.ts'
import { Notifications } from './sources/notifications.ts'
import { Stream } from './sources/stream.ts'
import { Workers } from './workers.ts'

const REFRESH_PATIENCE = 3 * SECOND

/** The running parts of a bot that is logged in and has its lists. */
export class Service {
  readonly ctx: Context
  readonly stream: Stream
  readonly notifications: Notifications
  readonly workers: Workers
  readonly #intake: Intake
  #tasks: ScheduledTask[] = []
  #ticker: NodeJS.Timeout | undefined
  readonly #gap = { owed: false, readAt: -Infinity, pause: MINUTE / 2 }
  #labelled = false
  #tending: Promise<void> | undefined

  constructor(ctx: Context, drawCard?: DrawCard) {
    this.ctx = ctx
    this.#intake = new Intake(ctx)
    this.stream = new Stream(ctx, this.#intake, () => this.#safely(() => this.#afterGap()))
    this.notifications = new Notifications(ctx, this.#intake)
    this.workers = new Workers(ctx, drawCard)
  }

  async start(): Promise<void> {
    const { db, settings, log } = this.ctx
    await this.#label()
    inbox.retryAll(db)
    outbox.retryAll(db)
    reconcile(this.ctx, true)
    this.workers.start()
    this.stream.start()
    this.notifications.start()
    this.#tend()
    this.#ticker = setInterval(() => this.#safely(() => this.stream.tick()), 5 * SECOND)
    // Every task works out from the database what is due, so a missed or repeated run does no harm.
    const quiet = (message: unknown): void => log.debug(reasonOf(message))
    const options = {
      timezone: settings.timeZone,
      logger: { info: quiet, warn: quiet, error: quiet, debug: quiet },
    }
    this.#tasks = [
      cron.schedule('*/10 * * * * *', () => this.#safely(() => this.sendNotices()), options),
      cron.schedule('* * * * *', () => this.#safely(() => this.reconcile()), options),
      cron.schedule('17 * * * *', () => this.#safely(() => prune(this.ctx)), options),
      cron.schedule('47 * * * *', () => this.#tend(), options),
    ]
  }

  sendNotices(): void {
    this.ctx.db.transaction(() => {
      for (const send of [sendDigests, sendListNotices, sendReminders]) send(this.ctx)
    })
    sweepAfterErasing(this.ctx)
  }

  reconcile(): void {
    reconcile(this.ctx, this.#gapIsDue())
    this.#intake.rewatch()
    void this.#label()
    const { logins, roles } = this.ctx
    for (const login of [roles.bot, ...roles.librarians].flatMap((did) => logins.held(did)))
      void login.resume?.()
  }

  /** Undefined while all is well. */
  problem(): string | undefined {
    const stream = this.ctx.settings.watchPosts ? this.stream.problem() : 'WATCH_POSTS is false'
    const notifications = this.notifications.problem()
    const deaf =
      stream && notifications && `no source of mentions (stream: ${stream}; notifications: ${notifications})`
    return this.ctx.logins.bot.problem() ?? deaf
  }

  async stop(): Promise<void> {
    clearInterval(this.#ticker)
    for (const task of this.#tasks) await task.destroy()
    this.notifications.stop()
    this.#safely(() => this.stream.stop())
    // A refresh that is cut off has spent its token and lost the next.
    const tended = Promise.race([this.#tending, sleep(REFRESH_PATIENCE, undefined, { ref: false })])
    await Promise.all([this.workers.stop(), tended])
  }

  #tend(): void {
    this.#tending = tendGrants(this.ctx).catch((error: unknown) =>
      this.ctx.log.warn({ reason: reasonOf(error) }, 'sign-ins could not be tended, and will be tried again'),
    )
  }

  #afterGap(): void {
    this.#gap.owed = true
    if (this.#gapIsDue()) reconcile(this.ctx, true)
  }

  /** Each gap is made up for, but ever less often, so that a flapping stream is not taken out on readers' servers. */
  #gapIsDue(): boolean {
    const since = performance.now() - this.#gap.readAt
    if (!this.#gap.owed || since < this.#gap.pause) return false
    const pause = since > 12 * HOUR ? MINUTE : Math.min(6 * HOUR, 2 * this.#gap.pause)
    Object.assign(this.#gap, { owed: false, readAt: performance.now(), pause })
    return true
  }

  async #label(): Promise<void> {
    const { db, roles, now } = this.ctx
    if (this.#labelled || roles.sharesAccount) return
    try {
      if (affordable(db, roles.bot, now()) < 0) return
      await labelAsBot(this.ctx.logins.bot)
      this.#labelled = true
    } catch (error) {
      this.ctx.log.warn(
        { reason: reasonOf(error) },
        'the bot label could not be set, and will be tried again',
      )
    }
  }

  #safely(task: () => void): void {
    try {
      task()
    } catch (error) {
      this.ctx.log.error(
        { stack: error instanceof Error ? error.stack : reasonOf(error) },
        'a periodic task failed',
      )
    }
  }
}
