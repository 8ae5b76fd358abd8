import type { TestPds } from '@atproto/dev-env'
import { type Follower, followPds, type JetstreamEvent, type UntimedEvent } from './firehose.ts'
import { JetstreamHost } from './jetstream-host.ts'
import { type LoopbackServer, serve } from './loopback.ts'

export type { JetstreamEvent, JetstreamHost }
type Predicate = (event: JetstreamEvent) => unknown

/** Serves the firehoses of local PDSes as Jetstream v1. It is itself the first host. */
export class Bridge extends JetstreamHost {
  /** The retained events, oldest first. */
  readonly log: JetstreamEvent[]
  readonly #hosts: JetstreamHost[] = [this]
  readonly #followers: Follower[] = []
  readonly #listeners = new Set<(event: JetstreamEvent) => void>()
  readonly #omissions = new Set<Predicate>()
  #held: JetstreamEvent[] = []
  #batchSize = 1
  #lastTimeUs = 0

  constructor(http: LoopbackServer, log: JetstreamEvent[] = []) {
    super(http, log)
    this.log = log
  }

  follow(pds: TestPds): void {
    this.#followers.push(followPds(pds, (event) => this.#publish(event)))
  }

  /** Another host on the same log, for failover. */
  async addHost(): Promise<JetstreamHost> {
    const host = new JetstreamHost(await serve(), this.log)
    this.#hosts.push(host)
    return host
  }

  /** Resolves once every live client, on any host, has read all that the PDSes have sequenced so far. */
  async flush(): Promise<void> {
    await Promise.all(this.#followers.map((follower) => follower.caughtUp()))
    if (this.#held.length > 0) this.#release()
    await Promise.all(this.#hosts.map((host) => host.roundTrip()))
  }

  /** Hears every new event, omitted ones too. Returns the way to stop. */
  onEvent(listener: (event: JetstreamEvent) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** The stream never carries the matching events that arrive from now on. Returns the way to stop. */
  omit(predicate: Predicate): () => void {
    this.#omissions.add(predicate)
    return () => void this.#omissions.delete(predicate)
  }

  /** Holds the next `count` events and sends them newest first. A flush sends what is held so far. */
  reorder(count: number): void {
    this.#batchSize = count
  }

  /** Ends the retention of events older than `beforeUs`: by default, of all that have arrived. */
  forget(beforeUs = Infinity): void {
    this.log.splice(0, this.log.findLastIndex((event) => event.time_us < beforeUs) + 1)
  }

  override async close(): Promise<void> {
    await Promise.all(this.#followers.map((follower) => follower.close()))
    await Promise.all([super.close(), ...this.#hosts.slice(1).map((host) => host.close())])
  }

  #publish({ did, ...rest }: UntimedEvent): void {
    this.#lastTimeUs = Math.max(this.#lastTimeUs + 1, Date.now() * 1000)
    const event = { did, time_us: this.#lastTimeUs, ...rest }
    if (![...this.#omissions].some((omits) => omits(event))) {
      this.log.push(event)
      if (this.#held.unshift(event) >= this.#batchSize) this.#release()
    }
    for (const listener of this.#listeners) listener(event)
  }

  #release(): void {
    for (const host of this.#hosts) host.replay(this.#held)
    this.#held = []
    this.#batchSize = 1
  }
}
