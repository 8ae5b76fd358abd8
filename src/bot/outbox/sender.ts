import { LoginLost, reasonOf } from '../../adapters/atproto/errors.ts'
import type { Login } from '../../adapters/atproto/login.ts'
import { affordable, noteHeaders, noteRefusal } from '../../adapters/atproto/write-budget.ts'
import { sortFailure } from '../../adapters/atproto/write-failure.ts'
import { outbox, people } from '../../adapters/store/index.ts'
import type { DrawCard } from '../../core/posts/draft.ts'
import { addressOf } from '../../core/records/uri.ts'
import { backoff, MINUTE, SECOND } from '../../core/time.ts'
import { noteUnwrittenStamp } from '../../library/claims/delays.ts'
import type { Context } from '../../library/context.ts'
import { readProfileOfAnswered } from '../../library/readers/profile.ts'
import { scheduleRoutine } from '../../library/schedule.ts'
import { stampDelivered } from '../../library/stamps/issue.ts'
import { unissue } from '../../library/stamps/recall.ts'
import { withoutPicture, withPicture } from './attach-card.ts'
import { yieldToEarlierAnswer } from './earlier-answers.ts'

/** A write that fails this often while others to the same repository succeed is at fault itself. */
const MAX_STRIKES = 12
/** Under a backlog, pictures are left off rather than make every reply wait for them. */
const MAX_BACKLOG_FOR_PICTURES = 10

interface Lane {
  sending?: Promise<void>
  /** The writes that have failed since the last success. Many mean that the PDS is down. */
  failing: Set<number>
  restUntil: number
}

/** Delivers the outbox, one write at a time for each repository. */
export class OutboxSender {
  readonly #ctx: Context
  readonly #draw: DrawCard | undefined
  readonly #lanes = new Map<string, Lane>()
  readonly #strikes = new Map<number, number>()
  #stopped = false

  constructor(ctx: Context, draw?: DrawCard) {
    this.#ctx = ctx
    this.#draw = draw
  }

  pump(): void {
    if (this.#stopped) return
    const { db, log } = this.#ctx
    const now = this.#ctx.now()
    for (const repo of outbox.repos(db)) {
      const lane = this.#lanes.get(repo) ?? { failing: new Set(), restUntil: 0 }
      this.#lanes.set(repo, lane)
      if (lane.sending || now < lane.restUntil) continue
      const row = outbox.next(db, repo, affordable(db, repo, now), now)
      if (!row) continue
      lane.sending = this.#deliver(row, lane)
        .catch((error: unknown) => {
          lane.restUntil = now + 5 * SECOND
          if (!this.#stopped) log.error(`a write could not be recorded: ${reasonOf(error)}`)
        })
        .finally(() => {
          lane.sending = undefined
          db.signalWork()
        })
    }
  }

  inFlight(): Promise<void>[] {
    return [...this.#lanes.values()].flatMap((lane) => lane.sending ?? [])
  }

  stop(): void {
    this.#stopped = true
  }

  async #deliver(row: outbox.OutboxRow, lane: Lane): Promise<void> {
    const { db, now, log, logins } = this.#ctx
    try {
      if (yieldToEarlierAnswer(this.#ctx, row)) return
      const login = logins.of(row.repo)
      if (!login)
        throw new LoginLost(logins.held(row.repo)[0]?.problem() ?? `there is no login for ${row.repo}`)
      await this.#fixPicture(row, login)
      let wanted = false
      db.durably(() => (wanted = outbox.beginAttempt(db, row.id)))
      if (!wanted) return
      const address = addressOf(row.uri)
      const { record } = row
      const { headers } = await login.call(async ({ com }) =>
        record ? com.atproto.repo.putRecord({ ...address, record }) : com.atproto.repo.deleteRecord(address),
      )
      db.transaction(() => {
        noteHeaders(db, row.repo, headers, now())
        this.#markSent(row)
      })
      lane.failing.clear()
      this.#strikes.delete(row.id)
      log.debug({ uri: row.uri }, record ? 'wrote a record' : 'deleted a record')
    } catch (error) {
      await this.#recover(row, lane, error)
    }
  }

  /** The record is stored again before its first attempt, so every attempt sends the same one. */
  async #fixPicture(row: outbox.OutboxRow, login: Login): Promise<void> {
    const { record, card } = row
    if (!record || !card) return
    if (this.#draw && outbox.count(this.#ctx.db, 'pending') <= MAX_BACKLOG_FOR_PICTURES) {
      row.record = await withPicture(this.#ctx, { record, card }, { draw: this.#draw, login })
    }
    outbox.fixRecord(this.#ctx.db, row.id, row.record ?? record)
  }

  #markSent(row: outbox.OutboxRow): void {
    outbox.markSent(this.#ctx.db, row.id)
    if (row.record && row.priority === outbox.PRIORITY.stamp) stampDelivered(this.#ctx, row.uri)
    else readProfileOfAnswered(this.#ctx, row.uri)
  }

  async #recover(row: outbox.OutboxRow, lane: Lane, error: unknown): Promise<void> {
    const { db, now, log, identities } = this.#ctx
    const failure = sortFailure(error)
    const reason = reasonOf(error)
    const later = now() + backoff(now() - row.createdAt, SECOND / 2, 5 * MINUTE)
    const retry = (at: number, uncertain = row.uncertain): void =>
      outbox.postpone(db, row.id, { at, uncertain, error: reason })

    const isOthersStamp =
      row.record && row.priority === outbox.PRIORITY.stamp && row.repo !== this.#ctx.roles.bot

    if (failure.kind === 'limited') {
      const until = new Date(noteRefusal(db, row.repo, failure.headers, now())).toISOString()
      log.warn({ repo: row.repo, until }, 'the PDS is limiting writes')
      return retry(0)
    }
    if (failure.kind === 'no-login') {
      if (lane.failing.size === 0) log.error(reason)
      lane.failing.add(row.id)
      retry(now() + 15 * SECOND)
      // Another librarian's login, or the bot's, may be able to sign. Without the bot's own, everything waits.
      return isOthersStamp ? this.#giveUp(row, undefined) : undefined
    }
    if (failure.kind === 'refused') {
      const plainer = row.record && withoutPicture(row.record)
      retry(plainer ? 0 : later)
      return plainer ? outbox.fixRecord(db, row.id, plainer) : this.#giveUp(row, reason)
    }

    log.warn({ uri: row.uri, reason }, 'a write failed, and will be tried again')
    const strikes = (this.#strikes.get(row.id) ?? 0) + Number(!lane.failing.has(row.id))
    this.#strikes.set(row.id, strikes)
    lane.failing.add(row.id)
    if (lane.failing.size > 2)
      lane.restUntil = now() + Math.min(10 * SECOND, (lane.failing.size * SECOND) / 8)
    retry(failure.retryAt ?? later, row.uncertain || !failure.answered)
    if (failure.aboutAccount) scheduleRoutine(this.#ctx, { kind: 'account', did: row.repo })
    // Its owner has left, and another librarian or the bot may be able to sign.
    if (isOthersStamp && !people.isActive(db, row.repo))
      return this.#giveUp({ ...row, uncertain: row.uncertain || !failure.answered }, undefined)
    if (isOthersStamp) noteUnwrittenStamp(this.#ctx, row)
    // The account may have moved; the login follows the directory.
    void identities.resolve(row.repo, 10 * SECOND).catch(() => undefined)
    if (strikes >= MAX_STRIKES) await this.#giveUp({ ...row, uncertain: true }, reason)
  }

  /** With a `refusal` the write stays in sight as failed. An earlier attempt may have landed, so that is ruled out first. */
  async #giveUp(row: outbox.OutboxRow, refusal: string | undefined): Promise<void> {
    const { db, log, repos } = this.#ctx
    const landed =
      row.record && row.uncertain ? await repos.get(row.uri).catch(() => 'unknown' as const) : undefined
    if (landed === 'unknown') return
    this.#strikes.delete(row.id)
    db.transaction(() => {
      if (landed) return this.#markSent(row)
      if (refusal)
        log.error({ uri: row.uri, reason: refusal }, 'the PDS will not take a write, so it is set aside')
      if (row.record && row.priority === outbox.PRIORITY.stamp) unissue(this.#ctx, row, refusal)
      else outbox.abandon(db, row.id, refusal)
    })
  }
}
