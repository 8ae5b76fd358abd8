import type { Catalogue } from '../books/catalogue.ts'
import { asksToStop, type Command, parseCommand } from './commands/command.ts'
import { type ClaimReading, readClaim } from './understanding/read-claim.ts'

export type Meaning = ClaimReading | { kind: 'command'; command: Command }

/** What a post says when it is no answer or decision. `text` is without the bot's mention. `explain` runs this too. */
export function understand(text: string, catalogue: Catalogue): Meaning {
  const command = parseCommand(text)
  if (command) return { kind: 'command', command }
  const reading = readClaim(text, catalogue)
  return reading.kind !== 'claim' && asksToStop(text)
    ? { kind: 'command', command: { name: 'stop' } }
    : reading
}
