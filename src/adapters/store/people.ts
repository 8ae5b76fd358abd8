import type { Fields } from '../../core/json.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import type { Db } from './database.ts'
import { reviver, toColumn } from './rows.ts'

export interface Person {
  did: string
  handle: string | null
  handleCheckedAt: number
  /** Has spoken to the bot, which is the least that naming them requires. */
  addressed: boolean
  /** Has been told that stamps are public. */
  welcomed: boolean
  toldWhoDecides: boolean
  /** The last of "start" and "stop" that they said. */
  naming: 'start' | 'stop' | null
  reminders: { replyTo: ReplyTarget; askedAt: number } | null
  inactiveSince: number | null
  /** Their profile asks not to be shown to logged-out visitors, or has yet to be read. */
  hidden: boolean
  profileReadAt: number
}

const revive = reviver<Person>(['reminders'], ['addressed', 'welcomed', 'toldWhoDecides', 'hidden'])

export function get(db: Db, did: string): Person | undefined {
  return db.all<Fields>('SELECT * FROM people WHERE did = ?', did).map(revive)[0]
}

export function update(db: Db, did: string, changes: Partial<Omit<Person, 'did'>>): void {
  db.run('INSERT OR IGNORE INTO people (did) VALUES (?)', did)
  for (const [column, value] of Object.entries(changes))
    db.run(`UPDATE people SET ${column} = ? WHERE did = ?`, toColumn(value), did)
}

/** The last known handle, or else the DID. */
export function handleOf({ db }: { db: Db }, did: string): string {
  return get(db, did)?.handle ?? did
}

export function withHandle(db: Db, handle: string): string | undefined {
  const sql = 'SELECT did FROM people WHERE handle = ? ORDER BY handleCheckedAt DESC LIMIT 1'
  return db.column<string>(sql, handle)[0]
}

/** Those whose handle has these letters in it. */
export function search(db: Db, letters: string, limit: number): string[] {
  return db.column('SELECT did FROM people WHERE instr(handle, ?) ORDER BY handle LIMIT ?', letters, limit)
}

export function isActive(db: Db, did: string): boolean {
  return !db.exists('SELECT 1 FROM people WHERE did = ? AND inactiveSince IS NOT NULL', did)
}

export function wantingReminders(db: Db): Person[] {
  return db
    .all<Fields>('SELECT * FROM people WHERE reminders IS NOT NULL AND inactiveSince IS NULL')
    .map(revive)
}

export function inactive(db: Db): { did: string; inactiveSince: number }[] {
  return db.all('SELECT did, inactiveSince FROM people WHERE inactiveSince IS NOT NULL')
}

/** Of those who might be named, the longest unread first. */
export function withProfileUnreadSince(db: Db, before: number, limit: number): string[] {
  const sql = `SELECT did FROM people WHERE addressed AND profileReadAt < ? AND inactiveSince IS NULL
    ORDER BY profileReadAt LIMIT ?`
  return db.column(sql, before, limit)
}

export function all(db: Db): string[] {
  return db.column('SELECT did FROM people ORDER BY handle')
}

/** Asked for every account event on the network, so it is one statement. */
export function isKnown(db: Db, did: string): boolean {
  return db.exists(
    `SELECT 1 FROM people WHERE did = @did UNION ALL SELECT 1 FROM claims WHERE reader = @did
     UNION ALL SELECT 1 FROM stamps WHERE reader = @did UNION ALL SELECT 1 FROM sightings WHERE reader = @did`,
    { did },
  )
}

/** Everything but their stamps and the bot's posts, which also live on the network. */
export function erase(db: Db, did: string): void {
  db.run('DELETE FROM people WHERE did = ?', did)
  for (const table of ['decisions', 'claims', 'sightings', 'early_claims'])
    db.run(`DELETE FROM ${table} WHERE reader = ?`, did)
}
