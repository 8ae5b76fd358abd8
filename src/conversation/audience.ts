import { claims, posts } from '../adapters/store/index.ts'
import { isFields, stringOf } from '../core/json.ts'
import { asksToStop, isCourtesy } from '../core/language/commands/command.ts'
import { CHALLENGE_WORDS, READING_WORDS } from '../core/language/commands/vocabulary.ts'
import { anywhere, wordsOf } from '../core/language/commands/words.ts'
import type { Meaning } from '../core/language/understand.ts'
import type { Question } from '../core/posts/draft.ts'
import type { IncomingPost } from '../core/records/post.ts'
import { repoOf } from '../core/records/uri.ts'
import type { Context, Uses } from '../library/context.ts'
import { heldStamp } from '../library/stamps/issue.ts'

const CHALLENGE = anywhere(CHALLENGE_WORDS)
const READING = anywhere(READING_WORDS)
/** A capital or a quotation mark in mid-sentence: "finished Middlemarch", unlike "finished my tax return". */
const NAMES_A_TITLE = /[\p{L}:] +(?!I\b)[\p{Lu}"“]/u

function speaksOfReading(text: string): boolean {
  return READING.test(wordsOf(text))
}

function isAboutChallenge(ctx: Uses<'lists'>, text: string): boolean {
  const words = wordsOf(text)
  const names = (title: string): boolean => title !== '' && ` ${words} `.includes(` ${title} `)
  return CHALLENGE.test(words) || ctx.lists.all().some((list) => names(wordsOf(list.title)))
}

/** Whether a post replies to one in which the librarian, on an account shared with the bot, speaks of the challenge. */
export async function answersInvitation(
  ctx: Context,
  { parent, mentionsBot }: IncomingPost,
): Promise<boolean> {
  const { bot, sharesAccount } = ctx.roles
  if (!sharesAccount || mentionsBot || !parent || repoOf(parent) !== bot || posts.get(ctx.db, parent))
    return false
  const record = (await ctx.repos.get(parent))?.value
  return isFields(record) && isAboutChallenge(ctx, stringOf(record.text))
}

/** On a librarian's own account most posts are for the person, and the bot stays out unless one is clearly its business. */
export function isForBot(
  ctx: Uses<'db' | 'lists' | 'roles'>,
  post: IncomingPost,
  meaning: Meaning,
  invited: boolean,
): boolean {
  const { bot, sharesAccount } = ctx.roles
  const toAccount = post.parent !== null && repoOf(post.parent) === bot
  if (!sharesAccount) return post.mentionsBot || toAccount
  const own = posts.get(ctx.db, post.parent ?? '')
  const command = meaning.kind === 'command' ? meaning.command.name : undefined
  if (post.author === bot) {
    if (post.mentionsBot || own?.addressee === bot) return command !== undefined || meaning.kind === 'claim'
    return own !== undefined && (command === 'queue' || command === 'stamp')
  }
  if (own) return true
  if (!post.mentionsBot) {
    const underOwnClaim = claims
      .linkedTo(ctx.db, post.parent ?? '')
      .some(({ reader }) => reader === post.author)
    return toAccount && (invited || underOwnClaim) && (command !== undefined || meaning.kind === 'claim')
  }
  if (command !== undefined || meaning.kind === 'claim' || isAboutChallenge(ctx, post.text)) return true
  if (meaning.kind === 'unlisted') return NAMES_A_TITLE.test(post.text)
  return meaning.kind === 'unnamed' && speaksOfReading(post.text)
}

/** Gets no answer, and is no consent to being named. */
export function isSmallTalk(
  ctx: Uses<'db' | 'lists'>,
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
    ctx.lists.slotsAt(meaning.unsure).every((slot) => heldStamp(ctx, post.author, slot))
  )
}
