import type { Db } from '../../adapters/store/database.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Entry, ServedLists } from '../lists/served-lists.ts'

/** Bonds are never stored: they are the readers who hold valid stamps for one book, read off an index. */
export interface Library {
  db: Db
  lists: ServedLists
}

const OF_BOOK = 'valid AND entryId IN (SELECT value FROM json_each(?))'

function idsOf({ lists }: Library, entry: Entry): string {
  return JSON.stringify(lists.sameBook(entry).map(({ id }) => id))
}

export function countReaders(library: Library, entry: Entry): number {
  const { db, lists } = library
  // One entry's readers come off the index in order, which needs no sorting.
  if (lists.sameBook(entry).length === 1)
    return db.count('SELECT count(DISTINCT reader) FROM stamps WHERE valid AND entryId = ?', entry.id)
  return db.count(`SELECT count(DISTINCT reader) FROM stamps WHERE ${OF_BOOK}`, idsOf(library, entry))
}

export function hasOtherReader(library: Library, entry: Entry, reader: string): boolean {
  return library.db.exists(
    `SELECT 1 FROM stamps WHERE ${OF_BOOK} AND reader != ?`,
    idsOf(library, entry),
    reader,
  )
}

/** Stamps for the book whose readers may be willing to be named. `mayName` has the last word. */
export function stampsOfWilling(
  library: Library,
  entry: Entry,
  only: { untagged?: boolean; limit: number },
): Stamp[] {
  const optIn = library.lists.sameBook(entry).every(({ list }) => list.policy.naming === 'opt-in')
  return library.db.all(
    `SELECT stamps.* FROM stamps CROSS JOIN people INDEXED BY people_addressed ON did = reader
     WHERE ${OF_BOOK} ${only.untagged ? 'AND NOT tagged' : ''} AND addressed AND coalesce(naming, ?) = 'start' LIMIT ?`,
    idsOf(library, entry),
    optIn ? 'stop' : 'start',
    only.limit,
  )
}

export function unannounced(library: Library, entry: Entry): Stamp[] {
  return library.db.all(
    `SELECT * FROM stamps INDEXED BY stamps_unannounced WHERE announceAt IS NOT NULL AND ${OF_BOOK} ORDER BY announceAt`,
    idsOf(library, entry),
  )
}

/** A stamp whose bonds have gathered for long enough. */
export function nextToAnnounce(db: Db, now: number): Stamp | undefined {
  return db.get(
    'SELECT * FROM stamps INDEXED BY stamps_unannounced WHERE announceAt <= ? AND valid LIMIT 1',
    now,
  )
}

/** Every pair of one book's readers is a bond. */
export function bondsAmong(readers: number): number {
  return (readers * (readers - 1)) / 2
}
