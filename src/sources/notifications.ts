import { reasonOf } from '../atproto/errors.ts'
import { POSTS } from '../atproto/uri.ts'
import { isFields } from '../books/apps/shelf-book.ts'
import type { Context } from '../context.ts'
import * as claims from '../store/claims.ts'
import * as state from '../store/state.ts'
import { DAY, HOUR, instantOf, SECOND } from '../time.ts'
import { type Intake, MAX_POST_AGE } from './intake.ts'

/** The AppView files a late or backdated post behind ones already read, so each poll reads back this far. */
const OVERLAP = HOUR
const MAX_PAGES = 500

/** The second source of mentions. It never relies on `isRead`: the inbox knows what has been heard. */
export class Notifications {
  readonly #ctx: Context
  readonly #intake: Intake
  #polling: Promise<void> | undefined
  #timer: NodeJS.Timeout | undefined
  #deepAt = 0
  #problem: string | undefined = 'not polled yet'
  #stopped = false

  constructor(ctx: Context, intake: Intake) {
    this.#ctx = ctx
    this.#intake = intake
  }

  /** Undefined while the last poll succeeded. */
  problem(): string | undefined {
    return this.#ctx.settings.notificationPollSeconds === 0 ? 'turned off' : this.#problem
  }

  start(): void {
    const seconds = this.#ctx.settings.notificationPollSeconds
    if (seconds === 0) return
    this.#timer = setInterval(() => void this.poll(), seconds * SECOND)
    void this.poll()
  }

  stop(): void {
    this.#stopped = true
    clearInterval(this.#timer)
  }

  poll(): Promise<void> {
    return (this.#polling ??= this.#poll().finally(() => (this.#polling = undefined)))
  }

  async #poll(): Promise<void> {
    const { log } = this.#ctx
    try {
      await this.#readMentions()
      if (this.#problem && this.#problem !== 'not polled yet') log.info('notifications are back')
      this.#problem = undefined
    } catch (error) {
      if (this.#stopped) return
      const reason = reasonOf(error)
      if (reason !== this.#problem) log.warn({ reason }, 'notifications cannot be read')
      this.#problem = reason
    }
    await this.#readLibrarians().catch((error: unknown) =>
      log.debug({ reason: reasonOf(error) }, "a librarian's posts cannot be read"),
    )
  }

  /** Once an hour, and at start, it reads back as far as a post can be answered. */
  async #readMentions(): Promise<void> {
    const { db, logins, now } = this.#ctx
    const startedAt = now()
    const deep = startedAt - this.#deepAt > HOUR
    const horizon = Math.max(this.#intake.firstStart, startedAt - MAX_POST_AGE) - DAY
    const until = deep
      ? horizon
      : Math.max(horizon, (state.get<number>(db, 'notifications-read') ?? 0) - OVERLAP)
    let cursor: string | undefined
    for (let page = 0; page < MAX_PAGES; page++) {
      // Without `priority: false`, an old setting of the account can hide everyone it does not follow.
      const params = { limit: 100, cursor, priority: false, reasons: ['mention', 'reply', 'quote'] }
      const { data } = await logins.bot.call((agent) => agent.app.bsky.notification.listNotifications(params))
      if (this.#stopped) return
      // `indexedAt` can be the author's own date, so a claim counts as seen only now.
      db.transaction(() =>
        data.notifications.toReversed().forEach((item) => this.#intake.takePost(item, now())),
      )
      const oldest = instantOf(data.notifications.at(-1)?.indexedAt) ?? Infinity
      if (!data.cursor || data.cursor === cursor || oldest < until) break
      cursor = data.cursor
    }
    state.set(db, 'notifications-read', startedAt)
    if (deep) this.#deepAt = startedAt
  }

  /** A librarian's "approve" under a reader's post notifies only the reader, so it is looked for where it was written. */
  async #readLibrarians(): Promise<void> {
    const { db, lists, repos, now } = this.#ctx
    const waiting = claims.undecided(db).flatMap((claim) => lists.entry(claim.entryId)?.list.librarians ?? [])
    const read = async (librarian: string): Promise<void> => {
      for await (const page of repos.pages(librarian, POSTS, { maxPages: 2, pageSize: 50 })) {
        if (this.#stopped) return

        const onClaims = page
          .toReversed()
          .filter(({ value }) => claims.linkedTo(db, parentOf(value)).length > 0)
        for (const { uri, cid, value } of onClaims) this.#intake.takePost({ uri, cid, record: value }, now())
        return
      }
    }
    await Promise.all([...new Set(waiting)].map(read))
  }
}

function parentOf(record: unknown): string {
  const parent = isFields(record) && isFields(record.reply) ? record.reply.parent : undefined
  return isFields(parent) && typeof parent.uri === 'string' ? parent.uri : ''
}
