import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { reasonOf, Unreachable } from '../adapters/atproto/errors.ts'
import { cardDrawer } from '../adapters/cards/draw-card.ts'
import type { Logger } from '../adapters/log.ts'
import type { BaseSettings } from '../adapters/settings/settings.ts'
import { hasAccount, type Setup } from '../adapters/settings/setup.ts'
import { type Db, openDatabase } from '../adapters/store/database.ts'
import { state } from '../adapters/store/index.ts'
import { botIsRunning, isBorrowed, takeLock } from '../adapters/store/lock.ts'
import { backoff, type Clock, MINUTE, SECOND } from '../core/time.ts'
import { UserError } from '../core/user-error.ts'
import { serveHttp, type WebServer } from '../web/server.ts'
import { createSite } from '../web/site.ts'
import { openContext } from './open-context.ts'
import { prepare } from './prepare.ts'
import { Service } from './service.ts'

/** Long enough for a process that was just killed to let go. */
const LOCK_PATIENCE = 2 * SECOND

interface Edge {
  log: Logger
  now?: Clock
  /** Shows the link to set-up. It holds a secret, so it is no matter for the log. */
  invite?: (link: string) => void
}

/** The whole process: the lock, the database, the HTTP side, and the service once the network allows. */
export class Bot {
  service: Service | undefined
  web: WebServer | undefined
  readonly #setup: Setup<BaseSettings>
  readonly #invite: Edge['invite']
  readonly #log: Logger
  readonly #now: Clock
  readonly #stopping = new AbortController()
  #db: Db | undefined
  #unlock: (() => void) | undefined
  #waitingFor = 'starting'

  constructor(setup: Setup<BaseSettings>, edge: Edge) {
    this.#setup = setup
    this.#invite = edge.invite
    this.#log = edge.log
    this.#now = edge.now ?? Date.now
  }

  /** What `/healthz` reports. Undefined while all is well. */
  problem(): string | undefined {
    return this.service ? this.service.problem() : this.#waitingFor
  }

  /** Rejects for what only a person can fix. An outage is waited out. */
  async start(): Promise<void> {
    const { settings } = this.#setup
    // Before the database is opened, so that a newer version cannot migrate it under a running one.
    this.#unlock = await this.#lock(settings.dataDir)
    if (this.#stopping.signal.aborted) return this.#unlock?.()
    if (!this.#unlock) {
      throw new UserError(
        `Another biblio-bot is already running on DATA_DIR (${settings.dataDir}): stop it first, or give this one a DATA_DIR of its own.`,
      )
    }
    const db = (this.#db = openDatabase(settings.dataDir))
    const setup = await this.#serve(db)
    const startedAt = this.#now()

    while (setup && !this.#stopping.signal.aborted) {
      try {
        const ctx = await openContext(setup, { db, log: this.#log, now: this.#now })
        await prepare(ctx)
        if (this.#stopping.signal.aborted) return
        // Not before now, so that a start that failed on a wrong setting does not count as the first.
        state.set(db, 'first-start', state.get(db, 'first-start') ?? startedAt)
        const service = new Service(ctx, cardDrawer())
        await service.start()
        this.service = service
        if (this.#stopping.signal.aborted) return await service.stop()
        return this.#log.info(
          { lists: ctx.lists.all().length, approval: setup.settings.approval, pages: this.web?.url },
          'ready',
        )
      } catch (error) {
        if (this.#stopping.signal.aborted) return
        if (!(error instanceof Unreachable)) throw error
        await this.#wait(error, this.#now() - startedAt)
      }
    }
  }

  async stop(): Promise<void> {
    if (this.#stopping.signal.aborted) return
    this.#stopping.abort()
    await Promise.all([this.web?.close(), this.service?.stop()])
    this.#db?.close()
    this.#unlock?.()
  }

  /** Starts the HTTP side. With no account that is the set-up page, until it is done or the bot is stopped. */
  async #serve(db: Db): Promise<Setup | undefined> {
    const [given, edge] = [this.#setup, { db, log: this.#log, now: this.#now }]
    if (hasAccount(given)) {
      this.web = await serveHttp(given.settings, createSite({ ...given, ...edge }, this))
      return given
    }
    const stopped = once(this.#stopping.signal, 'abort').then(() => undefined)
    const { firstRun } = await import('./first-run.ts')
    const run = firstRun(given, edge, this)
    let { site } = run
    this.#waitingFor = 'waiting for set-up: open the link that biblio-bot printed'
    this.web = await serveHttp(given.settings, { fetch: (...request) => site.fetch(...request) })
    run.invite(this.web.url, (link) => this.#invite?.(link))
    const setup = await Promise.race([run.done, stopped])
    this.#waitingFor = 'starting'
    if (setup) site = createSite({ ...setup, ...edge }, this)
    return setup
  }

  /** A command that is doing the bot's work in its absence is waited for. */
  async #lock(dataDir: string): Promise<(() => void) | undefined> {
    for (let told = false; !this.#stopping.signal.aborted; told = true) {
      const unlock = isBorrowed(dataDir) ? undefined : takeLock(dataDir, LOCK_PATIENCE)
      if (unlock || botIsRunning(dataDir)) return unlock
      if (!told) this.#log.info('waiting for a command to finish its work')
      await sleep(200)
    }
    return undefined
  }

  async #wait(error: Unreachable, age: number): Promise<void> {
    const reason = reasonOf(error.message)
    if (!this.#waitingFor.endsWith(reason))
      this.#log.warn({ reason }, 'cannot start yet, and will keep trying')
    this.#waitingFor = `starting: ${reason}`
    const delay = error.retryAt ? error.retryAt - Date.now() : backoff(age, SECOND, MINUTE)
    await sleep(Math.max(delay, 100), undefined, { signal: this.#stopping.signal }).catch(() => undefined)
  }
}
