import type { Db } from './database.ts'

export interface Decision {
  reader: string
  claimId: number | null
  stamp: string | null
  action: 'approve' | 'reject' | 'revoke'
  decidedBy: string
  reason: string | null
  /** The deciding post's AT-URI, or `terminal`, `web`, `auto`, or `repository` for a stamp deleted by hand. */
  via: string
  at: number
}

export function record(db: Db, decision: Decision): void {
  db.run(
    `INSERT INTO decisions (reader, claimId, stamp, action, decidedBy, reason, via, at)
     VALUES (@reader, @claimId, @stamp, @action, @decidedBy, @reason, @via, @at)`,
    decision,
  )
}

export function all(db: Db): Decision[] {
  return db.all('SELECT * FROM decisions ORDER BY id')
}

export function wasMade(db: Db, { via, action }: Pick<Decision, 'via' | 'action'>): boolean {
  return db.exists('SELECT 1 FROM decisions WHERE via = ? AND action = ?', via, action)
}

export function lastOn(db: Db, claimId: number): Decision | undefined {
  return db.get('SELECT * FROM decisions WHERE claimId = ? ORDER BY id DESC', claimId)
}
