import type { Fields } from '../../core/json.ts'

/** Reads a stored job or wish for reminders. Under schema 3 their `replyTo` was written as `spot`. */
export function parseWithReplyTo<Value>(json: string): Value {
  const { spot, ...rest } = JSON.parse(json) as Fields
  return (spot ? { replyTo: spot, ...rest } : rest) as Value
}
