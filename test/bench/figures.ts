export interface Target {
  name: string
  value: number
  atMost: number
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export async function timed(work: () => unknown): Promise<number> {
  const startedAt = performance.now()
  await work()
  return performance.now() - startedAt
}

/** Prints rows of figures, each to three digits. */
export function show(title: string, rows: Record<string, Record<string, number | string>>): void {
  const round = (_key: string, value: unknown) =>
    typeof value === 'number' ? Number(value.toPrecision(3)) : value
  console.log(`\n${title}`)
  console.table(JSON.parse(JSON.stringify(rows, round)))
}
