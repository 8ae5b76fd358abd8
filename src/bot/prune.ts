import type { Context } from '../context.ts'
import { eraseLocally } from '../readers/forget.ts'
import { MAX_POST_AGE } from '../sources/intake.ts'
import * as claims from '../store/claims.ts'
import * as inbox from '../store/inbox.ts'
import * as outbox from '../store/outbox.ts'
import * as people from '../store/people.ts'
import * as sightings from '../store/sightings.ts'
import { DAY } from '../time.ts'

/** The privacy page states these. */
const KEPT = {
  inbox: MAX_POST_AGE + 5 * DAY,
  outbox: 7 * DAY,
  fruitlessClaim: 30 * DAY,
  inactive: 30 * DAY,
  sighting: 400 * DAY,
}

export function prune(ctx: Context): void {
  const { db } = ctx
  const now = ctx.now()
  db.transaction(() => {
    inbox.prune(db, now - KEPT.inbox)
    outbox.prune(db, now - KEPT.outbox)
    sightings.prune(db, now - KEPT.sighting)
    claims.prune(db, now - KEPT.fruitlessClaim)
    for (const claim of claims.allOpen(db)) {
      const due = ctx.lists.entry(claim.entryId)?.list.due ?? 0
      const expired = now - Math.max(due, claim.changedAt) > KEPT.fruitlessClaim
      if (claim.state === 'waiting' && expired) claims.update(db, claim, { state: 'closed' }, now)
    }
    for (const { did, inactiveSince } of people.inactive(db)) {
      if (now - inactiveSince > KEPT.inactive) eraseLocally(ctx, did)
    }
  })
  db.checkpoint()
}
