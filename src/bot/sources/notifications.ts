import { XRPCError } from '@atproto/api'
import { reasonOf, resetTimeOf } from '../../adapters/atproto/errors.ts'
import { heard, state } from '../../adapters/store/index.ts'
import { type Fields, isFields, itemsOf, stringOf } from '../../core/json.ts'
import { MAX_POST_AGE } from '../../core/records/post.ts'
import { DAY, HOUR, instantOf, SECOND } from '../../core/time.ts'
import type { Context } from '../../library/context.ts'
import type { Intake } from './intake.ts'
import { readLibrarianPosts } from './librarian-posts.ts'
import type { PostSource } from './post-intake.ts'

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
  #limitedUntil = 0
  #problem: string | undefined = 'not polled yet'
  #readingLibrarians: Promise<void> | undefined
  readonly #stopping = new AbortController()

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
    this.#stopping.abort()
    clearInterval(this.#timer)
  }

  async poll(): Promise<void> {
    await (this.#polling ??= this.#poll().finally(() => (this.#polling = undefined)))
    await this.#readingLibrarians
  }

  async #poll(): Promise<void> {
    const { log, now } = this.#ctx
    if (now() < this.#limitedUntil) return
    try {
      await this.#readMentions()
      if (this.#problem && this.#problem !== 'not polled yet') log.info('notifications are back')
      this.#problem = undefined
    } catch (error) {
      if (this.#stopping.signal.aborted) return
      if (error instanceof XRPCError && Number(error.status) === 429)
        this.#limitedUntil = resetTimeOf((name) => error.headers?.[name], now())
      const reason = reasonOf(error)
      if (reason !== this.#problem) log.warn({ reason }, 'notifications cannot be read')
      this.#problem = reason
    }
    // Not awaited by the next poll, which a librarian's slow server must not hold up.
    this.#readingLibrarians ??= readLibrarianPosts(this.#ctx, this.#intake, this.#stopping.signal).finally(
      () => (this.#readingLibrarians = undefined),
    )
  }

  /** Once an hour, and at start, it reads back as far as a post can be answered. */
  async #readMentions(): Promise<void> {
    const { db, now } = this.#ctx
    const startedAt = now()
    const deep = startedAt - this.#deepAt > HOUR
    const earliest = Math.max(this.#intake.firstStart, startedAt - MAX_POST_AGE)
    const lastRead = deep ? 0 : (state.get<number>(db, 'notifications-read') ?? 0)
    const until = Math.max(earliest - DAY, lastRead - OVERLAP)
    const unheard: PostSource[] = []
    try {
      let cursor: string | undefined
      for (let page = 0; page < MAX_PAGES; page++) {
        const { items, next } = await this.#page(cursor)
        for (const item of items) {
          const uri = stringOf(item.uri)
          if (isPostdated(item, earliest) || heard.versionOf(db, { uri, cid: stringOf(item.cid) })?.same)
            continue
          unheard.push({ uri, cid: item.cid, record: item.record })
        }
        const oldest = instantOf(items.at(-1)?.indexedAt) ?? Infinity
        if (!next || next === cursor || oldest < until) break
        cursor = next
      }
    } finally {
      // Oldest first across all pages, so that "stop" and then "start" are not heard the other way round.
      // `indexedAt` can be the author's own date, so a claim counts as seen only now.
      if (unheard.length > 0 && !this.#stopping.signal.aborted)
        db.transaction(() => unheard.reverse().forEach((post) => this.#intake.takePost(post, now())))
    }
    state.set(db, 'notifications-read', startedAt)
    if (deep) this.#deepAt = startedAt
  }

  async #page(cursor: string | undefined): Promise<{ items: Fields[]; next: string }> {
    const { signal } = this.#stopping
    // Without `priority: false`, an old setting of the account can hide everyone it does not follow.
    const params = { limit: 100, cursor, priority: false, reasons: ['mention', 'reply', 'quote'] }
    const body: unknown = await this.#ctx.logins.bot
      .call((agent) => agent.app.bsky.notification.listNotifications(params))
      .then(
        ({ data }) => data,
        (error: unknown) => {
          // The library refuses a whole page for one item that breaks the lexicon.
          if (error instanceof XRPCError && 'responseBody' in error) return error.responseBody
          throw error
        },
      )
    signal.throwIfAborted()
    if (!isFields(body) || !Array.isArray(body.notifications))
      throw new Error('the answer has no notifications')
    return { items: itemsOf(body.notifications).filter(isFields), next: stringOf(body.cursor) }
  }
}

/** An old post that dates itself in the future would otherwise be new again once the inbox has forgotten it. */
function isPostdated({ indexedAt, record }: Fields, earliest: number): boolean {
  const indexed = instantOf(indexedAt) ?? Infinity
  return indexed < earliest && indexed < (instantOf(isFields(record) && record.createdAt) ?? 0)
}
