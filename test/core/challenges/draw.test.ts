import { describe, expect, it } from 'vitest'
import { draw } from '../../../src/core/challenges/draw.ts'

describe('a draw', () => {
  const entrants = Array.from({ length: 10 }, (_, i) => ({
    reader: `did:web:reader${i}.test`,
    stamps: i + 1,
  }))

  it('gives what sha256sum gives for "SEED DID", in any order of rows', () => {
    const rules = { winners: 3, minStamps: 1, seed: 'spring fair' }
    expect(draw(entrants, rules).winners.map(({ stamps }) => stamps)).toEqual([10, 4, 2])
    expect(draw(entrants.toReversed(), rules)).toEqual(draw(entrants, rules))
  })

  it('makes a seed that repeats it, and takes only the eligible, once each', () => {
    const rules = { winners: 5, minStamps: 9 }
    const first = draw(entrants, rules)
    expect(first.winners.map(({ stamps }) => stamps).sort((a, b) => a - b)).toEqual([9, 10])
    expect(draw(entrants, { ...rules, seed: first.seed })).toEqual(first)
    expect(draw(entrants, rules).seed).not.toBe(first.seed)
  })

  it('favours nobody', () => {
    const winners = Array.from(
      { length: 5000 },
      (_, i) => draw(entrants, { winners: 1, minStamps: 1, seed: `${i}` }).winners[0],
    )
    const chiSquared = entrants
      .map((entrant) => winners.filter((winner) => winner === entrant).length)
      .reduce((sum, wins) => sum + (wins - 500) ** 2 / 500, 0)
    // The 99th percentile for nine degrees of freedom.
    expect(chiSquared).toBeLessThan(21.67)
  })
})
