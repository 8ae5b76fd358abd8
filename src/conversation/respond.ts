import type { Context, Voice } from '../library/context.ts'
import { noteAddressed } from '../library/readers/wishes.ts'
import { claimNamed, claimUnnamed, sayUnlisted, takeAnswer } from './claiming.ts'
import { cancelForgetting, confirmForgetting, heedPrivacy, runCommand } from './commands.ts'
import { decide, tellWhoDecides } from './decide.ts'
import { withQuestion } from './saying/question.ts'
import { reply, say } from './saying/reply.ts'
import { type Heard, type Situation, situationOf, WHAT, WHERE, WHO } from './situation.ts'

type Action = (ctx: Context, situation: Situation) => unknown

// prettier-ignore
const TABLE: [keyof typeof WHO, keyof typeof WHAT, keyof typeof WHERE, Action][] = [
  ['anyone',    '"yes"',            'under "forget me?"', confirmForgetting],
  ['unwelcome', 'anything',         'anywhere',           heedPrivacy],
  ['anyone',    'no claim',         'under "forget me?"', cancelForgetting],
  ['librarian', 'any decision',     'under a claim',      decide],
  ['anyone',    'an answer',        'after a question',   takeAnswer],
  ['librarian', 'a plain decision', 'to the bot',         decide],
  ['anyone',    'a plain decision', 'mentioning the bot', refuseDecision],
  ['anyone',    'an awaited word',  'under a claim',      refuseDecision],
  ['anyone',    'small talk',       'to the bot',         staySilent],
  ['librarian', 'no claim',         'under a claim',      staySilent],
  ['anyone',    'a command',        'to the bot',         asAddressed(runCommand)],
  ['anyone',    'a listed book',    'to the bot',         asAddressed(claimNamed)],
  ['anyone',    'an unlisted book', 'to the bot',         asAddressed(sayUnlisted)],
  ['anyone',    '"finished it"',    'to the bot',         asAddressed(claimUnnamed)],
  ['anyone',    'no claim',         'to the bot',         asAddressed(sayPuzzled)],
]

/** Who said what, where: the first row that fits is carried out. With none, the post was not for the bot. */
export function respond(ctx: Context, heard: Heard): void {
  const situation = situationOf(ctx, heard)
  for (const [who, what, where, action] of TABLE)
    if (WHO[who](situation) && WHAT[what](situation) && WHERE[where](situation))
      return void action(ctx, situation)
}

function staySilent(): void {}

/** Only these posts count as speaking to the bot, which lets it name their author. */
function asAddressed(action: Action): Action {
  return (ctx, situation) => {
    noteAddressed(ctx, situation.post.author)
    action(ctx, situation)
  }
}

function refuseDecision(ctx: Voice, { replyTo }: Situation): void {
  tellWhoDecides(ctx, replyTo)
}

function sayPuzzled(ctx: Voice, { post, replyTo, meaning, prompt }: Situation): boolean {
  if (meaning.kind === 'not-a-claim' && meaning.books.length > 0)
    return say(ctx, replyTo, 'not-yet', 'puzzled')
  const question = prompt?.uri === post.parent ? prompt.context.question : undefined
  if (!question) return say(ctx, replyTo, 'puzzled', 'puzzled')
  return reply(ctx, replyTo, withQuestion(ctx, { lines: [], purpose: 'puzzled' }, question, 'which-book'))
}
