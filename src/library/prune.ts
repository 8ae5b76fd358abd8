import {
  claims,
  earlierAnswers,
  earlyClaims,
  inbox,
  marks,
  outbox,
  paperReaders,
  people,
  picks,
  sightings,
  spending,
  stamps,
} from '../adapters/store/index.ts'
import type { ClaimState } from '../core/claims/claim.ts'
import { MAX_POST_AGE } from '../core/records/post.ts'
import { bookFields } from '../core/stamps/stamp.ts'
import { DAY } from '../core/time.ts'
import { runsLists } from './accounts/staff.ts'
import { move } from './claims/move.ts'
import type { Context } from './context.ts'
import { eraseAllButStamps } from './readers/forget.ts'
import { erasePaperNames } from './readers/paper.ts'

/** The privacy page states these. */
const KEPT = {
  inbox: MAX_POST_AGE + 5 * DAY,
  outbox: 7 * DAY,
  fruitlessClaim: 30 * DAY,
  inactive: 30 * DAY,
  unreachable: 90 * DAY,
  sighting: 400 * DAY,
  paperName: 400 * DAY,
}

/** A claim that waits for a librarian or a login is kept however long that takes. */
const KEPT_OPEN: Partial<Record<ClaimState, number>> = {
  waiting: KEPT.fruitlessClaim,
  checking: KEPT.unreachable,
}

export function prune(ctx: Context): void {
  const { db } = ctx
  const now = ctx.now()
  db.transaction(() => {
    inbox.prune(db, now - KEPT.inbox)
    inbox.expire(db, now - KEPT.unreachable)
    earlierAnswers.prune(db, now - KEPT.inbox)
    outbox.prune(db, now - KEPT.outbox)
    marks.prune(db, now)
    spending.prune(db, now - DAY)
    stamps.dropAnnouncements(db, now - DAY)
    sightings.prune(db, now - KEPT.sighting)
    claims.prune(db, now - KEPT.fruitlessClaim)
    earlyClaims.prune(db, now - KEPT.fruitlessClaim)
    picks.prune(db, now)
    for (const { list: uri, notedAt } of paperReaders.listsWithNames(db))
      if (now - Math.max(notedAt, ctx.lists.get(uri)?.due ?? 0) > KEPT.paperName)
        erasePaperNames(ctx, { uri })
    for (const claim of claims.allOpen(db)) {
      const due = ctx.lists.slot(claim.slotId)?.list.due ?? 0
      const kept = KEPT_OPEN[claim.state] ?? Infinity
      if (now - Math.max(due, claim.changedAt) > kept) move(ctx, claim, { kind: 'closed' })
    }
    for (const { did, inactiveSince } of people.inactive(db)) {
      if (now - inactiveSince <= KEPT.inactive || runsLists(ctx, did)) continue
      eraseAllButStamps(ctx, did)
      // With nothing left to say that they are away, their stamps would count again.
      for (const { uri } of stamps.ofReader(db, did)) stamps.update(db, uri, bookFields(undefined))
    }
  })
  db.checkpoint()
}
