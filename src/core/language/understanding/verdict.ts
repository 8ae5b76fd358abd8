import type { ClaimReading } from './read-claim.ts'

/** A reading in the three words that `explain` prints. */
export function verdictOf(reading: ClaimReading): {
  verdict: 'match' | 'ask' | 'none'
  books: number[]
  why: string
} {
  const { why } = reading
  if (reading.kind === 'unnamed') return { verdict: 'ask', books: [], why }
  if (reading.kind !== 'claim') return { verdict: 'none', books: [], why }
  return reading.sure.length > 0
    ? { verdict: 'match', books: reading.sure, why }
    : { verdict: 'ask', books: reading.unsure, why }
}
