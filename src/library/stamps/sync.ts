import { AccountUnavailable } from '../../adapters/atproto/errors.ts'
import type { RepoRecord } from '../../adapters/atproto/repos.ts'
import { claims, earlierAnswers, outbox, stamps, state } from '../../adapters/store/index.ts'
import { STAMP_COLLECTIONS } from '../../core/challenges/list.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { repoOf } from '../../core/records/uri.ts'
import { readStampRecord, type Stamp } from '../../core/stamps/stamp.ts'
import { SECOND } from '../../core/time.ts'
import { unannounce } from '../bonds/unannounce.ts'
import { move } from '../claims/move.ts'
import type { Context, Local, Uses } from '../context.ts'
import { recordDecision } from '../decisions/ruling.ts'
import { scheduleRoutine } from '../schedule.ts'

/** A million stamps. */
const MAX_PAGES = 10_000

const loading = new WeakMap<Context, Map<string, Promise<void>>>()

/** After an event about one stamp. The event is only a hint: the issuer's PDS says what is there. */
export async function syncStamp(ctx: Context, uri: string): Promise<void> {
  const startedAt = ctx.now()
  const record = await ctx.repos.get(uri)
  ctx.db.transaction(() =>
    record
      ? found(ctx, record, earlierAnswers.latestTime(ctx.db))
      : lost(ctx, stamps.get(ctx.db, uri), startedAt),
  )
}

/** Reads every stamp in a librarian's repository. Callers at the same time share one reading. */
export function syncStampsOf(ctx: Context, librarian: string): Promise<void> {
  const readings = loading.get(ctx) ?? new Map<string, Promise<void>>()
  loading.set(ctx, readings)
  const reading = readings.get(librarian) ?? readAll(ctx, librarian).finally(() => readings.delete(librarian))
  readings.set(librarian, reading)
  return reading
}

/**
 * No claim is settled before the list's stamps are known, so a lost or old database causes no second stamp.
 * An outside co-librarian's dead server is not allowed to stop the library, though.
 */
export async function ensureStampsLoaded(ctx: Context, list: ServedList): Promise<void> {
  const unread = list.librarians.filter((did) => !ctx.stampsLoadedFrom.has(did))
  await Promise.all(
    unread.map(async (did) => {
      if (ctx.roles.librarians.includes(did) || ctx.logins.held(did).length > 0) return syncStampsOf(ctx, did)
      if (state.happened(ctx.db, `stamps tried ${did}`)) return
      await syncStampsOf(ctx, did).catch(() => undefined)
      state.firstTime(ctx.db, `stamps tried ${did}`)
    }),
  )
}

async function readAll(ctx: Context, librarian: string): Promise<void> {
  const { db } = ctx
  const startedAt = ctx.now()
  // What the first reading finds is history, and so is what a restored database has missed.
  const newsAfter = state.happened(db, `stamps of ${librarian}`) ? earlierAnswers.latestTime(db) : Infinity
  const unseen = new Set(stamps.idsConfirmedIn(db, librarian))
  try {
    for (const collection of STAMP_COLLECTIONS) {
      for await (const page of ctx.repos.pages(librarian, collection, { maxPages: MAX_PAGES })) {
        db.transaction(() => page.forEach((record) => unseen.delete(found(ctx, record, newsAfter) ?? 0)))
      }
    }
  } catch (error) {
    // A list may name a librarian who has left. Their stamps stand as last read.
    if (!(error instanceof AccountUnavailable) || ctx.logins.held(librarian).length > 0) throw error
    return void ctx.stampsLoadedFrom.add(librarian)
  }
  db.transaction(() => {
    for (const id of unseen) lost(ctx, stamps.byId(db, id), startedAt)
    state.firstTime(db, `stamps of ${librarian}`)
  })
  ctx.stampsLoadedFrom.add(librarian)
}

/** Returns the id of the stamp, if it was known as it is. One made after `newsAfter` may be announced. */
function found(ctx: Local, { uri, value }: RepoRecord, newsAfter: number): number | undefined {
  const record = readStampRecord(value)
  const known = stamps.get(ctx.db, uri)
  if (known?.confirmedAt === null) outbox.markUncertain(ctx.db, uri)
  if (known && known.list === record?.list && known.book === record.book) return known.id
  if (known) stamps.remove(ctx.db, uri)
  if (!record || !ctx.lists.serves(record.list) || outbox.deletes(ctx.db, uri)) return undefined

  const now = ctx.now()
  const [issuer, reader, list] = [repoOf(uri), repoOf(record.book), ctx.lists.get(record.list)]
  const createdAt = record.createdAt ?? now
  // Stamps from before a list was adopted are history too.
  const isNews =
    list && (createdAt >= list.firstSeenAt || !ctx.roles.adopted.includes(list.uri)) && createdAt > newsAfter
  stamps.add(ctx.db, {
    uri,
    issuer,
    reader,
    list: record.list,
    book: record.book,
    byBot: issuer === ctx.roles.bot && !ctx.roles.sharesAccount ? 1 : 0,
    createdAt,
    confirmedAt: now,
    announceAt: isNews ? Math.round(now + ctx.settings.announceDelaySeconds * SECOND) : null,
  })
  if (list) scheduleRoutine(ctx, { kind: 'stamped-books', reader })
  return undefined
}

/** A stamp that a librarian deleted by hand is revoked. One written since the reading began is not missing. */
function lost(ctx: Uses<'db' | 'now'>, stamp: Stamp | undefined, readingStartedAt: number): void {
  if (!stamp || stamp.confirmedAt === null || stamp.confirmedAt > readingStartedAt) return
  const { db } = ctx
  const claim = claims.withStamp(db, stamp.uri)
  unannounce(ctx, stamp.reader)
  stamps.remove(db, stamp.uri)
  if (!claim) return
  move(ctx, claim, { kind: 'revoked', stamp: stamp.uri })
  const about = { action: 'revoke', reader: stamp.reader, claimId: claim.id, stamp: stamp.uri } as const
  recordDecision(ctx, about, { by: stamp.issuer, via: 'repository' })
}
