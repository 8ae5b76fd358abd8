import type { HttpBindings } from '@hono/node-server'
import type { Context as HonoContext } from 'hono'
import type { DeskSession } from '../adapters/store/desk-sessions.ts'
import type { Context } from '../library/context.ts'
import type { Words } from './look/words.ts'

/** What the pages may know of the parts that run beside them. A `problem` is undefined while all is well. */
export interface RunningBot {
  ctx: Context
  problem(): string | undefined
  stream: { problem(): string | undefined; lag(): number; frames: number; reconnections: number }
  notifications: { problem(): string | undefined }
}

/** What every page is given. Until the bot has started, there is only `words`; only the desk has a `session`. */
export interface Site {
  Bindings: HttpBindings
  Variables: { ctx: Context; service: RunningBot; words: Words; session: DeskSession }
}

export type Visit = HonoContext<Site>
export type Served = Response | Promise<Response>

/** A form's text fields. One that is missing, or is a file, reads as empty. */
export async function formOf(c: Visit): Promise<(name: string) => string> {
  const body = await c.req.parseBody().catch(() => undefined)
  return (name) => (typeof body?.[name] === 'string' ? body[name].trim() : '')
}
