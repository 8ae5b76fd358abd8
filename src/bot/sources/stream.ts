import { reasonOf } from '../../adapters/atproto/errors.ts'
import { READ_SIZE } from '../../adapters/jetstream/frame-sieve.ts'
import { type StreamEvent, subscribe } from '../../adapters/jetstream/subscribe.ts'
import { state } from '../../adapters/store/index.ts'
import { BOOK_COLLECTIONS } from '../../core/books/apps/index.ts'
import { LIST_COLLECTIONS, STAMP_COLLECTIONS } from '../../core/challenges/list.ts'
import { PROFILES } from '../../core/records/profile.ts'
import { POSTS } from '../../core/records/uri.ts'
import { MINUTE, SECOND } from '../../core/time.ts'
import type { Context } from '../../library/context.ts'
import type { Intake } from './intake.ts'

/** The network is never quiet this long, even with posts left out. A host that answers pings can still be stuck. */
const STALL = 40 * SECOND
/** Hosts reorder events around a reconnection, and stamp the same event with times of their own. */
const REWIND = { sameHost: 10 * SECOND, otherHost: 2 * MINUTE }
/** A connection shorter than this counts against its host. */
const STEADY = 10 * SECOND
/** A reconnection this quick is not worth reporting as ill health. */
const GRACE = 3 * SECOND

interface Cursor {
  /** Unix milliseconds. Everything before it is in the inbox. */
  time: number
  host: string
}

/** Stays connected to Jetstream, and owns the cursor, the stall watchdog and the failover. */
export class Stream {
  readonly #ctx: Context
  readonly #intake: Intake
  readonly #onReconnect: () => void
  readonly #lastSkipped = Buffer.alloc(READ_SIZE)
  #cursor: Cursor
  #savedTime = 0
  #timeAtDial = 0
  #hostIndex: number
  #failures = 0
  #lastFrame: Buffer | undefined
  #heardAt = 0
  #openedAt: number | undefined
  #closedAt = -Infinity
  #problem = 'not connected yet'
  #hangUp: ((reason: string) => void) | undefined
  #redial: NodeJS.Timeout | undefined
  #stopped = false
  frames = 0
  reconnections = 0

  constructor(ctx: Context, intake: Intake, onReconnect: () => void) {
    this.#ctx = ctx
    this.#intake = intake
    this.#onReconnect = onReconnect
    const [firstHost = ''] = ctx.settings.jetstreamUrls
    this.#cursor = state.get<Cursor>(ctx.db, 'cursor') ?? { time: intake.firstStart, host: firstHost }
    this.#hostIndex = Math.max(0, ctx.settings.jetstreamUrls.indexOf(this.#cursor.host))
  }

  /** Undefined while it is connected. */
  problem(): string | undefined {
    return this.#openedAt !== undefined || performance.now() - this.#closedAt < GRACE
      ? undefined
      : this.#problem
  }

  /** How far behind the present the newest event is. */
  lag(): number {
    this.#advance()
    return Math.max(0, this.#ctx.now() - this.#cursor.time)
  }

  start(): void {
    const { settings, log } = this.#ctx
    const url = this.#url()
    const rewind = url === this.#cursor.host ? REWIND.sameHost : REWIND.otherHost
    this.#heardAt = performance.now()
    this.#timeAtDial = this.#cursor.time
    this.#hangUp = subscribe({
      url,
      cursor: Math.floor(Math.min(this.#cursor.time, this.#ctx.now()) - rewind) * 1000,
      collections: [
        ...(settings.watchPosts ? [POSTS, PROFILES] : []),
        ...LIST_COLLECTIONS,
        ...STAMP_COLLECTIONS,
        ...BOOK_COLLECTIONS,
      ],
      skip: (frame) => {
        if (!this.#intake.dismiss(frame)) return false
        // The cursor may lag a few frames, and copying each would cost more than skipping it.
        if (++this.frames % 16 === 0 || !this.#lastFrame)
          this.#lastFrame = this.#lastSkipped.subarray(0, frame.copy(this.#lastSkipped))
        return true
      },
      admit: (frame) => {
        this.frames++
        this.#lastFrame = frame
        return this.#intake.filter.mayMatter(frame)
      },
      onOpen: () => {
        this.#openedAt = performance.now()
        log.info({ host: url }, 'connected to the stream')
        if (this.reconnections > 0) this.#onReconnect()
      },
      onEvent: (event) => this.#take(event),
      onClose: (reason) => this.#closed(url, reason),
    })
  }

  /** Called every few seconds. */
  tick(): void {
    this.#advance()
    if (performance.now() - this.#heardAt > STALL) this.#hangUp?.(`silent for ${STALL / SECOND} seconds`)
    if (this.#cursor.time !== this.#savedTime) state.set(this.#ctx.db, 'cursor', this.#cursor)
    this.#savedTime = this.#cursor.time
  }

  stop(): void {
    this.#stopped = true
    clearTimeout(this.#redial)
    this.#hangUp?.('stopped')
    this.tick()
  }

  #url(): string {
    const urls = this.#ctx.settings.jetstreamUrls
    return urls[this.#hostIndex % urls.length] ?? ''
  }

  #take(event: StreamEvent): void {
    try {
      this.#intake.takeEvent(event)
    } catch (error) {
      // The cursor must not pass an event that was not stored.
      this.#lastFrame = undefined
      this.#hangUp?.(`an event could not be stored (${reasonOf(error)})`)
    }
  }

  /** Only the latest frame is read for its time, which keeps that work off every other frame. */
  #advance(): void {
    const frame = this.#lastFrame
    if (!frame) return
    this.#lastFrame = undefined
    const time = timeOf(frame)
    // A host that sends nothing but junk is as stuck as a silent one.
    if (!(time > 0)) return
    this.#heardAt = performance.now()
    // A cursor in the future would skip everything before it.
    const now = this.#ctx.now()
    if (time > this.#cursor.time && time < now + MINUTE)
      this.#cursor = { time: Math.min(time, now), host: this.#url() }
  }

  #closed(url: string, reason: string): void {
    this.#advance()
    const now = performance.now()
    const stalled = now - this.#heardAt > STALL
    const steady =
      this.#openedAt !== undefined && (now - this.#openedAt > STEADY || this.#cursor.time > this.#timeAtDial)
    if (this.#openedAt !== undefined) this.#closedAt = now
    this.#openedAt = this.#hangUp = undefined
    this.#problem = `${url}: ${reason}`
    if (this.#stopped) return
    this.#failures = steady ? 0 : this.#failures + 1
    if (stalled || !steady) this.#hostIndex++
    this.reconnections++
    this.#ctx.log[stalled || this.#failures === 0 ? 'info' : 'warn'](
      { host: url, reason },
      'lost the stream, and will reconnect',
    )
    const rounds = Math.floor(this.#failures / this.#ctx.settings.jetstreamUrls.length)
    this.#redial = setTimeout(() => this.start(), Math.min(15 * SECOND, 200 * 1.5 ** rounds))
  }
}

function timeOf(frame: Buffer): number {
  try {
    return Math.floor(Number((JSON.parse(frame.toString()) as StreamEvent).time_us) / 1000)
  } catch {
    return NaN
  }
}
