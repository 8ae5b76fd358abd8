import { hash, randomBytes } from 'node:crypto'

export interface Entrant {
  /** A DID, or "paper-" and a paper reader's id. */
  reader: string
  stamps: number
  lines?: number
}

export const TICKETS = ['one', 'per-book', 'per-line'] as const
export type Tickets = (typeof TICKETS)[number]

export interface Draw<Who = Entrant> {
  seed: string
  /** How many had enough stamps, and a ticket. */
  eligible: number
  /** All of theirs. */
  tickets: number
  /** In the order drawn. Fewer than asked for when too few are eligible. */
  winners: Who[]
}

/**
 * A reader's first ticket is the SHA-256 of "SEED DID", their second that of "SEED DID 2", and so on. The lowest tickets
 * win, and nobody twice. So each ticket has the same chance, the order of the rows is of no account, and asking for more
 * winners keeps the earlier ones.
 */
export function draw<Who extends Entrant>(
  entrants: readonly Who[],
  rules: { winners: number; minStamps: number; seed?: string; tickets?: Tickets },
): Draw<Who> {
  const seed = rules.seed?.normalize('NFC') ?? randomBytes(8).toString('hex')
  const holders = entrants
    .filter(({ stamps }) => stamps >= rules.minStamps)
    .map((entrant) => {
      const length = { one: 1, 'per-book': entrant.stamps, 'per-line': entrant.lines ?? 0 }[
        rules.tickets ?? 'one'
      ]
      const own = Array.from({ length }, (_, i) =>
        hash('sha256', `${seed} ${entrant.reader}${i > 0 ? ` ${i + 1}` : ''}`),
      )
      return { entrant, count: length, lowest: own.sort()[0] ?? '' }
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => (a.lowest < b.lowest ? -1 : 1))
  return {
    seed,
    eligible: holders.length,
    tickets: holders.reduce((sum, { count }) => sum + count, 0),
    winners: holders.slice(0, rules.winners).map(({ entrant }) => entrant),
  }
}
