import { TID } from '@atproto/common-web'
import * as outbox from '../../adapters/store/outbox.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { biblio, bond } from '../../core/lexicons/index.ts'
import { uriOf } from '../../core/records/uri.ts'
import { bookFields, type Stamp, stands } from '../../core/stamps/stamp.ts'
import { SECOND } from '../../core/time.ts'
import { hasOtherReader } from '../bonds/bonds.ts'
import type { Context } from '../context.ts'
import type { Entry } from '../lists/served-lists.ts'
import { assess } from './assess.ts'

const SCHEMAS = { 'biblio.bond': biblio.bond.stamp.main, 'bond.biblio': bond.biblio.stamp.main }

/** The stamp that already answers for this reader and entry. */
export function heldStamp(ctx: Context, reader: string, entry: Entry): Stamp | undefined {
  return stamps
    .ofReader(ctx.db, reader)
    .find((stamp) => stands(stamp) && ctx.lists.entry(stamp.entryId) === entry)
}

/** Puts a stamp in the outbox, and returns its AT-URI. */
export function issueStamp(
  ctx: Context,
  grant: { reader: string; entry: Entry; book: ShelfBook; issuer: string },
): string {
  const { db } = ctx
  const { reader, entry, book, issuer } = grant
  const now = ctx.now()
  // One stamp per entry: an earlier one that no longer stands, its book record deleted say, makes way.
  for (const old of stamps.ofReader(db, reader)) {
    const inTheWay =
      ctx.lists.entry(old.entryId) === entry || (old.list === entry.list.uri && old.book === book.uri)
    if (!inTheWay || !old.byBot || !ctx.logins.of(old.issuer)) continue
    stamps.remove(db, old.uri)
    outbox.retract(db, old.uri, outbox.PRIORITY.stamp, now)
  }
  const schema = SCHEMAS[entry.list.namespace]
  const record = {
    $type: schema.$type,
    list: entry.list.uri,
    book: book.uri,
    createdAt: new Date(now).toISOString(),
  }
  schema.check(record)
  const uri = uriOf({ repo: issuer, collection: schema.$type, rkey: TID.nextStr() })
  const facts = { list: entry.list.uri, book: book.uri, ...bookFields(book), entryId: entry.id }
  stamps.add(db, { uri, issuer, reader, ...facts, byBot: 1, createdAt: now, checkedAt: now })
  outbox.add(db, { uri, record, priority: outbox.PRIORITY.stamp }, now)
  return uri
}

/** Only now does it count for bonds. */
export function stampDelivered(ctx: Context, uri: string): void {
  const stamp = stamps.get(ctx.db, uri)
  if (!stamp) return
  const entry = ctx.lists.entry(stamp.entryId)
  const mayBond = entry && (hasOtherReader(ctx, entry, stamp.reader) || stamps.anyUnread(ctx.db))
  const changes = {
    confirmedAt: ctx.now(),
    announceAt: mayBond ? Math.round(ctx.now() + ctx.settings.announceDelaySeconds * SECOND) : null,
  }
  stamps.update(ctx.db, uri, changes)
  assess(ctx, { ...stamp, ...changes })
  ctx.log.info({ stamp: uri, list: stamp.list }, 'stamped')
}
