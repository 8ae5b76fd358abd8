import { people } from '../../adapters/store/index.ts'
import { type ListPolicy, policiesOf } from '../../core/challenges/policy.ts'
import type { Commit } from '../../core/job.ts'
import { DAY } from '../../core/time.ts'
import type { Uses } from '../context.ts'
import { isShutOut } from './shut-out.ts'

/** The one rule of consent, for posts and pages alike. `lists` are those that the naming concerns. */
export function mayName(
  ctx: Uses<'db' | 'policy'>,
  did: string,
  lists: readonly { policy: ListPolicy }[],
): boolean {
  const person = people.get(ctx.db, did)
  if (!person?.addressed || person.naming === 'stop' || person.inactiveSince !== null) return false
  if (isShutOut(ctx, did)) return false
  return (
    person.naming === 'start' || policiesOf(ctx.policy, lists).every(({ naming }) => naming === 'opt-out')
  )
}

/** Looks up the handles that are missing or a day old. A failure leaves the old one. */
export async function refreshHandles(
  ctx: Uses<'db' | 'now' | 'identities'>,
  dids: string[],
  maxAge: number = DAY,
): Promise<Commit> {
  const stale = [...new Set(dids)].filter(
    (did) => ctx.now() - (people.get(ctx.db, did)?.handleCheckedAt ?? 0) >= maxAge,
  )
  const found = await Promise.allSettled(
    stale.map(async (did) => ({ did, handle: await ctx.identities.handleOf(did) })),
  )
  return () => {
    for (const result of found) {
      if (result.status === 'rejected') continue
      people.update(ctx.db, result.value.did, {
        handle: result.value.handle ?? null,
        handleCheckedAt: ctx.now(),
      })
    }
  }
}
