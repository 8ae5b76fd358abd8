import { marks, state } from '../../adapters/store/index.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { digest } from '../../core/digest.ts'
import { repoOf } from '../../core/records/uri.ts'
import { DAY } from '../../core/time.ts'
import type { Local } from '../context.ts'
import { decidersOf, presentLibrarians } from '../decisions/deciders.ts'
import { queueOf } from '../decisions/queue.ts'

/** Tells librarians of claims that have waited a day: at most daily, and only when one is newly overdue. */
export function sendDigests(ctx: Local): void {
  const { db } = ctx
  const now = ctx.now()
  // With no librarian left, the owner is told only if they are the library's own.
  const isHeeded = (list: ServedList): boolean =>
    presentLibrarians(ctx, list).length > 0 || ctx.roles.librarians.includes(repoOf(list.uri))
  const overdue = queueOf(ctx).filter(
    ({ claim, slot }) =>
      slot.list.policy.notices.digest && now - claim.changedAt >= DAY && isHeeded(slot.list),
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
