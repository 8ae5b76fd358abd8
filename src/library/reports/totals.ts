import type { Db } from '../../adapters/store/database.ts'
import { bondsAmong } from '../bonds/bonds.ts'
import type { Entry, ServedList } from '../lists/served-lists.ts'

export interface Totals {
  /** Readers with at least one valid stamp on the list. */
  participants: number
  /** Readers with one for every book. */
  finishers: number
  /** One for each reader and book, however many librarians stamped it. */
  stamps: number
  /** Pairs of this list's readers who share a book, counted once for each book. */
  bonds: number
  books: { entry: Entry; readers: number }[]
}

const ON_LIST = 'valid AND entryId IN (SELECT value FROM json_each(?))'

function idsOf(list: ServedList): string {
  return JSON.stringify(list.entries.map(({ id }) => id))
}

/** Each participant, with the number of the list's books that they hold a valid stamp for. */
export function participantsOf(db: Db, list: ServedList): { reader: string; stamps: number }[] {
  const sql = `SELECT reader, count(DISTINCT entryId) AS stamps FROM stamps WHERE ${ON_LIST} GROUP BY reader ORDER BY reader`
  return db.all(sql, idsOf(list))
}

export function totalsOf(db: Db, list: ServedList): Totals {
  const sql = `SELECT entryId, count(DISTINCT reader) AS readers FROM stamps WHERE ${ON_LIST} GROUP BY entryId`
  const counts = new Map(
    db.all<{ entryId: number; readers: number }>(sql, idsOf(list)).map((row) => [row.entryId, row.readers]),
  )
  const books = list.entries.map((entry) => ({ entry, readers: counts.get(entry.id) ?? 0 }))
  const participants = participantsOf(db, list)
  return {
    participants: participants.length,
    finishers: participants.filter(({ stamps }) => stamps === list.entries.length).length,
    stamps: books.reduce((sum, { readers }) => sum + readers, 0),
    bonds: books.reduce((sum, { readers }) => sum + bondsAmong(readers), 0),
    books,
  }
}
