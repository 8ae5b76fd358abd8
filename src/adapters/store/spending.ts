import { digest } from '../../core/digest.ts'
import type { Db } from './database.ts'

/** What accounts have made the bot do. `key` names the account and the kind, and only its digest is kept. */
export function add(db: Db, key: string, amount: number, now: number): void {
  const sql =
    'INSERT INTO spending VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET amount = amount + excluded.amount'
  db.run(sql, digest(key), now, amount)
}

export function since(db: Db, key: string, time: number): number {
  return db.count('SELECT sum(amount) FROM spending WHERE key = ? AND at > ?', digest(key), time)
}

export function prune(db: Db, before: number): void {
  db.run('DELETE FROM spending WHERE at <= ?', before)
}
