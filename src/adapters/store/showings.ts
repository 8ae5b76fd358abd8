import type { Shown } from '../../core/claims/shown.ts'
import type { Db } from './database.ts'

/** `place` is where a claim was put before a librarian: a post's AT-URI, or `terminal`. */
export function note(db: Db, place: string, { claimId, evidence }: Shown): void {
  db.run('INSERT OR REPLACE INTO showings SELECT id, ?, ? FROM claims WHERE id = ?', place, evidence, claimId)
}

export function get(db: Db, place: string, claimId: number): Shown | undefined {
  return db.get('SELECT claimId, evidence FROM showings WHERE claimId = ? AND place = ?', claimId, place)
}
