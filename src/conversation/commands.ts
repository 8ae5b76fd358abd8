import { PRIORITY } from '../adapters/store/outbox.ts'
import * as people from '../adapters/store/people.ts'
import type { SimpleCommand } from '../core/language/commands/command.ts'
import type { Line } from '../core/posts/line.ts'
import type { ReplyTarget } from '../core/posts/reply-target.ts'
import { isStaff } from '../library/accounts/staff.ts'
import { unannounce } from '../library/bonds/unannounce.ts'
import type { Context } from '../library/context.ts'
import { queueOf } from '../library/decisions/queue.ts'
import { cancelReminders } from '../library/notices/reminders.ts'
import { publish } from '../library/posts/enqueue.ts'
import { forget } from '../library/readers/forget.ts'
import { tellWhoDecides } from './decide.ts'
import { queuePost } from './saying/queue-post.ts'
import { reply } from './saying/reply.ts'
import { bondsReport, openLists, progressReport } from './saying/reports.ts'

function say(ctx: Context, spot: ReplyTarget, lines: Line[]): void {
  reply(ctx, spot, { lines, worth: 'idle' })
}

/** A setting changes even when the reply that would confirm it is capped. */
export const COMMANDS: Record<SimpleCommand, (ctx: Context, spot: ReplyTarget) => void> = {
  help: (ctx, spot) =>
    say(ctx, spot, [ctx.wording.say(ctx.lists.isLibrarian(spot.author) ? 'help-librarian' : 'help')]),
  lists: (ctx, spot) => say(ctx, spot, openLists(ctx, spot.author)),
  progress: (ctx, spot) => say(ctx, spot, progressReport(ctx, spot.author)),
  bonds: (ctx, spot) => say(ctx, spot, bondsReport(ctx, spot.author)),

  remind(ctx, spot) {
    const open = ctx.lists.open(ctx.now())
    const offered =
      open.length > 0
        ? open.some(({ policy }) => policy.notices.reminders)
        : ctx.policy.defaults.notices.reminders
    if (!offered) return say(ctx, spot, [ctx.wording.say('reminders-off')])
    const askedAt = people.get(ctx.db, spot.author)?.reminders?.askedAt ?? ctx.now()
    people.update(ctx.db, spot.author, { reminders: { spot, askedAt } })
    say(ctx, spot, [ctx.wording.say('reminders-on')])
  },

  stop(ctx, spot) {
    optOut(ctx, spot.author, { welcomed: true })
    say(ctx, spot, [ctx.wording.say('stopped')])
  },

  start(ctx, spot) {
    people.update(ctx.db, spot.author, { naming: 'start', welcomed: true })
    say(ctx, spot, [ctx.wording.say('started')])
  },

  forget(ctx, spot) {
    const asked = {
      lines: [ctx.wording.say('forget-confirm')],
      context: { confirmsForgetting: true as const },
    }
    reply(ctx, spot, { ...asked, worth: 'forgetting' })
  },

  queue(ctx, spot) {
    if (!isStaff(ctx, spot.author)) return tellWhoDecides(ctx, spot)
    const queue = queueOf(ctx, spot.author)
    if (queue.length === 0) return say(ctx, spot, [ctx.wording.say('queue-empty')])
    reply(ctx, spot, queuePost(ctx, ctx.wording.say('queue-heading', { count: queue.length }), queue))
  },
}

export function optOut(ctx: Context, reader: string, { welcomed }: { welcomed: boolean }): void {
  people.update(ctx.db, reader, { naming: 'stop', reminders: null, welcomed })
  unannounce(ctx, reader)
  cancelReminders(ctx, reader)
}

/** The last word to them is sent once the deletions are done, and is not remembered as theirs. */
export function forgetAuthor(ctx: Context, spot: ReplyTarget): void {
  const { deletions, stampsLeft } = forget(ctx, spot.author)
  const lines = [
    ctx.wording.say('forgotten'),
    ...(stampsLeft > 0 ? [ctx.wording.say('forgotten-stamps-left', { count: stampsLeft })] : []),
  ]
  if (spot.reach === 'open')
    publish(ctx, { lines, after: deletions }, { priority: PRIORITY.reply, under: spot })
}
