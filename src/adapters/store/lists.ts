import type { StoredList } from '../../core/challenges/served-lists.ts'
import type { StoredSlot } from '../../core/challenges/slot.ts'
import type { Fields } from '../../core/json.ts'
import type { Db } from './database.ts'
import { reviver } from './rows.ts'

export function all(db: Db): StoredList[] {
  return db
    .all<Fields>('SELECT * FROM lists WHERE record IS NOT NULL ORDER BY uri')
    .map(reviver<StoredList>(['record']))
    .map((list) => ({ ...list, slots: slots(db, list.uri).filter(({ position }) => position !== null) }))
}

export function save(db: Db, list: Pick<StoredList, 'uri' | 'cid' | 'record'>, now: number): void {
  const sql =
    'INSERT INTO lists VALUES (@uri, @cid, @record, @now) ON CONFLICT DO UPDATE SET cid = @cid, record = @record'
  db.run(sql, { ...list, record: JSON.stringify(list.record), now })
}

export function markDeleted(db: Db, uri: string): void {
  db.run('UPDATE lists SET cid = NULL, record = NULL WHERE uri = ?', uri)
  clearPositions(db, uri)
}

export function slots(db: Db, list: string): StoredSlot[] {
  return db.all('SELECT * FROM entries WHERE list = ? ORDER BY position', list)
}

export function slot(db: Db, id: number): StoredSlot | undefined {
  return db.get('SELECT * FROM entries WHERE id = ?', id)
}

export function clearPositions(db: Db, list: string): void {
  db.run('UPDATE entries SET position = NULL WHERE list = ?', list)
}

export function place(db: Db, slot: Omit<StoredSlot, 'id'> & { id: number | null }): void {
  db.run(
    `INSERT INTO entries VALUES (@id, @list, @position, @title, @authors)
     ON CONFLICT DO UPDATE SET position = @position, title = @title, authors = @authors`,
    slot,
  )
}
