import type { Db } from './database.ts'

/** A librarian's OAuth permission to write in their repository. */
export interface Grant {
  did: string
  /** New with each sign-in, so that a late answer about the last grant cannot touch this one. */
  id: string
  /** Its tokens work with this client alone. */
  clientId: string
  /** The tokens and their key, as JSON. Null once it has lapsed. */
  session: string | null
  grantedAt: number
  refreshedAt: number
}

export function get(db: Db, did: string): Grant | undefined {
  return db.get('SELECT * FROM grants WHERE did = ?', did)
}

export function all(db: Db): Grant[] {
  return db.all('SELECT * FROM grants')
}

export function save(db: Db, grant: Grant): void {
  db.run(
    'INSERT OR REPLACE INTO grants VALUES (@did, @id, @clientId, @session, @grantedAt, @refreshedAt)',
    grant,
  )
}

/** Durably, because the refresh token that these tokens replace is already spent. */
export function refresh(db: Db, id: string, session: string, now: number): void {
  db.durably(() => db.run('UPDATE grants SET session = ?, refreshedAt = ? WHERE id = ?', session, now, id))
}

export function lapse(db: Db, id: string): void {
  db.run('UPDATE grants SET session = NULL WHERE id = ?', id)
}

export function remove(db: Db, id: string): void {
  db.run('DELETE FROM grants WHERE id = ?', id)
}
