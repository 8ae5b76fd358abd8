import * as claims from '../adapters/store/claims.ts'
import * as people from '../adapters/store/people.ts'
import { type Claim, isOpen } from '../core/claims/claim.ts'
import type { PostJob } from '../core/job.ts'
import { asksToStop, isConfirmation, isCourtesy } from '../core/language/commands/command.ts'
import { hasDecisionVerb } from '../core/language/commands/decision.ts'
import { wordsOf } from '../core/language/commands/words.ts'
import { type Meaning, understand } from '../core/language/understand.ts'
import type { Question } from '../core/posts/draft.ts'
import type { ReplyTarget } from '../core/posts/reply-target.ts'
import type { IncomingPost } from '../core/records/post.ts'
import { DAY } from '../core/time.ts'
import { isStaff } from '../library/accounts/staff.ts'
import type { Context } from '../library/context.ts'
import { scheduleOnShelf } from '../library/schedule.ts'
import { heldStamp } from '../library/stamps/issue.ts'
import { promptOf, takeAnswer } from './answer.ts'
import { isForBot, speaksOfReading } from './audience.ts'
import { claimBooks, stampOnBehalf } from './claiming.ts'
import { COMMANDS, forgetAuthor, optOut } from './commands.ts'
import { decide, decisionIn, tellWhoDecides } from './decide.ts'
import { withQuestion } from './saying/question.ts'
import { reply } from './saying/reply.ts'
import { openLists } from './saying/reports.ts'

/** A post, with what had to be looked up about it. */
export interface Heard extends PostJob {
  spot: ReplyTarget
  /** The reader in "stamp @reader Title". */
  beneficiary?: string
  /** It answers the librarian's own post about the challenge. */
  invited?: boolean
}

/** Does what a post asks: as a confirmation, a decision or an answer if it is one, and else by what it says. */
export function respond(ctx: Context, heard: Heard): void {
  const { post, spot } = heard
  const { db, lists } = ctx
  const meaning = understand(post.text, lists.catalogue)
  const prompt = promptOf(ctx, post)

  if (prompt?.context.confirmsForgetting) {
    const fresh = ctx.now() - prompt.createdAt < DAY
    if (isConfirmation(post.text)) return (fresh ? forgetAuthor : COMMANDS.forget)(ctx, spot)
    if (meaning.kind === 'not-a-claim') return say(ctx, spot, 'forget-cancelled', 'idle')
  }
  const subjects = claims.linkedTo(db, post.parent ?? '')
  const decision = decisionIn(ctx, post)
  const fromLibrarian = isStaff(ctx, post.author)
  if (decision && fromLibrarian && subjects.length > 0) return decide(ctx, post, spot, decision)
  const question = prompt?.context.question
  if (question && takeAnswer(ctx, heard, question, meaning)) return

  const forBot = isForBot(ctx, post, meaning, heard.invited ?? false)
  if (decision && !decision.hedged && meaning.kind !== 'claim') {
    // A tick is applause, unless it stands alone under a claim that is waiting.
    const worded = hasDecisionVerb(post.text)
    const misplaced = forBot && worded && (post.mentionsBot || fromLibrarian)
    if (misplaced && fromLibrarian) return decide(ctx, post, spot, decision)
    const meant = (claim: Claim): boolean =>
      worded
        ? isOpen(claim) || decision.action === 'revoke'
        : claim.state === 'queued' && wordsOf(post.text) === ''
    if (misplaced || subjects.some(meant)) return tellWhoDecides(ctx, spot)
  }
  if (!forBot || isSmallTalk(ctx, post, meaning, question)) return
  if (fromLibrarian && subjects.length > 0 && meaning.kind === 'not-a-claim') return
  people.update(db, post.author, { addressed: true })
  act(ctx, heard, meaning, prompt?.uri === post.parent ? question : undefined)
}

/** Gets no answer, and is no consent to being named. */
function isSmallTalk(
  ctx: Context,
  post: IncomingPost,
  meaning: Meaning,
  question: Question | undefined,
): boolean {
  const { text, mentionsBot } = post
  if (meaning.kind === 'unnamed')
    return (wordsOf(text) === '' && !mentionsBot) || (isCourtesy(text) && !speaksOfReading(text))
  if (meaning.kind === 'not-a-claim')
    return isCourtesy(text) || !(mentionsBot || (question && meaning.books.length === 0))
  if (meaning.kind !== 'claim' || meaning.sure.length > 0 || mentionsBot || asksToStop(text)) return false
  // Readers comparing notes under an announcement.
  return (
    post.mentions.length > 0 ||
    ctx.lists.entriesAt(meaning.unsure).every((entry) => heldStamp(ctx, post.author, entry))
  )
}

function act(
  ctx: Context,
  { post, spot, seenAt, beneficiary }: Heard,
  meaning: Meaning,
  question: Question | undefined,
): void {
  const { lists } = ctx
  const reader = post.author
  switch (meaning.kind) {
    case 'command': {
      const { command } = meaning
      if (command.name !== 'stamp') return COMMANDS[command.name](ctx, spot)
      return stampOnBehalf(ctx, spot, { reader: beneficiary, title: command.title, seenAt })
    }
    case 'claim': {
      // The reply then ends by confirming it.
      if (asksToStop(post.text)) optOut(ctx, reader, { welcomed: false })
      const books = { sure: lists.entriesAt(meaning.sure), unsure: lists.entriesAt(meaning.unsure) }
      return claimBooks(ctx, spot, { reader, origin: spot, claimedAt: seenAt }, books)
    }
    case 'unlisted':
      return void reply(ctx, spot, {
        lines: openLists(ctx, reader, [ctx.wording.say('unlisted')]),
        worth: 'idle',
      })
    case 'unnamed': {
      // "Done!" under "please log the book" is about that book.
      const own = claims.linkedTo(ctx.db, post.parent ?? '').filter((claim) => claim.reader === reader)
      const ids = own.filter((claim) => isOpen(claim) || claim.state === 'stamped').map(({ id }) => id)
      if (ids.length > 0) return scheduleOnShelf(ctx, reader, { kind: 'check', reader, claims: ids, spot })
      const otherwise = wordsOf(post.text) === '' ? 'help' : 'ask'
      return scheduleOnShelf(ctx, reader, { kind: 'offer', spot, claimedAt: seenAt, otherwise })
    }
    case 'not-a-claim':
      if (meaning.books.length > 0) return say(ctx, spot, 'not-yet', 'puzzled')
      if (!question) return say(ctx, spot, 'puzzled', 'puzzled')
      reply(ctx, spot, withQuestion(ctx, { lines: [], worth: 'puzzled' }, question, 'which-book'))
  }
}

function say(ctx: Context, spot: ReplyTarget, message: string, worth: 'idle' | 'puzzled'): void {
  reply(ctx, spot, { lines: [ctx.wording.say(message)], worth })
}
