import type { Db } from './database.ts'

/** Somebody whose reading the staff have noted for them. */
export interface PaperReader {
  id: number
  list: string
  /** Or a card number. Null once it has been erased: the figures stay, for the report. */
  name: string | null
  books: number
  /** On a bingo. */
  lines: number
  notedAt: number
}

export function onList(db: Db, list: string): PaperReader[] {
  return db.all('SELECT * FROM paper_readers WHERE list = ? ORDER BY id', list)
}

export function add(db: Db, reader: Omit<PaperReader, 'id'>): void {
  db.run('INSERT INTO paper_readers VALUES (NULL, @list, @name, @books, @lines, @notedAt)', reader)
}

export function update(db: Db, reader: PaperReader): void {
  const sql = `UPDATE paper_readers SET name = @name, books = @books, lines = @lines, notedAt = @notedAt
    WHERE id = @id AND list = @list`
  db.run(sql, reader)
}

/** True if they were there. */
export function remove(db: Db, list: string, id: number): boolean {
  return db.run('DELETE FROM paper_readers WHERE list = ? AND id = ?', list, id).changes > 0
}

/** Returns how many there were. */
export function eraseNames(db: Db, list: string): number {
  return db.run('UPDATE paper_readers SET name = NULL WHERE list = ? AND name IS NOT NULL', list).changes
}

/** The lists that still have names, with the time of their last entry. */
export function listsWithNames(db: Db): { list: string; notedAt: number }[] {
  return db.all(
    'SELECT list, max(notedAt) AS notedAt FROM paper_readers WHERE name IS NOT NULL GROUP BY list',
  )
}
