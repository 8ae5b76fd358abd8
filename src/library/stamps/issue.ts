import { TID } from '@atproto/common-web'
import { outbox, stamps, validStamps } from '../../adapters/store/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { spellingOf } from '../../core/books/spelling.ts'
import { dueMayBeSlip, type Slot } from '../../core/challenges/slot.ts'
import { main as guideStamp } from '../../core/lexicons/biblio/bond/stamp.defs.ts'
import { main as publishedStamp } from '../../core/lexicons/bond/biblio/stamp.defs.ts'
import { uriOf } from '../../core/records/uri.ts'
import { bookFields, type Stamp, stands } from '../../core/stamps/stamp.ts'
import { SECOND } from '../../core/time.ts'
import { firstToday, spend } from '../allowance.ts'
import type { Local, Uses } from '../context.ts'
import { assess } from './assess.ts'

const SCHEMAS = { 'biblio.bond': guideStamp, 'bond.biblio': publishedStamp }

/** The stamp that already answers for this reader and slot. */
export function heldStamp(ctx: Uses<'db' | 'lists'>, reader: string, slot: Slot): Stamp | undefined {
  return stamps
    .ofReader(ctx.db, reader)
    .find((stamp) => stands(stamp) && ctx.lists.slot(stamp.slotId) === slot)
}

/** Puts a stamp in the outbox, and returns its AT-URI. */
export function issueStamp(
  ctx: Local,
  grant: { reader: string; slot: Slot; book: ShelfBook; issuer: string; quiet?: true },
): string {
  const { db } = ctx
  const { reader, slot, book, issuer } = grant
  const now = ctx.now()
  if (!firstToday(ctx, { reader, slotId: slot.id, step: 'issued' })) spend(ctx, reader, 'restamp')
  let tagged: Stamp['tagged'] = grant.quiet ? 1 : 0
  // One stamp per slot: an earlier one that no longer stands, its book record deleted say, makes way.
  for (const old of stamps.ofReader(db, reader)) {
    const inTheWay =
      ctx.lists.slot(old.slotId) === slot || (old.list === slot.list.uri && old.book === book.uri)
    if (inTheWay) tagged ||= old.tagged
    // One whose issuer is off the list counts again if that edit is taken back.
    if (!inTheWay || !old.byBot || !ctx.logins.of(old.issuer) || !slot.list.librarians.includes(old.issuer))
      continue
    stamps.remove(db, old.uri)
    outbox.retract(db, old.uri, outbox.PRIORITY.stamp, now)
  }
  const schema = SCHEMAS[slot.list.namespace]
  const record = {
    $type: schema.$type,
    list: slot.list.uri,
    book: book.uri,
    createdAt: new Date(now).toISOString(),
  }
  schema.check(record)
  const uri = uriOf({ repo: issuer, collection: schema.$type, rkey: TID.nextStr() })
  const facts = {
    list: slot.list.uri,
    book: book.uri,
    ...bookFields(book),
    attested: spellingOf(book),
    slotId: slot.id,
  }
  stamps.add(db, { uri, issuer, reader, ...facts, tagged, byBot: 1, createdAt: now, checkedAt: now })
  outbox.add(db, { uri, record, priority: outbox.PRIORITY.stamp }, now)
  return uri
}

/** Only now does it count for bonds. */
export function stampDelivered(ctx: Local, uri: string): void {
  const stamp = stamps.get(ctx.db, uri)
  if (!stamp) return
  const slot = ctx.lists.slot(stamp.slotId)
  const mayBond =
    slot &&
    !stamp.tagged &&
    (validStamps.hasOtherReader(ctx.db, slot.work.slots, stamp.reader) ||
      stamps.anyUnread(ctx.db) ||
      dueMayBeSlip(slot.list, ctx.now()))
  const changes = {
    confirmedAt: ctx.now(),
    announceAt: mayBond ? Math.round(ctx.now() + ctx.settings.announceDelaySeconds * SECOND) : null,
  }
  stamps.update(ctx.db, uri, changes)
  assess(ctx, { ...stamp, ...changes })
  ctx.log.info({ stamp: uri, list: stamp.list }, 'stamped')
}
