import { digest } from '../../core/digest.ts'
import type { Db } from './database.ts'

/** A post of the bot's that this database has no memory of. What it answers and says are kept as digests. */
export interface EarlierAnswer {
  uri: string
  /** Empty for a top-level post. */
  parent: string
  /** Its first line. */
  opening: string
  text: string
  createdAt: number
}

export function add(db: Db, { uri, parent, opening, text, createdAt }: EarlierAnswer): void {
  const sql = 'INSERT OR IGNORE INTO earlier_answers VALUES (?, ?, ?, ?, ?)'
  db.run(sql, uri, digest(parent), digest(opening), createdAt, digest(text))
}

/** The first that answered `parent`, with that opening if one is given. */
export function find(db: Db, parent: string, opening?: string): string | undefined {
  return db.column<string>(
    'SELECT uri FROM earlier_answers WHERE parent = ? AND opening = coalesce(?, opening) ORDER BY createdAt',
    digest(parent),
    opening === undefined ? null : digest(opening),
  )[0]
}

export function says(db: Db, uri: string, text: string): boolean {
  return db.exists('SELECT 1 FROM earlier_answers WHERE uri = ? AND text = ?', uri, digest(text))
}

export function latestTime(db: Db): number {
  return db.count('SELECT createdAt FROM earlier_answers ORDER BY uri DESC LIMIT 1')
}

export function prune(db: Db, before: number): void {
  db.run('DELETE FROM earlier_answers WHERE createdAt < ?', before)
}
