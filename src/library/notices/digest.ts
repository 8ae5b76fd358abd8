import { marks, state } from '../../adapters/store/index.ts'
import { digest } from '../../core/digest.ts'
import { DAY } from '../../core/time.ts'
import type { Local } from '../context.ts'
import { decidersOf } from '../decisions/deciders.ts'
import { queueOf } from '../decisions/queue.ts'

/** Tells librarians of claims that have waited a day: at most daily, and only when one is newly overdue. */
export function sendDigests(ctx: Local): void {
  const { db } = ctx
  const now = ctx.now()
  const overdue = queueOf(ctx).filter(
    ({ claim, slot }) => slot.list.policy.notices.digest && now - claim.changedAt >= DAY,
  )
  for (const [librarians, queue] of Map.groupBy(overdue, ({ slot }) =>
    decidersOf(ctx, slot.list).join(' '),
  )) {
    const last = `digest:${digest(librarians)}`
    if (now - (state.get<number>(db, last) ?? 0) < DAY) continue
    if (queue.filter(({ claim }) => marks.firstTime(db, `digest ${claim.id}`, now + 400 * DAY)).length === 0)
      continue
    state.set(db, last, now)
    ctx.tell({ kind: 'digest', librarians: librarians.split(' '), queue })
  }
}
