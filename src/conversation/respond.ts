import type { IncomingPost } from '../atproto/post.ts'
import { repoOf } from '../atproto/uri.ts'
import { isOpen } from '../claims/claim.ts'
import type { Context } from '../context.ts'
import type { PostJob } from '../inbox/job.ts'
import { scheduleOnShelf } from '../inbox/schedule.ts'
import { withQuestion } from '../posts/question.ts'
import { reply } from '../posts/reply.ts'
import type { Spot } from '../posts/spot.ts'
import * as claims from '../store/claims.ts'
import * as people from '../store/people.ts'
import * as posts from '../store/posts.ts'
import { DAY } from '../time.ts'
import { promptOf, takeAnswer } from './answer.ts'
import { claimBooks, stampOnBehalf } from './claiming.ts'
import { isConfirmation, isCourtesy } from './command.ts'
import { COMMANDS, forgetAuthor } from './commands.ts'
import { decide, decisionIn, tellWhoDecides } from './decide.ts'
import { openLists } from './reports.ts'
import { type Meaning, understand } from './understand.ts'

/**
 * `bot`: plainly meant for the bot. On a librarian's own account a post may be meant for the person instead:
 * `person` mentions them, and `chat` only replies to them. `none` is a reply under somebody's claim.
 */
type Audience = 'bot' | 'person' | 'chat' | 'none'

function audienceOf(ctx: Context, post: IncomingPost): Audience {
  const { bot, sharesAccount } = ctx.roles
  const toAccount = post.parent !== null && repoOf(post.parent) === bot
  if (!sharesAccount) return post.mentionsBot || toAccount ? 'bot' : 'none'
  const own = posts.get(ctx.db, post.parent ?? '')
  if (post.author === bot) return post.mentionsBot || own?.addressee === bot ? 'person' : 'none'
  return own ? 'bot' : post.mentionsBot ? 'person' : toAccount ? 'chat' : 'none'
}

/** Does what a post asks. `beneficiary` is the reader in "stamp @reader Title". */
export function respond(ctx: Context, { post, seenAt }: PostJob, spot: Spot, beneficiary?: string): void {
  const { db, lists } = ctx
  const audience = audienceOf(ctx, post)
  const meaning = understand(post.text, lists.catalogue)
  const prompt = promptOf(ctx, post)
  const question = prompt?.context.question
  const addressed = (): void => people.update(db, post.author, { addressed: true })

  if (prompt?.context.confirmsForgetting && ctx.now() - prompt.createdAt < DAY) {
    if (isConfirmation(post.text)) return forgetAuthor(ctx, spot)
    if (meaning.kind === 'not-a-claim')
      return void reply(ctx, spot, { lines: [ctx.wording.say('forget-cancelled')], worth: 'idle' })
  }
  const subjects = claims.linkedTo(db, post.parent ?? '')
  const decision = decisionIn(ctx, post)
  const fromLibrarian = lists.isLibrarian(post.author) || ctx.roles.librarians.includes(post.author)
  if (decision && fromLibrarian && subjects.length > 0) return decide(ctx, post, spot, decision)
  if (audience === 'bot') addressed()
  if (question && meaning.kind !== 'command' && takeAnswer(ctx, post, spot, question)) return
  if (decision && !decision.hedged && meaning.kind !== 'claim') {
    // A tick under a stamp is applause.
    const attempted = subjects.some((claim) => isOpen(claim) || decision.action === 'revoke')
    const misplaced = audience === 'bot' && /\p{L}/u.test(post.text) && (post.mentionsBot || fromLibrarian)
    if (fromLibrarian && misplaced) return decide(ctx, post, spot, decision)
    if (attempted || misplaced) return tellWhoDecides(ctx, spot)
  }

  if (audience === 'none' || !isForBot(audience, meaning)) return
  if (meaning.kind !== 'unnamed' || audience === 'bot') addressed()
  const reader = post.author
  switch (meaning.kind) {
    case 'command': {
      const { command } = meaning
      if (command.name !== 'stamp') return COMMANDS[command.name](ctx, spot)
      return stampOnBehalf(ctx, spot, { reader: beneficiary, title: command.title, seenAt })
    }
    case 'claim': {
      const books = { sure: lists.entriesAt(meaning.sure), unsure: lists.entriesAt(meaning.unsure) }
      return claimBooks(ctx, spot, { reader, origin: spot, claimedAt: seenAt }, books)
    }
    case 'unlisted':
      return void reply(ctx, spot, {
        lines: openLists(ctx, reader, [ctx.wording.say('unlisted')]),
        worth: 'idle',
      })
    case 'unnamed': {
      const bare = !/[\p{L}\p{N}]/u.test(post.text)
      if (bare && (!post.mentionsBot || isCourtesy(post.text))) return
      // "Done!" under "please log the book" is about that book.
      const own = subjects.filter(
        (claim) => claim.reader === reader && (isOpen(claim) || claim.state === 'stamped'),
      )
      if (own.length > 0)
        return scheduleOnShelf(ctx, reader, { kind: 'check', reader, claims: own.map(({ id }) => id), spot })
      const otherwise = audience !== 'bot' ? 'silence' : bare ? 'help' : 'ask'
      return scheduleOnShelf(ctx, reader, { kind: 'offer', spot, claimedAt: seenAt, otherwise })
    }
    case 'not-a-claim':
      if (isCourtesy(post.text)) return
      if (question && meaning.books.length === 0 && prompt.uri === post.parent) {
        return void reply(
          ctx,
          spot,
          withQuestion(ctx, { lines: [], worth: 'puzzled' }, question, 'which-book'),
        )
      }
      if (!post.mentionsBot) return
      if (fromLibrarian && subjects.length > 0) return
      reply(ctx, spot, {
        lines: [ctx.wording.say(meaning.books.length > 0 ? 'not-yet' : 'puzzled')],
        worth: 'puzzled',
      })
  }
}

/** The bot stays out of a person's conversations unless a post is clearly its business. */
function isForBot(audience: Audience, meaning: Meaning): boolean {
  if (audience === 'bot') return true
  if (meaning.kind === 'claim') return meaning.sure.length > 0 || audience === 'person'
  return audience === 'person' && (meaning.kind === 'command' || meaning.kind === 'unnamed')
}
