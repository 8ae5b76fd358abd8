import type { Db } from './database.ts'

/** `trouble` is the reason that the last try failed. */
export interface Unfinished {
  trouble: string | null
}

/** The checks of this reader's claims that are still to be made. */
export function checkOf(db: Db, reader: string): Unfinished | undefined {
  return db.get(
    `SELECT error AS trouble FROM inbox WHERE subject = ? AND kind = 'check' AND state != 'done' ORDER BY id DESC`,
    reader,
  )
}

/** The latest write to this address, unless it has been made or called off. */
export function writeOf(db: Db, uri: string): Unfinished | undefined {
  const row = db.get<Unfinished & { state: string }>(
    'SELECT state, error AS trouble FROM outbox WHERE uri = ? ORDER BY id DESC',
    uri,
  )
  return row && ['pending', 'failed'].includes(row.state) ? row : undefined
}

/** Whether the bot is on its first try at reading lists, stamps or the books behind them. */
export function isLoading(db: Db): boolean {
  return db.exists(
    `SELECT 1 FROM inbox WHERE state = 'pending' AND attempts = 0
     AND kind IN ('list', 'lists', 'stamp', 'history', 'stamped-books')`,
  )
}

/** The reasons that work was set aside, or has been failing since `before`, with how much of it for each. */
export function troubles(
  db: Db,
  table: 'inbox' | 'outbox',
  state: 'failed' | 'pending',
  before: number,
): { reason: string; count: number }[] {
  return db.all(
    `SELECT error AS reason, count(*) AS count FROM ${table}
     WHERE state = ? AND error IS NOT NULL AND createdAt <= ? GROUP BY error ORDER BY count DESC`,
    state,
    before,
  )
}

/** The claims whose check, or whose stamp's write, has been failing since `before`. */
export function failingClaims(db: Db, before: number): { claimId: number; reason: string }[] {
  return db.all(
    `SELECT value AS claimId, error AS reason FROM inbox, json_each(job, '$.claims')
       WHERE state IN ('pending', 'failed') AND kind = 'check' AND error IS NOT NULL AND createdAt <= @before
     UNION ALL SELECT claims.id, error FROM outbox JOIN claims ON stamp = uri
       WHERE outbox.state = 'pending' AND action = 'put' AND error IS NOT NULL AND createdAt <= @before`,
    { before },
  )
}

export function countPending(db: Db, writes: number[]): number {
  const sql = `SELECT count(*) FROM outbox WHERE id IN (SELECT value FROM json_each(?)) AND state = 'pending'`
  return db.count(sql, JSON.stringify(writes))
}
