import { parse } from 'csv-parse/sync'
import { describe, expect, it } from 'vitest'
import { csvOf, isReportCsv } from '../../src/reports/csv.ts'
import { draw } from '../../src/reports/draw.ts'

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

describe('CSV', () => {
  const csvFor = (titles: string[]) =>
    csvOf([
      {
        ...{
          uri: '',
          title: '=List',
          due: '',
          participants: 2,
          finishers: 1,
          stamps: 3,
          bonds: 1,
          queued: 0,
        },
        books: titles.map((title) => ({ title, authors: 'García Márquez\tB', stamps: 2 })),
      },
    ])

  it('has the mark and line ends that Excel needs, and keeps titles whole', () => {
    const csv = csvFor(['Eat, "Pray", Love'])
    expect(csv).toBe(
      '\ufeffList,Title,Authors,Stamps,List participants,List finishers,List stamps,List bonds\r\n' +
        `'=List,"Eat, ""Pray"", Love","García Márquez, B",2,2,1,3,1\r\n`,
    )
    expect([isReportCsv(csv), isReportCsv('Title,Author\n')]).toEqual([true, false])
  })

  it.each([',', ';'])('starts no cell as a formula when divided at %j', (delimiter) => {
    const csv = csvFor(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r\n=1', ' =1', '＝1', 'a;=1+1', 'a\n=1'])
    const cells = (
      parse(csv, { bom: true, delimiter, relax_quotes: true, relax_column_count: true }) as string[][]
    ).flat()
    expect(cells.length).toBeGreaterThan(10)
    expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([])
  })
})
