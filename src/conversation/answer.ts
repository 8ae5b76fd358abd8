import type { IncomingPost } from '../atproto/post.ts'
import type { Context } from '../context.ts'
import type { Question } from '../posts/draft.ts'
import { reply } from '../posts/reply.ts'
import type { Spot } from '../posts/spot.ts'
import * as posts from '../store/posts.ts'
import { DAY } from '../time.ts'
import { readAnswer } from '../understanding/read-answer.ts'
import { readTitle } from '../understanding/read-claim.ts'
import { claimBooks } from './claiming.ts'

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

/** False when the post is no answer to the question. */
export function takeAnswer(ctx: Context, post: IncomingPost, spot: Spot, question: Question): boolean {
  const { lists } = ctx
  const entries = question.choices.map((id) => lists.entry(id))
  // An entry that has left its list keeps its number.
  const answer = readAnswer(
    post.text,
    entries.map((entry) => entry ?? { title: '', authors: '' }),
  )
  if (answer.kind === 'declined') {
    reply(ctx, spot, { lines: [ctx.wording.say('never-mind')], worth: 'idle' })
    return true
  }
  const sure =
    answer.kind === 'chosen'
      ? answer.choices.flatMap((choice) => entries[choice] ?? [])
      : lists.entriesAt(readTitle(post.text, lists.catalogue).sure)
  if (sure.length > 0) claimBooks(ctx, spot, question, { sure, unsure: [] })
  else if (answer.kind === 'chosen')
    reply(ctx, spot, { lines: [ctx.wording.say('no-longer-listed')], worth: 'idle' })
  return sure.length > 0 || answer.kind === 'chosen'
}
