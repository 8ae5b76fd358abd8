import type { Claim } from '../../core/claims/claim.ts'
import type { Fields } from '../../core/json.ts'
import type { Db } from './database.ts'
import { reviver, toColumns } from './rows.ts'

const OPEN = `state IN ('checking', 'waiting', 'queued', 'unsigned')`
const COLUMNS = `id, reader, entryId AS slotId, state, posts, reasons, book, approvedBy, stamp, prompt, claimedAt, changedAt,
  checkedAt, enteredBy`

const revive = reviver<Claim>(['posts', 'reasons', 'book'])

function select(db: Db, where: string, ...values: unknown[]): Claim[] {
  return db.all<Fields>(`SELECT ${COLUMNS} FROM claims WHERE ${where} ORDER BY id`, ...values).map(revive)
}

export function get(db: Db, id: number): Claim | undefined {
  return select(db, 'id = ?', id)[0]
}

export function create(db: Db, claim: Pick<Claim, 'reader' | 'slotId' | 'claimedAt'>, now: number): Claim {
  const sql = `INSERT INTO claims (reader, entryId, state, posts, claimedAt, changedAt, checkedAt)
    VALUES (@reader, @slotId, 'checking', '[]', @claimedAt, @now, @now)`
  return get(db, db.run(sql, { ...claim, now }).id) as Claim
}

/** For `library/claims/move.ts` alone. False if it would give the reader two open claims for one slot. */
export function save(db: Db, claim: Claim): boolean {
  const sql = `UPDATE OR IGNORE claims SET state = @state, posts = @posts, reasons = @reasons,
    book = @book, approvedBy = @approvedBy, stamp = @stamp, claimedAt = @claimedAt, changedAt = @changedAt,
    checkedAt = @checkedAt, prompt = @prompt, enteredBy = @enteredBy WHERE id = @id`
  return db.run(sql, toColumns(claim)).changes > 0
}

/** Every claim that this reader has made for this slot, oldest first. */
export function history(db: Db, reader: string, slot: { ids: number[] }): Claim[] {
  return select(
    db,
    'reader = ? AND entryId IN (SELECT value FROM json_each(?))',
    reader,
    JSON.stringify(slot.ids),
  )
}

export function openOf(db: Db, reader: string): Claim[] {
  // The plus keeps SQLite on the reader's index, however many claims are open.
  return select(db, `reader = ? AND +${OPEN}`, reader)
}

export function allOpen(db: Db): Claim[] {
  return select(db, OPEN)
}

/** The claims that wait for a librarian's word. */
export function undecided(db: Db): Claim[] {
  return select(
    db,
    `state = 'queued' AND approvedBy IS NULL
     AND NOT EXISTS (SELECT 1 FROM people WHERE did = reader AND inactiveSince IS NOT NULL)`,
  )
}

/** The latest: a claim made while its stamp was void is answered by the same stamp. */
export function withStamp(db: Db, stamp: string): Claim | undefined {
  return select(db, `stamp = ? AND +state = 'stamped'`, stamp).at(-1)
}

export function ofReader(db: Db, reader: string): Claim[] {
  return select(db, 'reader = ?', reader)
}

/** Those that the state of their list has ended. */
export function closedOrLateOn(db: Db, list: string): Claim[] {
  return select(
    db,
    `state IN ('closed', 'late') AND entryId IN (SELECT id FROM entries WHERE list = ?)`,
    list,
  )
}

/** Ties a post, anyone's, to a claim, so that a reply to it can decide that claim. */
export function link(db: Db, post: string, claimId: number): void {
  db.run('INSERT OR IGNORE INTO post_claims VALUES (?, ?)', post, claimId)
}

export function linkedTo(db: Db, post: string): Claim[] {
  return select(db, 'id IN (SELECT claimId FROM post_claims WHERE post = ?)', post)
}

export function linkThread(db: Db, root: string, claimId: number): void {
  link(db, `thread ${root}`, claimId)
}

/** Those that have been made in the thread that this post begins. */
export function inThread(db: Db, root: string): Claim[] {
  return linkedTo(db, `thread ${root}`)
}

export function countOpen(db: Db): { state: Claim['state']; count: number }[] {
  return db.all(`SELECT state, count(*) AS count FROM claims WHERE ${OPEN} GROUP BY state`)
}

/** Readers whose next posts matter even with no mention: their claim has no stamp on the network yet. */
export function readersInProgress(db: Db): string[] {
  return db.column(
    `SELECT reader FROM claims WHERE ${OPEN} UNION SELECT reader FROM stamps WHERE confirmedAt IS NULL
     UNION SELECT reader FROM early_claims`,
  )
}

/** Claims that came to nothing and that no librarian decided. */
export function prune(db: Db, before: number): void {
  db.run(
    `DELETE FROM claims WHERE state IN ('withdrawn', 'closed', 'late') AND changedAt < ?
     AND NOT EXISTS (SELECT 1 FROM decisions WHERE claimId = claims.id)`,
    before,
  )
}
