import { AccountUnavailable } from '../../adapters/atproto/errors.ts'
import { inbox, people, stamps } from '../../adapters/store/index.ts'
import type { Commit } from '../../core/job.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import { isStaff } from '../accounts/staff.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Context, Records } from '../context.ts'
import { assess } from '../stamps/assess.ts'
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
  return () => {
    const staff = did === ctx.roles.bot || isStaff(ctx, did)
    // Forgetting cannot be undone, so it takes both the stream's word and the PDS's.
    if (status === 'deleted' && job.reportedDeleted && !staff) return void forget(ctx, did)
    saveHandle()
    setActive(ctx, did, status === 'active')
  }
}

/** An inactive reader is in no bond, queue or post, and has it all back on returning. */
export function setActive(ctx: Records, did: string, active: boolean): void {
  if (people.isActive(ctx.db, did) === active) return
  // Only on a change: a failed check asks for this look, so the two would otherwise wake each other without end.
  if (active) inbox.hurry(ctx.db, did)
  people.update(ctx.db, did, { inactiveSince: active ? null : ctx.now() })
  if (!active) unannounce(ctx, did)
  for (const stamp of stamps.ofReader(ctx.db, did)) assess(ctx, stamp)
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
