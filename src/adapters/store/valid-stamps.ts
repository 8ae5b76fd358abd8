import type { Fields } from '../../core/json.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Db } from './database.ts'
import { reviver } from './rows.ts'
import { SELECT_STAMPS } from './stamps.ts'

type Slots = readonly { id: number }[]

const IN_SLOTS = 'entryId IN (SELECT value FROM json_each(?))'
const VALID_IN = `valid AND ${IN_SLOTS}`
/** Left to itself, SQLite takes the index of all stamps, which has no readers in it. */
const VALID = 'stamps INDEXED BY stamps_valid'
const BATCH = 101

function idsOf(slots: Slots): string {
  return JSON.stringify(slots.map(({ id }) => id))
}

export function countReaders(db: Db, slots: Slots): number {
  const sql = `SELECT count(DISTINCT reader) FROM ${VALID} WHERE`
  // One slot's readers come off the index in order, which needs no sorting.
  if (slots.length === 1) return db.count(`${sql} valid AND entryId = ?`, slots[0]?.id)
  return db.count(`${sql} ${VALID_IN}`, idsOf(slots))
}

export function hasOtherReader(db: Db, slots: Slots, reader: string): boolean {
  return db.exists(`SELECT 1 FROM ${VALID} WHERE ${VALID_IN} AND reader != ?`, idsOf(slots), reader)
}

/** Of readers who have spoken to the bot, and have said "start" or, unless that is needed, nothing. */
export function ofWilling(
  db: Db,
  slots: Slots,
  only: { optIn: boolean; untagged?: boolean; limit: number },
): Stamp[] {
  const sql = `${SELECT_STAMPS} INDEXED BY ${only.untagged ? 'stamps_untagged' : 'stamps_valid'}
    CROSS JOIN people INDEXED BY people_addressed ON did = reader
    WHERE ${VALID_IN} ${only.untagged ? 'AND NOT tagged' : ''} AND addressed AND coalesce(naming, ?) = 'start' LIMIT ?`
  return db.all(sql, idsOf(slots), only.optIn ? 'stop' : 'start', only.limit)
}

export function unannounced(db: Db, slots: Slots): Stamp[] {
  const sql = `${SELECT_STAMPS} INDEXED BY stamps_unannounced WHERE announceAt IS NOT NULL AND ${VALID_IN} ORDER BY announceAt`
  return db.all(sql, idsOf(slots))
}

/** A stamp whose bonds have gathered for long enough. */
export function nextToAnnounce(db: Db, now: number): Stamp | undefined {
  return db.get(`${SELECT_STAMPS} INDEXED BY stamps_unannounced WHERE announceAt <= ? AND valid LIMIT 1`, now)
}

/** Each reader of a list, with the number of its slots that they have filled, and the prompts that those are in. */
export function countByReader(db: Db, list: string): { reader: string; stamps: number; prompts: string[] }[] {
  const sql = `SELECT reader, count(DISTINCT entryId) AS stamps, json_group_array(DISTINCT prompt) AS prompts
    FROM stamps WHERE list = ? AND valid GROUP BY reader ORDER BY reader`
  return db.all<Fields>(sql, list).map(reviver(['prompts']))
}

/** In order of time, which is rounded down to a `step`. A reader's book counts once, at its first stamp. */
export function countByTime(db: Db, list: string, step: number): { from: number; stamps: number }[] {
  return db.all(
    `SELECT first - first % @step AS "from", count(*) AS stamps
     FROM (SELECT min(createdAt) AS first FROM stamps WHERE list = @list AND valid GROUP BY reader, entryId)
     GROUP BY 1 ORDER BY 1`,
    { list, step },
  )
}

/** An open shape's books, the most read first, each by one of its slots. */
export function countByPick(db: Db, list: string): { id: number; readers: number; approved: number }[] {
  return db.all(
    `SELECT min(entryId) AS id, count(DISTINCT reader) AS readers, max(vetting IS 'approved') AS approved
     FROM stamps JOIN entries ON entries.id = entryId WHERE stamps.list = ? AND valid GROUP BY work ORDER BY readers DESC, id`,
    list,
  )
}

/** The number of readers, by slot id. */
export function countBySlot(db: Db, slots: Slots): Map<number, number> {
  const sql = `SELECT entryId AS id, count(DISTINCT reader) AS readers FROM ${VALID} WHERE ${VALID_IN} GROUP BY entryId`
  return new Map(
    db.all<{ id: number; readers: number }>(sql, idsOf(slots)).map((row) => [row.id, row.readers]),
  )
}

/** Those who have filled the most of these slots, with the ids of the ones that they have. */
export function keenestReaders(db: Db, slots: Slots, limit: number): { did: string; slots: number[] }[] {
  const sql = `SELECT reader AS did, json_group_array(DISTINCT entryId) AS ids FROM ${VALID} WHERE ${VALID_IN}
    GROUP BY reader ORDER BY count(DISTINCT entryId) DESC, min(id) LIMIT ?`
  return db
    .all<{ did: string; ids: string }>(sql, idsOf(slots), limit)
    .map(({ did, ids }) => ({ did, slots: JSON.parse(ids) as number[] }))
}

/** The listed slots that have a stamp, and the approved picks that do. */
export function filledSlotIds(db: Db): number[] {
  return db.column(
    `SELECT id FROM entries WHERE (work IS NULL OR vetting = 'approved')
     AND EXISTS (SELECT 1 FROM ${VALID} WHERE valid AND entryId = entries.id)`,
  )
}

export interface StampFilter {
  list?: { uri: string }
  /** Any of these. */
  lists?: { uri: string }[]
  slots?: Slots
  reader?: string
  /** A stamp's id. */
  before?: number
}

/** The last that the bot learned of first, read a batch at a time. */
export function* newestFirst(db: Db, only: StampFilter): Generator<Stamp> {
  const filters = Object.entries({
    'list = ?': only.list?.uri,
    '+list IN (SELECT value FROM json_each(?))':
      only.lists && JSON.stringify(only.lists.map(({ uri }) => uri)),
    'reader = ?': only.reader,
    // The plus keeps SQLite walking the stamps in order, instead of sorting all of a book's.
    [`+${IN_SLOTS}`]: only.slots && idsOf(only.slots),
  }).filter(([, value]) => value !== undefined)
  const where = ['valid', 'id < ?', ...filters.map(([test]) => test)].join(' AND ')
  const sql = `${SELECT_STAMPS} WHERE ${where} ORDER BY id DESC LIMIT ${BATCH}`
  for (let before: number | undefined = only.before ?? Number.MAX_SAFE_INTEGER; before !== undefined;) {
    const batch: Stamp[] = db.all(sql, before, ...filters.map(([, value]) => value))
    yield* batch
    before = batch[BATCH - 1]?.id
  }
}
