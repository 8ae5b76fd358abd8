import { digest } from '../../core/digest.ts'
import type { StrongRef } from '../../core/records/post.ts'
import type { Db } from './database.ts'

/** What the inbox remembers of a post that it has taken in. Some clients edit a post, keeping its address. */
export interface Version {
  deleted: boolean
  /** Whether it is the version that was asked about. */
  same: boolean
  /** The commit of its last edit or deletion. */
  rev: string | null
}

export function versionOf(db: Db, { uri, cid }: StrongRef): Version | undefined {
  const sql = 'SELECT state, cid, rev FROM inbox WHERE key = ?'
  const row = db.get<{ state: string; cid: string | null; rev: string | null }>(sql, digest(uri))
  return (
    row && { deleted: row.state === 'deleted', same: (row.cid ?? digest(cid)) === digest(cid), rev: row.rev }
  )
}

export function noteVersion(db: Db, { uri, cid }: StrongRef, rev: string | null): void {
  db.run('UPDATE inbox SET cid = ?, rev = ? WHERE key = ?', digest(cid), rev, digest(uri))
}

/** Its job goes too, if that is still to be done. */
export function noteDeleted(db: Db, uri: string, rev: string | null): void {
  const sql = `UPDATE inbox SET state = 'deleted', lane = '', subject = NULL, job = NULL, error = NULL,
    rev = coalesce(?, rev) WHERE key = ?`
  db.run(sql, rev, digest(uri))
}

/** Makes way for the job of its next version. */
export function remove(db: Db, uri: string): void {
  db.run('DELETE FROM inbox WHERE key = ?', digest(uri))
}

export function wasEdited(db: Db, uri: string): boolean {
  return db.exists('SELECT 1 FROM inbox WHERE key = ? AND rev IS NOT NULL', digest(uri))
}
