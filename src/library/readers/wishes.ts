import { people } from '../../adapters/store/index.ts'
import { type Naming, policiesOf } from '../../core/challenges/policy.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Local, Uses } from '../context.ts'
import { cancelReminders } from '../notices/reminders.ts'

/** Speaking to the bot is the least that naming someone requires. The pages also wait for their profile to be read. */
export function noteAddressed(ctx: Uses<'db'>, did: string): void {
  if (!people.get(ctx.db, did)?.addressed) people.update(ctx.db, did, { addressed: true, hidden: true })
}

/** Unless they are `welcomed`, the next reply to them confirms it. */
export function optOut(ctx: Uses<'db' | 'now'>, reader: string, { welcomed }: { welcomed: boolean }): void {
  people.update(ctx.db, reader, { naming: 'stop', reminders: null, welcomed })
  unannounce(ctx, reader)
  cancelReminders(ctx, reader)
}

export function optIn(ctx: Uses<'db'>, reader: string): void {
  people.update(ctx.db, reader, { naming: 'start', welcomed: true })
}

/** How this reader will be named, if they have yet to be told that and that stamps are public. */
export function namingToExplain(
  ctx: Uses<'db' | 'lists' | 'policy'>,
  did: string,
): 'stopped' | Naming | undefined {
  const person = people.get(ctx.db, did)
  if (person?.welcomed || ctx.lists.isLibrarian(did)) return undefined
  if (person?.naming) return person.naming === 'stop' ? 'stopped' : 'opt-out'
  const policies = policiesOf(ctx.policy, ctx.lists.all())
  return policies.every(({ naming }) => naming === 'opt-in') ? 'opt-in' : 'opt-out'
}

/** Each of these is said to an account only once. */
export function noteTold(ctx: Uses<'db'>, did: string, what: 'welcomed' | 'toldWhoDecides'): void {
  people.update(ctx.db, did, { [what]: true })
}

/** False where the library sends none. They go under the post that last asked for them. */
export function askForReminders(ctx: Local, replyTo: ReplyTarget): boolean {
  if (!policiesOf(ctx.policy, ctx.lists.open(ctx.now())).some(({ notices }) => notices.reminders))
    return false
  const askedAt = people.get(ctx.db, replyTo.author)?.reminders?.askedAt ?? ctx.now()
  people.update(ctx.db, replyTo.author, { reminders: { replyTo, askedAt } })
  return true
}
