import { type Fields, isFields } from '../../core/json.ts'

/** As SQLite keeps it: an object or array as JSON, a flag as 0 or 1, and nothing as null. */
export function toColumn(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value)
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value ?? null)
}

export function toColumns(row: object): Fields {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, toColumn(value)]))
}

/** Makes the function that turns a table's rows back into values. */
export function reviver<Row>(
  json: (keyof Row & string)[],
  flags: (keyof Row & string)[] = [],
): (row: Fields) => Row {
  return (row) => {
    for (const name of json) if (typeof row[name] === 'string') row[name] = parse(name, row[name])
    for (const name of flags) row[name] = row[name] === 1
    return row as Row
  }
}

/** Under schema 3, the `replyTo` of a job or of a wish for reminders was written as `spot`. */
function parse(column: string, json: string): unknown {
  const value: unknown = JSON.parse(json)
  const isOld = ['job', 'reminders'].includes(column) && isFields(value) && 'spot' in value
  return isOld ? { replyTo: value.spot, ...value, spot: undefined } : value
}
