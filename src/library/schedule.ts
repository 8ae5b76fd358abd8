import { inbox } from '../adapters/store/index.ts'
import type { BookJob, CheckJob, OfferJob } from '../core/job.ts'
import type { Uses } from './context.ts'

/** All that reads one reader's PDS shares a lane: it is ordered, and a slow server delays nobody else. */
export function shelfLane(reader: string): inbox.Filing {
  return { lane: `shelf ${reader}`, subject: reader }
}

export function scheduleOnShelf(
  ctx: Uses<'db' | 'now'>,
  reader: string,
  job: CheckJob | OfferJob | BookJob,
  key?: string,
): void {
  inbox.add(ctx.db, job, { ...shelfLane(reader), key }, ctx.now())
}

/** After something that may have changed the outcome of the reader's open claims. */
export function scheduleRecheck(ctx: Uses<'db' | 'now'>, reader: string): void {
  scheduleOnShelf(ctx, reader, { kind: 'check', reader })
}

/** In case something changed unseen. One at a time is enough. */
export function scheduleRoutineCheck(ctx: Uses<'db' | 'now'>, reader: string): void {
  const filing = { ...shelfLane(reader), key: `check ${reader}`, background: true }
  inbox.add(ctx.db, { kind: 'check', reader }, filing, ctx.now())
}

export function scheduleStampedBooks(ctx: Uses<'db' | 'now'>, reader: string): void {
  const filing = { ...shelfLane(reader), key: `stamped-books ${reader}`, background: true }
  inbox.add(ctx.db, { kind: 'stamped-books', reader }, filing, ctx.now())
}

export function scheduleHistory(ctx: Uses<'db' | 'now'>, librarian: string): void {
  const key = `history ${librarian}`
  inbox.add(ctx.db, { kind: 'history', librarian }, { key, lane: key, background: true }, ctx.now())
}

export function scheduleLists(ctx: Uses<'db' | 'now' | 'roles'>): void {
  for (const librarian of ctx.roles.librarians) {
    const key = `lists ${librarian}`
    inbox.add(ctx.db, { kind: 'lists', librarian }, { key, lane: key, background: true }, ctx.now())
  }
  for (const uri of ctx.roles.adopted) {
    inbox.add(ctx.db, { kind: 'list', uri }, { key: uri, lane: uri, background: true }, ctx.now())
  }
}

export function scheduleAccountCheck(ctx: Uses<'db' | 'now'>, did: string): void {
  const key = `account ${did}`
  inbox.add(ctx.db, { kind: 'account', did }, { key, lane: key, subject: did, background: true }, ctx.now())
}
