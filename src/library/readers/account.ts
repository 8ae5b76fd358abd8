import { AccountUnavailable } from '../../adapters/atproto/errors.ts'
import { claims, inbox, outbox, people, sightings, stamps } from '../../adapters/store/index.ts'
import type { Commit } from '../../core/job.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import { runsLists } from '../accounts/staff.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Context, Local, Uses } from '../context.ts'
import { checksOf, recheckAll, scheduleRoutine } from '../schedule.ts'
import { assess } from '../stamps/assess.ts'
import { recall } from '../stamps/recall.ts'
import { readStampedBooks } from '../stamps/stamped-books.ts'
import { forget } from './forget.ts'
import { refreshHandles } from './naming.ts'

/** Follows a change of handle, server or status. */
export async function checkAccount(
  ctx: Context,
  job: { did: string; reportedDeleted?: true },
): Promise<Commit> {
  const { did } = job
  ctx.identities.expire(did)
  const status = await ctx.repos.status(did)
  const saveHandle = await refreshHandles(ctx, status === 'active' ? [did] : [], 0)
  if (status === 'active') await Promise.all(ctx.logins.held(did).map(async (login) => login.resume?.()))
  return () => {
    const staff = runsLists(ctx, did)
    // Forgetting cannot be undone, so it takes both the stream's word and the PDS's.
    if (status === 'deleted' && job.reportedDeleted && !staff) return void forget(ctx, did)
    if (status === 'active' && isErased(ctx, did))
      scheduleRoutine(ctx, { kind: 'stamped-books', reader: did })
    else if (status === 'active') saveHandle()
    setActive(ctx, did, status === 'active')
  }
}

/** An inactive reader is in no bond, queue or post, and has it all back on returning. An inactive librarian signs nothing. */
export function setActive(ctx: Local & Uses<'stampsLoadedFrom'>, did: string, active: boolean): void {
  const { db } = ctx
  if (people.isActive(db, did) === active || isErased(ctx, did)) return
  // Only on a change: a failed check asks for this look, so the two would otherwise wake each other without end.
  if (active) inbox.hurry(db, did)
  people.update(db, did, { inactiveSince: active ? null : ctx.now() })
  if (!active) unannounce(ctx, did)
  for (const stamp of stamps.ofReader(db, did)) assess(ctx, stamp)
  if (!runsLists(ctx, did)) return
  if (active) {
    ctx.stampsLoadedFrom.delete(did)
    outbox.retryAll(db)
    recheckAll(
      ctx,
      claims.allOpen(db).filter((claim) => claim.state === 'unsigned' || checksOf(ctx, claim) > 0),
    )
  } else if (did !== ctx.roles.bot) {
    for (const uri of outbox.pendingStamps(db, did)) recall(ctx, { uri })
  }
}

/** Nothing is left of them but stamps that count for nothing, and their absence is no reason to keep more. */
export function isErased(ctx: Uses<'db' | 'lists' | 'roles'>, did: string): boolean {
  const { db } = ctx
  if (
    runsLists(ctx, did) ||
    people.get(db, did) ||
    claims.ofReader(db, did).length > 0 ||
    sightings.hasAny(db, did)
  )
    return false
  return stamps.ofReader(db, did).every(({ bookState }) => bookState === 'gone')
}

/** Reads the records behind a reader's stamps. False, with the reader set aside, if their account is not being served. */
export async function reviewStamps(
  ctx: Context,
  reader: string,
  wanted: (stamp: Stamp) => boolean,
): Promise<boolean> {
  try {
    await readStampedBooks(ctx, reader, wanted)
    return true
  } catch (error) {
    if (!(error instanceof AccountUnavailable)) throw error
    ctx.db.transaction(() => setActive(ctx, reader, false))
    return false
  }
}
