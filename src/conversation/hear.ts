import { Unreachable } from '../adapters/atproto/errors.ts'
import { blockedOut, gatedOut } from '../adapters/atproto/threads.ts'
import { claims, inbox } from '../adapters/store/index.ts'
import type { Claim } from '../core/claims/claim.ts'
import { type Commit, NOTHING, type PostJob } from '../core/job.ts'
import { asksToStop, parseCommand } from '../core/language/commands/command.ts'
import type { ReplyTarget } from '../core/posts/reply-target.ts'
import { repoOf } from '../core/records/uri.ts'
import { MINUTE } from '../core/time.ts'
import type { Context, Uses } from '../library/context.ts'
import { isOverBudget } from '../library/posts/gate.ts'
import { withoutTraceOfPasserBy } from '../library/readers/forget.ts'
import { refreshHandles } from '../library/readers/naming.ts'
import { optOut } from '../library/readers/wishes.ts'
import { answersInvitation } from './audience.ts'
import { decisionIn } from './read-decision.ts'
import { respond } from './respond.ts'

/** How long a librarian's reply waits for the claim above it, which may be coming by the slower source. */
const WAIT_FOR_CLAIM = 10 * MINUTE

/** Finds out whether and where a post can be answered, then responds to it. */
export async function hear(ctx: Context, job: PostJob, age: number): Promise<Commit> {
  const { post } = job
  const { uri, cid, root, author, parent } = post
  const { bot } = ctx.roles
  const fromLibrarian = ctx.lists.isLibrarian(author)

  if (parent && decisionIn(ctx, post)) {
    const subjects = claims.linkedTo(ctx.db, parent)
    if (subjects.length === 0 && repoOf(parent) !== bot && age < WAIT_FOR_CLAIM) {
      const state = inbox.stateOf(ctx.db, parent)
      const mayCome = state === 'pending' || (state === undefined && fromLibrarian && !post.mentionsBot)
      if (mayCome) throw new Unreachable('the post that it replies to has not been heard yet')
    }
    if (fromLibrarian && subjects.length > 0) {
      if (inbox.earlierRepliesTo(ctx.db, uri).some((other) => concernsAny(ctx, other, subjects))) {
        throw new Unreachable('an earlier decision on this claim is still waiting')
      }
      // Nothing is awaited, so decisions are carried out in the order in which they came.
      const known = subjects.flatMap((claim) => claim.posts).find((replyTo) => replyTo.root.uri === root.uri)
      return () =>
        respond(ctx, {
          ...job,
          replyTo: { uri, cid, root, author, reach: known?.reach === 'closed' ? 'closed' : 'open' },
        })
    }
  }

  const command = parseCommand(post.text)
  const threadOwner = repoOf(root.uri)
  const [standing, gated, blocked, saveHandle, invited, beneficiary] = await Promise.all([
    author === bot ? 'open' : ctx.appView.standingOf(author, isOverBudget(ctx, author, 'puzzled')),
    gatedOut(ctx, root.uri, [bot]),
    // A block between the bot and whoever began the thread hides its replies there, as a gate does.
    blockedOut(ctx.appView, threadOwner === author || threadOwner === bot ? [] : [threadOwner], [bot]),
    refreshHandles(ctx, [author]),
    answersInvitation(ctx, post),
    command?.name === 'stamp' && fromLibrarian
      ? (post.mentions[0] ?? ctx.identities.didOf(command.handle))
      : undefined,
  ])
  // Muting an account from the bot's own is how a librarian shuts it out.
  if (standing === 'ignored' && !fromLibrarian) {
    return asksToStop(post.text) ? () => optOut(ctx, author, { welcomed: true }) : NOTHING
  }
  const replyTo: ReplyTarget = {
    uri,
    cid,
    root,
    author,
    reach: standing === 'blocked' ? 'blocked' : gated.length + blocked.length > 0 ? 'closed' : 'open',
  }
  return () =>
    withoutTraceOfPasserBy(ctx, author, () => {
      // A post in a closed thread is answered by handle.
      saveHandle()
      respond(ctx, { ...job, replyTo, beneficiary, invited })
    })
}

function concernsAny(ctx: Uses<'db'>, post: string, subjects: Claim[]): boolean {
  return claims.linkedTo(ctx.db, post).some((claim) => subjects.some(({ id }) => id === claim.id))
}
