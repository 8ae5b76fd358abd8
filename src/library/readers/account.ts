import * as inbox from '../../adapters/store/inbox.ts'
import * as people from '../../adapters/store/people.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import type { Commit } from '../../core/job.ts'
import { isStaff } from '../accounts/staff.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Context } from '../context.ts'
import { assess } from '../stamps/assess.ts'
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
export function setActive(ctx: Context, did: string, active: boolean): void {
  if (people.isActive(ctx.db, did) === active) return
  // Only on a change: a failed check asks for this look, so the two would otherwise wake each other without end.
  if (active) inbox.hurry(ctx.db, did)
  people.update(ctx.db, did, { inactiveSince: active ? null : ctx.now() })
  if (!active) unannounce(ctx, did)
  for (const stamp of stamps.ofReader(ctx.db, did)) assess(ctx, stamp)
}
