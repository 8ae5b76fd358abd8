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

/** A text field by its name. One that is missing, or is a file, reads as empty. */
export type Field = (name: string) => string

export function fieldOf(fields: Record<string, string | undefined>): Field {
  return (name) => fields[name] ?? ''
}

export async function fieldsOf(c: Visit): Promise<Record<string, string>> {
  const body = await c.req.parseBody().catch(() => ({}))
  return Object.fromEntries(
    Object.entries(body).flatMap(([name, value]) =>
      typeof value === 'string' ? [[name, value.trim()]] : [],
    ),
  )
}

export async function formOf(c: Visit): Promise<Field> {
  return fieldOf(await fieldsOf(c))
}
