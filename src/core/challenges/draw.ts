import { hash, randomBytes } from 'node:crypto'

export interface Entrant {
  /** A DID. */
  reader: string
  stamps: number
}

export interface Draw {
  seed: string
  /** How many had enough stamps. */
  eligible: number
  /** In the order drawn. Fewer than asked for when too few are eligible. */
  winners: Entrant[]
}

/**
 * Each eligible reader's ticket is the SHA-256 of "SEED DID", and the lowest tickets win. So all have the same chance,
 * the order of the rows is of no account, and asking for more winners keeps the earlier ones.
 */
export function draw(
  entrants: readonly Entrant[],
  rules: { winners: number; minStamps: number; seed?: string },
): Draw {
  const seed = rules.seed?.normalize('NFC') ?? randomBytes(8).toString('hex')
  const tickets = entrants
    .filter(({ stamps }) => stamps >= rules.minStamps)
    .map((entrant) => ({ entrant, ticket: hash('sha256', `${seed} ${entrant.reader}`) }))
    .sort((a, b) => (a.ticket < b.ticket ? -1 : 1))
  return {
    seed,
    eligible: tickets.length,
    winners: tickets.slice(0, rules.winners).map(({ entrant }) => entrant),
  }
}
