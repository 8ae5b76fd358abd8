import type { Db } from './database.ts'

/** A librarian's browser at the desk. */
export interface DeskSession {
  /** The digest of its cookie, so that a copy of the database opens no desk. */
  key: string
  did: string
  /** What to tell them on their next page, as JSON. */
  notice: string | null
  expiresAt: number
}

export function add(db: Db, session: DeskSession): void {
  db.run('INSERT INTO desk_sessions VALUES (@key, @did, @notice, @expiresAt)', session)
}

export function get(db: Db, key: string, now: number): DeskSession | undefined {
  return db.get('SELECT * FROM desk_sessions WHERE key = ? AND expiresAt > ?', key, now)
}

export function setNotice(db: Db, key: string, notice: string | null): void {
  db.run('UPDATE desk_sessions SET notice = ? WHERE key = ?', notice, key)
}

export function remove(db: Db, key: string): void {
  db.run('DELETE FROM desk_sessions WHERE key = ?', key)
}

export function prune(db: Db, now: number): void {
  db.run('DELETE FROM desk_sessions WHERE expiresAt <= ?', now)
}
