import { digest } from '../../core/digest.ts'
import type { Db } from './database.ts'

/**
 * Notes that something has happened, by a digest of its name. True if that was not known. One that concerns a person
 * or a post is kept only `until` a time.
 */
export function firstTime(db: Db, key: string, until: number | null = null): boolean {
  const known = happened(db, key)
  db.run('INSERT OR REPLACE INTO done_once VALUES (?, ?)', digest(key), until)
  return !known
}

export function happened(db: Db, key: string): boolean {
  return db.exists('SELECT 1 FROM done_once WHERE key = ?', digest(key))
}

export function keptUntil(db: Db, key: string): number {
  return db.count('SELECT until FROM done_once WHERE key = ?', digest(key))
}

/** True if it was there. */
export function remove(db: Db, key: string): boolean {
  return db.run('DELETE FROM done_once WHERE key = ?', digest(key)).changes > 0
}

export function prune(db: Db, now: number): void {
  db.run('DELETE FROM done_once WHERE until <= ?', now)
}
