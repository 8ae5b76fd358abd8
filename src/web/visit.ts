import type { HttpBindings } from '@hono/node-server'
import type { Context as HonoContext } from 'hono'
import type { DeskSession } from '../adapters/store/desk-sessions.ts'
import type { Service } from '../bot/service.ts'
import type { Context } from '../library/context.ts'
import type { Words } from './look/words.ts'

/** What every page is given. Until the bot has started, there is only `words`; only the desk has a `session`. */
export interface Site {
  Bindings: HttpBindings
  Variables: { ctx: Context; service: Service; words: Words; session: DeskSession }
}

export type Visit = HonoContext<Site>

/** A form's text fields. One that is missing, or is a file, reads as empty. */
export async function formOf(c: Visit): Promise<(name: string) => string> {
  const body = await c.req.parseBody().catch(() => undefined)
  return (name) => (typeof body?.[name] === 'string' ? body[name].trim() : '')
}
