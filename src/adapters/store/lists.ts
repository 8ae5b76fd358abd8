import type { Book } from '../../core/books/book.ts'
import type { Db } from './database.ts'

export interface ListRow {
  uri: string
  cid: string
  record: unknown
  firstSeenAt: number
}

/** An entry keeps its id through edits of its list. With no position it has been taken off. */
export interface EntryRow extends Book {
  id: number
  list: string
  position: number | null
}

export function all(db: Db): ListRow[] {
  return db
    .all<ListRow & { record: string }>('SELECT * FROM lists WHERE record IS NOT NULL ORDER BY uri')
    .map((row) => ({ ...row, record: JSON.parse(row.record) as unknown }))
}

export function save(db: Db, list: Omit<ListRow, 'firstSeenAt'>, now: number): void {
  db.run(
    'INSERT INTO lists VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET cid = excluded.cid, record = excluded.record',
    list.uri,
    list.cid,
    JSON.stringify(list.record),
    now,
  )
}

export function markDeleted(db: Db, uri: string): void {
  db.run('UPDATE lists SET cid = NULL, record = NULL WHERE uri = ?', uri)
  clearPositions(db, uri)
}

export function entries(db: Db, list: string): EntryRow[] {
  return db.all('SELECT * FROM entries WHERE list = ? ORDER BY position', list)
}

export function entry(db: Db, id: number): EntryRow | undefined {
  return db.get('SELECT * FROM entries WHERE id = ?', id)
}

export function clearPositions(db: Db, list: string): void {
  db.run('UPDATE entries SET position = NULL WHERE list = ?', list)
}

export function placeEntry(db: Db, entry: Omit<EntryRow, 'id'> & { id: number | null }): void {
  db.run(
    `INSERT INTO entries VALUES (@id, @list, @position, @title, @authors)
     ON CONFLICT DO UPDATE SET position = @position, title = @title, authors = @authors`,
    entry,
  )
}
