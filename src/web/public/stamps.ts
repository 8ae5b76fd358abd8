import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Library } from '../../library/bonds/bonds.ts'
import type { Entry, ServedList } from '../../library/lists/served-lists.ts'

const BATCH = 101

/** Valid stamps, the last that the bot learned of first, read a batch at a time. `before` is a stamp's id. */
export function* validStamps(
  { db, lists }: Library,
  only: { list?: ServedList; entries?: Entry[]; reader?: string; before?: number },
): Generator<{ stamp: Stamp; entry: Entry }> {
  const filters = Object.entries({
    'list = ?': only.list?.uri,
    'reader = ?': only.reader,
    // The plus keeps SQLite walking the stamps in order, instead of sorting all of a book's.
    '+entryId IN (SELECT value FROM json_each(?))':
      only.entries && JSON.stringify(only.entries.map(({ id }) => id)),
  }).filter(([, value]) => value !== undefined)
  const where = ['valid', 'id < ?', ...filters.map(([test]) => test)].join(' AND ')
  for (let before = only.before ?? Number.MAX_SAFE_INTEGER; ;) {
    const sql = `SELECT * FROM stamps WHERE ${where} ORDER BY id DESC LIMIT ${BATCH}`
    const batch = db.all<Stamp>(sql, before, ...filters.map(([, value]) => value))
    for (const stamp of batch) {
      const entry = lists.entry(stamp.entryId)
      if (entry) yield { stamp, entry }
      before = stamp.id
    }
    if (batch.length < BATCH) return
  }
}
