import type { Book } from '../../core/books/book.ts'
import type { PickSource, StoredPick, Vetting } from '../../core/challenges/picks.ts'
import type { Db } from './database.ts'

const SELECT = 'SELECT id, list, title, authors, work, vetting FROM entries'
/** Of one book. Real ones have a few dozen, and nobody should be able to make a look-up endless. */
const MOST_SPELLINGS = 500

export function sourceOf(db: Db): PickSource {
  return {
    get: (id) => db.get(`${SELECT} WHERE id = ? AND work IS NOT NULL`, id),
    ofWork: (work) => db.all(`${SELECT} WHERE work = ? ORDER BY id LIMIT ${MOST_SPELLINGS}`, work),
    filedUnder: (keys) =>
      db.all(
        `${SELECT} WHERE filingKey IN (SELECT value FROM json_each(?)) ORDER BY id LIMIT ${MOST_SPELLINGS}`,
        JSON.stringify(keys),
      ),
  }
}

export function spelled(db: Db, pick: Book & { list: string; filingKey: string }): number | undefined {
  const sql = `SELECT id FROM entries INDEXED BY entries_filed
    WHERE filingKey = @filingKey AND list = @list AND title = @title AND authors = @authors`
  return db.column<number>(sql, pick)[0]
}

/** With no `work`, it begins one. */
export function add(db: Db, pick: Book & { list: string; filingKey: string; work: number | null }): number {
  const sql = `INSERT INTO entries (list, title, authors, filingKey, work, keptUntil)
    VALUES (@list, @title, @authors, @filingKey, @work, 0)`
  const { id } = db.run(sql, pick)
  if (pick.work === null) db.run('UPDATE entries SET work = id WHERE id = ?', id)
  return id
}

/** Even if no claim or stamp is for it. */
export function keep(db: Db, id: number, until: number): void {
  db.run('UPDATE entries SET keptUntil = max(keptUntil, ?) WHERE id = ? AND work IS NOT NULL', until, id)
}

export function vet(db: Db, id: number, vetting: Vetting): void {
  db.run('UPDATE entries SET vetting = ? WHERE id = ? AND work IS NOT NULL', vetting, id)
}

export function asked(db: Db): StoredPick[] {
  return db.all(`${SELECT} WHERE vetting = 'asked' ORDER BY id`)
}

/** The ids of the slots on this list that the reader has a claim or a stamp for, the latest first. */
export function ofReader(db: Db, reader: string, list: string): number[] {
  return db.column(
    `SELECT id FROM entries WHERE +list = @list AND work IS NOT NULL AND id IN (
       SELECT entryId FROM stamps WHERE reader = @reader UNION SELECT entryId FROM claims WHERE reader = @reader)
     ORDER BY id DESC`,
    { reader, list },
  )
}

/** Deletes the picks that nothing is for any more, and that were not to be kept past `before`. A librarian's word on one stays. */
export function prune(db: Db, before: number, only?: number[]): void {
  db.run(
    `DELETE FROM entries WHERE work IS NOT NULL AND keptUntil <= @before AND coalesce(vetting, 'asked') = 'asked'
     AND (@only IS NULL OR id IN (SELECT value FROM json_each(@only)))
     AND NOT EXISTS (SELECT 1 FROM claims WHERE entryId = entries.id)
     AND NOT EXISTS (SELECT 1 FROM stamps WHERE entryId = entries.id)`,
    { before, only: only ? JSON.stringify(only) : null },
  )
}

/** Gives the picks in one spelling another, and joins them to the `work` that has that one, if any does. */
export function respell(db: Db, from: Book, to: Book & { filingKey: string; work: number | null }): void {
  const sql = `UPDATE entries SET title = ?, authors = ?, filingKey = ?, work = coalesce(?, work)
    WHERE work IS NOT NULL AND title = ? AND authors = ?`
  db.run(sql, to.title, to.authors, to.filingKey, to.work, from.title, from.authors)
}
