import { digest } from '../../core/digest.ts'
import { type Clock, HOUR } from '../../core/time.ts'
import { newSecret } from '../cookies.ts'

/** Time enough to make the bot's account halfway through. */
const LIFETIME = HOUR

/** The one-time token that opens set-up. It lives in memory only, so a restart ends it too. */
export class Invitation {
  readonly #now: Clock
  #current: { digest: string; expiresAt: number; show: (token: string) => void } | undefined

  constructor(now: Clock) {
    this.#now = now
  }

  send(show: (token: string) => void): void {
    const token = newSecret()
    this.#current = { digest: digest(token), expiresAt: this.#now() + LIFETIME, show }
    show(token)
  }

  /** One that has run out is replaced at the next knock, so that nobody need restart a server for it. */
  accepts(token: string): boolean {
    if (this.#current && this.#now() >= this.#current.expiresAt) this.send(this.#current.show)
    return digest(token) === this.#current?.digest
  }

  useUp(): void {
    this.#current = undefined
  }
}
