import type { Fields } from '../../core/json.ts'
import type { PostContext, ReplyPurpose } from '../../core/posts/draft.ts'
import type { Db } from './database.ts'
import { reviver, toColumns } from './rows.ts'

/** What the bot remembers of a post of its own. */
export interface OwnPost {
  uri: string
  addressee: string | null
  purpose: ReplyPurpose
  context: PostContext
  createdAt: number
}

function select(db: Db, where: string, ...values: unknown[]): OwnPost[] {
  const sql = `SELECT uri, addressee, worth AS purpose, coalesce(context, '{}') AS context, createdAt FROM posts`
  return db.all<Fields>(`${sql} WHERE ${where}`, ...values).map(reviver<OwnPost>(['context']))
}

export function add(db: Db, post: OwnPost, about: Iterable<string>): void {
  const sql = `INSERT INTO posts VALUES (@uri, @addressee, @purpose, nullif(@context, '{}'), @createdAt)`
  db.run(sql, toColumns(post))
  for (const did of about) db.run('INSERT OR IGNORE INTO post_people VALUES (?, ?)', did, post.uri)
}

export function get(db: Db, uri: string): OwnPost | undefined {
  return select(db, 'uri = ?', uri)[0]
}

export function latestTo(db: Db, addressee: string): OwnPost | undefined {
  return select(db, 'addressee = ? ORDER BY createdAt DESC, rowid DESC LIMIT 1', addressee)[0]
}

/** The posts that answer or name this person. */
export function about(db: Db, did: string): OwnPost[] {
  return select(db, 'uri IN (SELECT post FROM post_people WHERE did = ?)', did)
}

export function remove(db: Db, uri: string): void {
  db.run('DELETE FROM posts WHERE uri = ?', uri)
}

/** Keeps of a deleted post only the numbers of the claims that it showed. */
export function keepOnlyNumbers(db: Db, { uri, context: { numbered } }: OwnPost): void {
  db.run('UPDATE posts SET addressee = NULL, context = ? WHERE uri = ?', JSON.stringify({ numbered }), uri)
  db.run('DELETE FROM post_people WHERE post = ?', uri)
}

/** The posts that speak of this claim, oldest first. */
export function onClaim(db: Db, claimId: number): OwnPost[] {
  return select(
    db,
    'uri IN (SELECT post FROM post_claims WHERE claimId = ?) ORDER BY createdAt, rowid',
    claimId,
  )
}
