import { people, posts } from '../../adapters/store/index.ts'
import type { Commit } from '../../core/job.ts'
import { isFields } from '../../core/json.ts'
import { PROFILES, selfLabelsOf } from '../../core/records/profile.ts'
import { uriOf } from '../../core/records/uri.ts'
import type { Uses } from '../context.ts'
import { scheduleRoutine } from '../schedule.ts'

/** Bluesky's self-label for "do not show me to logged-out visitors", which is what everyone on the pages is. */
const LOGGED_IN_ONLY = '!no-unauthenticated'

export async function readProfile(ctx: Uses<'db' | 'now' | 'repos'>, did: string): Promise<Commit> {
  const record = await ctx.repos.get(uriOf({ repo: did, collection: PROFILES, rkey: 'self' }))
  const hidden = selfLabelsOf(record?.value).some((label) => isFields(label) && label.val === LOGGED_IN_ONLY)
  return () => {
    if (people.get(ctx.db, did)) people.update(ctx.db, did, { hidden, profileReadAt: ctx.now() })
  }
}

/** A newcomer's profile is read once their answer is out, so that it does not slow that down. */
export function readProfileOfAnswered(ctx: Uses<'db' | 'now'>, post: string): void {
  const person = people.get(ctx.db, posts.get(ctx.db, post)?.addressee ?? '')
  if (person?.addressed && person.profileReadAt === 0)
    scheduleRoutine(ctx, { kind: 'profile', did: person.did })
}
