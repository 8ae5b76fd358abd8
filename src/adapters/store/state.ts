import { digest } from '../../core/digest.ts'
import type { Db } from './database.ts'

/** Small JSON values by name: the cursor, logins, rate limits. */
export function get<Value>(db: Db, key: string): Value | undefined {
  const [value] = db.column<string>('SELECT value FROM state WHERE key = ?', key)
  return value === undefined ? undefined : (JSON.parse(value) as Value)
}

export function set(db: Db, key: string, value: unknown): void {
  db.run('INSERT OR REPLACE INTO state VALUES (?, ?)', key, JSON.stringify(value))
}

/** True the first time that it is called with `key`, and never again. */
export function firstTime(db: Db, key: string): boolean {
  return db.run('INSERT OR IGNORE INTO done_once VALUES (?)', digest(key)).changes > 0
}

export function happened(db: Db, key: string): boolean {
  return db.exists('SELECT 1 FROM done_once WHERE key = ?', digest(key))
}
