import { LRUCache } from 'lru-cache'
import { type Db, validStamps } from '../../adapters/store/index.ts'
import type { ServedList, Work } from '../../core/challenges/slot.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import { SECOND } from '../../core/time.ts'
import { countReaders, stampsOfWilling } from '../../library/bonds/bonds.ts'
import type { Uses } from '../../library/context.ts'
import { type Totals, totalsOf } from '../../library/reports/totals.ts'

const LARGE = 1000
const MOST_BOOKS = 8
const MOST_READERS = 24

export interface Tally extends Totals {
  /** The most read books that make bonds, and the readers who have the most of them. */
  sample: { books: Totals['books']; readers: { did: string; slots: number[] }[] }
}

export interface Readership {
  /** On every list that has the book. */
  readers: number
  /** Some of those who may be willing to be named. `publicName` has the last word. */
  willing: Pick<Stamp, 'reader' | 'list'>[]
}

// Visitors share the stream's thread, so what is large is not counted afresh for each. Consent is never kept here.
const recent = new LRUCache<ServedList, Tally>({ max: 100, ttl: 10 * SECOND })
const recentBooks = new LRUCache<Work, Readership>({ max: 200, ttl: 10 * SECOND })

export function readershipOf(ctx: Uses<'db'>, work: Work): Readership {
  const kept = recentBooks.get(work)
  if (kept) return kept
  const willing = stampsOfWilling(ctx, work, { limit: 100 }).map(({ reader, list }) => ({
    reader,
    list,
  }))
  const readership = { readers: countReaders(ctx, work), willing }
  if (readership.readers > LARGE) recentBooks.set(work, readership)
  return readership
}

export function tallyOf(db: Db, list: ServedList): Tally {
  const kept = recent.get(list)
  if (kept) return kept
  const totals = totalsOf(db, list)
  const tally = { ...totals, sample: sampleOf(db, totals) }
  if (totals.stamps > LARGE) recent.set(list, tally)
  return tally
}

function sampleOf(db: Db, totals: Totals): Tally['sample'] {
  const books = totals.books
    .filter(({ readers }) => readers > 1)
    .sort((a, b) => b.readers - a.readers)
    .slice(0, MOST_BOOKS)
  const slots = books.map(({ slot }) => slot)
  return { books, readers: validStamps.keenestReaders(db, slots, MOST_READERS) }
}
