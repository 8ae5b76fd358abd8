import { LoginLost, Unreachable } from '../adapters/atproto/errors.ts'
import { UserError } from '../core/user-error.ts'

/** What to tell a librarian whose form could not be carried out. Rethrows a fault of the bot's own. */
export function complaintOf(error: unknown): string {
  if (error instanceof UserError || error instanceof LoginLost) return withoutFlags(error.message)
  if (error instanceof Unreachable) return `That did not work, because ${error.message}. Please try again.`
  throw error
}

/** The operations speak of the command line's options, which are fields here. */
export function withoutFlags(text: string): string {
  return text
    .replace(/--(shelf|sheet|encoding)\b/g, '“$1” under Options for a file')
    .replace(/ \(--(goal|from|prompts)\)|, as in --any 5/g, '')
    .replace('add --prompts, or --bingo for a card', 'choose the shape Prompts, or Bingo for a card')
    .replace('leave out --prompts and --bingo', 'choose that shape')
}
