import * as posts from '../adapters/store/posts.ts'
import type { PostJob } from '../core/job.ts'
import { asksToStop } from '../core/language/commands/command.ts'
import type { Meaning } from '../core/language/understand.ts'
import { readAnswer } from '../core/language/understanding/read-answer.ts'
import { readTitle } from '../core/language/understanding/read-claim.ts'
import type { Question } from '../core/posts/draft.ts'
import type { ReplyTarget } from '../core/posts/reply-target.ts'
import type { IncomingPost } from '../core/records/post.ts'
import { DAY } from '../core/time.ts'
import { wasDeleted } from '../library/claims/open.ts'
import type { Context } from '../library/context.ts'
import { claimBooks } from './claiming.ts'
import { reply } from './saying/reply.ts'

const ANSWER_WITHIN = 3 * DAY

/** The bot's post that this one responds to: its parent, or else the last thing said to its author that day. */
export function promptOf(ctx: Context, post: IncomingPost): posts.OwnPost | undefined {
  const parent = posts.get(ctx.db, post.parent ?? '')
  if (parent) return parent.addressee === post.author ? parent : undefined
  const latest = post.mentionsBot ? posts.latestTo(ctx.db, post.author) : undefined
  const question = latest?.context.question
  const nearby = post.parent === null || post.root.uri === question?.origin.root.uri
  // Away from the question, only a few words are taken for its answer.
  return latest && question && nearby && post.text.length <= 24 && ctx.now() - latest.createdAt < DAY
    ? latest
    : undefined
}

/** False when the post is no answer to the question, but a command, a claim in its own right, or something else. */
export function takeAnswer(
  ctx: Context,
  { post, spot, seenAt }: PostJob & { spot: ReplyTarget },
  question: Question,
  meaning: Meaning,
): boolean {
  const { lists } = ctx
  const { reader } = question
  const ownClaim = meaning.kind === 'claim' && meaning.sure.length > 0 && reader === post.author
  if (meaning.kind === 'command' || asksToStop(post.text)) return false
  const entries = question.choices.map((id) => lists.entry(id))
  // An entry that has left its list keeps its number.
  const answer = readAnswer(
    post.text,
    entries.map((entry) => entry ?? { title: '', authors: '' }),
  )
  const chosen = answer.kind === 'chosen' ? answer.choices.flatMap((choice) => entries[choice] ?? []) : []
  const repliesToIt = posts.get(ctx.db, post.parent ?? '') !== undefined
  if (ownClaim && !(repliesToIt && chosen.length > 0)) return false
  if (answer.kind === 'declined' || (answer.kind === 'chosen' && chosen.length === 0)) {
    const key = answer.kind === 'declined' ? 'never-mind' : 'no-longer-listed'
    reply(ctx, spot, { lines: [ctx.wording.say(key)], worth: 'idle' })
    return true
  }
  const sure = chosen.length > 0 ? chosen : lists.entriesAt(readTitle(post.text, lists.catalogue).sure)
  if (sure.length === 0) return false
  // Only a prompt choice among those offered is the first post's claim, made at the first post's time.
  const continues =
    chosen.length > 0 && seenAt - question.claimedAt < ANSWER_WITHIN && !wasDeleted(ctx, question.origin.uri)
  claimBooks(ctx, spot, continues ? question : { reader, origin: spot, claimedAt: seenAt }, {
    sure,
    unsure: [],
  })
  return true
}
