import { parse } from 'csv-parse/sync'
import { describe, expect, it } from 'vitest'
import { csvOf, isReportCsv } from '../../src/library/reports/csv.ts'

describe('CSV', () => {
  const csvFor = (titles: string[]) =>
    csvOf([
      {
        ...{
          uri: '',
          title: '=List',
          due: '',
          paper: { participants: 0, finishers: 0, books: 0 },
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
