import type { Db } from './database.ts'

/** Small JSON values by name: the cursor, logins, rate limits. */
export function get<Value>(db: Db, key: string): Value | undefined {
  const [value] = db.column<string>('SELECT value FROM state WHERE key = ?', key)
  return value === undefined ? undefined : (JSON.parse(value) as Value)
}

export function set(db: Db, key: string, value: unknown): void {
  db.run('INSERT OR REPLACE INTO state VALUES (?, ?)', key, JSON.stringify(value))
}
