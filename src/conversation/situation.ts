import { claims, type posts } from '../adapters/store/index.ts'
import { type Claim, isOpen } from '../core/claims/claim.ts'
import type { PostJob } from '../core/job.ts'
import { isConfirmation } from '../core/language/commands/command.ts'
import { type Decision, hasDecisionVerb } from '../core/language/commands/decision.ts'
import { wordsOf } from '../core/language/commands/words.ts'
import { type Meaning, understand } from '../core/language/understand.ts'
import type { ReplyTarget } from '../core/records/post.ts'
import { isStaff } from '../library/accounts/staff.ts'
import type { Local } from '../library/context.ts'
import { type Answer, answerIn, promptOf } from './answer.ts'
import { isForBot, isSmallTalk } from './audience.ts'
import { decisionIn } from './read-decision.ts'

/** A post, with what had to be looked up about it. */
export interface Heard extends PostJob {
  replyTo: ReplyTarget
  /** The reader in "stamp @reader Title". */
  beneficiary?: string
  /** It answers the librarian's own post about the challenge. */
  invited?: boolean
  /** Its author is muted, blocked or shut out. */
  unwelcome?: boolean
}

/** All that is known of a post before the bot does anything about it. */
export interface Situation extends Heard {
  meaning: Meaning
  decision: Decision | undefined
  /** The bot's post that it responds to. */
  prompt: posts.OwnPost | undefined
  answer: Answer | undefined
  /** The claims that the post above it makes or speaks of. */
  subjects: Claim[]
  fromLibrarian: boolean
  forBot: boolean
  smallTalk: boolean
}

export function situationOf(ctx: Local, heard: Heard): Situation {
  const { post } = heard
  const meaning = understand(post.text, ctx.lists.catalogue)
  const prompt = promptOf(ctx, post)
  const question = prompt?.context.question
  return {
    ...heard,
    meaning,
    prompt,
    decision: decisionIn(ctx, post),
    answer: question && answerIn(ctx, post, question, meaning),
    subjects: claims.linkedTo(ctx.db, post.parent ?? ''),
    fromLibrarian: isStaff(ctx, post.author),
    forBot: isForBot(ctx, post, meaning, heard.invited ?? false),
    smallTalk: isSmallTalk(ctx, post, meaning, question),
  }
}

type Test = (situation: Situation) => boolean

export const WHO = {
  anyone: (() => true) as Test,
  unwelcome: ({ unwelcome = false }) => unwelcome,
  librarian: ({ fromLibrarian }) => fromLibrarian,
} satisfies Record<string, Test>

export const WHAT = {
  anything: (() => true) as Test,
  'small talk': ({ smallTalk }) => smallTalk,
  '"yes"': ({ post }) => isConfirmation(post.text),
  'an answer': ({ answer }) => answer !== undefined,
  'a command': ({ meaning }) => meaning.kind === 'command',
  'a listed book': ({ meaning }) => meaning.kind === 'claim',
  'an unlisted book': ({ meaning }) => meaning.kind === 'unlisted',
  '"finished it"': ({ meaning }) => meaning.kind === 'unnamed',
  'no claim': ({ meaning }) => meaning.kind === 'not-a-claim',
  'any decision': ({ decision }) => decision !== undefined,
  'a plain decision': (situation) => isUnhedged(situation) && hasDecisionVerb(situation.post.text),
  'an awaited word': (situation) =>
    isUnhedged(situation) && situation.subjects.some((claim) => fits(situation, claim)),
} satisfies Record<string, Test>

export const WHERE = {
  anywhere: (() => true) as Test,
  'under "forget me?"': ({ prompt }) => prompt?.context.confirmsForgetting === true,
  'under a claim': ({ subjects }) => subjects.length > 0,
  'after a question': ({ prompt }) => prompt?.context.question !== undefined,
  'to the bot': ({ forBot }) => forBot,
  'mentioning the bot': ({ forBot, post }) => forBot && post.mentionsBot,
} satisfies Record<string, Test>

function isUnhedged({ decision, meaning }: Situation): boolean {
  return decision !== undefined && !decision.hedged && meaning.kind !== 'claim'
}

/** A tick is applause, unless it stands alone under a claim that is waiting. */
function fits({ post, decision }: Situation, claim: Claim): boolean {
  if (hasDecisionVerb(post.text)) return isOpen(claim) || decision?.action === 'revoke'
  return claim.state === 'queued' && wordsOf(post.text) === ''
}
