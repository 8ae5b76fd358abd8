import * as people from '../../adapters/store/people.ts'
import type { ListPolicy } from '../../core/challenges/policy.ts'
import type { Commit } from '../../core/job.ts'
import type { Line } from '../../core/posts/line.ts'
import { DAY } from '../../core/time.ts'
import type { Context } from '../context.ts'

/** The one rule of consent, for posts and pages alike. `lists` are those that the naming concerns. */
export function mayName(
  ctx: Pick<Context, 'db' | 'policy'>,
  did: string,
  lists: readonly { policy: ListPolicy }[],
): boolean {
  const person = people.get(ctx.db, did)
  if (!person?.addressed || person.naming === 'stop' || person.inactiveSince !== null) return false
  const policies = lists.length > 0 ? lists.map((list) => list.policy) : [ctx.policy.defaults]
  return person.naming === 'start' || policies.every((policy) => policy.naming === 'opt-out')
}

/** The last known handle, or else the DID. */
export function handleOf(ctx: Pick<Context, 'db'>, did: string): string {
  return people.get(ctx.db, did)?.handle ?? did
}

/** A mention, which notifies them. */
export function tag(ctx: Context, did: string): Line {
  return [{ kind: 'name', text: `@${handleOf(ctx, did)}`, did, tagged: true }]
}

/** Their handle as plain text where they allow it, and "a reader" where not. */
export function describeReader(ctx: Context, did: string, list: { policy: ListPolicy }): Line {
  if (!mayName(ctx, did, [list])) return ctx.wording.say('a-reader')
  return [{ kind: 'name', text: handleOf(ctx, did), did, tagged: false }]
}

/** Looks up the handles that are missing or a day old. A failure leaves the old one. */
export async function refreshHandles(ctx: Context, dids: string[], maxAge: number = DAY): Promise<Commit> {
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
