import { PRIORITY } from '../../adapters/store/outbox.ts'
import * as people from '../../adapters/store/people.ts'
import * as posts from '../../adapters/store/posts.ts'
import type { Draft, ReplyPurpose } from '../../core/posts/draft.ts'
import { fixed, type Line } from '../../core/posts/line.ts'
import type { ReplyTarget } from '../../core/posts/reply-target.ts'
import { DAY, HOUR } from '../../core/time.ts'
import type { Context } from '../../library/context.ts'
import { publish } from '../../library/posts/enqueue.ts'
import { mayName, tag } from '../../library/readers/naming.ts'

const IDLE_PER_HOUR = 10
const IDLE_PER_DAY = 30
const OTHERS_PER_HOUR = 3

/** Whether this account has had its share of replies that achieve nothing. Two bots would otherwise never stop. */
export function isCapped(ctx: Context, did: string, worth: ReplyPurpose): boolean {
  if (worth === 'useful') return false
  const day = posts.worthsSince(ctx.db, did, ctx.now() - DAY).filter((post) => post.worth !== 'useful')
  const hour = day.filter((post) => post.createdAt > ctx.now() - HOUR)
  const alike = hour.filter((post) => post.worth === worth).length
  if (worth !== 'idle' && alike >= OTHERS_PER_HOUR) return true
  return worth !== 'forgetting' && (day.length >= IDLE_PER_DAY || hour.length >= IDLE_PER_HOUR)
}

/** What a reader's first reply ends with. Empty after that. */
export function welcome(ctx: Context, did: string): Line[] {
  const person = people.get(ctx.db, did)
  if (person?.welcomed || ctx.lists.isLibrarian(did)) return []
  if (person?.naming === 'stop') return [ctx.wording.say('welcome-stopped')]
  const policies = ctx.lists.all().map((list) => list.policy)
  const optIn = (policies.length > 0 ? policies : [ctx.policy.defaults]).every(
    ({ naming }) => naming === 'opt-in',
  )
  return [ctx.wording.say(optIn && person?.naming !== 'start' ? 'welcome-opt-in' : 'welcome')]
}

/** Answers a post, within the bot's manners. False if nothing was said. */
export function reply(ctx: Context, spot: ReplyTarget, draft: Draft): boolean {
  const { author } = spot
  const worth = draft.worth ?? 'useful'
  if (spot.reach === 'blocked' || isCapped(ctx, author, worth)) return false
  const lines = [...draft.lines, ...welcome(ctx, author)]
  const placement = { priority: PRIORITY.reply, addressee: author }
  if (spot.reach === 'open') {
    publish(ctx, { ...draft, lines }, { ...placement, under: spot })
  } else {
    // Bluesky would hide a reply here. A post of the bot's own is more public, so it needs their consent.
    if (worth === 'puzzled' || !(ctx.lists.isLibrarian(author) || mayName(ctx, author, ctx.lists.all())))
      return false
    const [first = [], ...rest] = lines
    publish(ctx, { ...draft, lines: [[...tag(ctx, author), ...fixed(' '), ...first], ...rest] }, placement)
  }
  if (lines.length > draft.lines.length) people.update(ctx.db, author, { welcomed: true })
  return true
}
