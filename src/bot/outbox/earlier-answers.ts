import { reasonOf, Unreachable } from '../../adapters/atproto/errors.ts'
import { claims, earlierAnswers, outbox, posts, state } from '../../adapters/store/index.ts'
import { shownByName } from '../../core/claims/shown.ts'
import { type Fields, isFields, itemsOf, stringOf } from '../../core/json.ts'
import { textOf } from '../../core/posts/line.ts'
import { SIGNATURE } from '../../core/records/post.ts'
import { isRecordUri, POSTS, repoOf } from '../../core/records/uri.ts'
import { instantOf } from '../../core/time.ts'
import type { Context, Uses } from '../../library/context.ts'
import { noteStampedSinceBackup } from '../../library/decisions/overruled.ts'
import { shownAt, tieToPost } from '../../library/decisions/showing.ts'
import { forget, forgottenSince } from '../../library/readers/forget.ts'

const MAX_PAGES = 200

/**
 * A database restored from a backup hears every post since then again, which brings its claims back. The bot's own
 * repository shows which of them have been answered already. On an ordinary start this stops at the first post.
 */
export async function findEarlierAnswers(ctx: Context): Promise<void> {
  const { db, repos, roles, log } = ctx
  const firstStart = state.get<number>(db, 'first-start')
  if (firstStart === undefined) return
  try {
    for await (const page of repos.pages(roles.bot, POSTS, { maxPages: MAX_PAGES })) {
      for (const { uri, value } of page) {
        const createdAt = instantOf(isFields(value) && value.createdAt) ?? 0
        if (posts.get(db, uri) || createdAt < firstStart) return
        if (!isFields(value) || value.via !== SIGNATURE || outbox.knows(db, uri)) continue
        earlierAnswers.add(db, {
          uri,
          parent: parentOf(value),
          opening: openingOf(value),
          text: stringOf(value.text),
          createdAt,
        })
        for (const carried of itemsOf(value.stamped)) noteStampedSinceBackup(ctx, stringOf(carried))
        if (isFarewell(ctx, value)) forgetAgain(ctx, parentOf(value), createdAt)
      }
    }
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error
    log.warn({ reason: reasonOf(error) }, "the bot's own posts could not be read")
  }
}

/** Under schema 3 it had no field, and is known by its words. */
function isFarewell(ctx: Uses<'wording'>, post: Fields): boolean {
  return post.farewell === true || openingOf(post) === textOf(ctx.wording.say('forgotten'))
}

/** The backup is from before this reader was forgotten. */
function forgetAgain(ctx: Context, confirmation: string, at: number): void {
  if (!isRecordUri(confirmation) || forgottenSince(ctx, repoOf(confirmation), at)) return
  ctx.db.transaction(() => forget(ctx, repoOf(confirmation), at))
}

/** Cancels a reply that adds nothing to an earlier answer, which then stands in for it. True if it did. */
export function yieldToEarlierAnswer(ctx: Uses<'db'>, { id, uri, record }: outbox.OutboxRow): boolean {
  const { db } = ctx
  const parent = record && parentOf(record)
  const own = parent && earlierAnswers.find(db, parent) ? posts.get(db, uri) : undefined
  if (!record || !parent || !own) return false
  const isNews = own.purpose === 'useful' || own.purpose === 'progress'
  const earlier = earlierAnswers.find(db, parent, isNews ? openingOf(record) : undefined)
  if (!earlier) return false
  db.transaction(() => {
    const linked = claims.linkedTo(db, uri)
    // The earlier post may have shown other doubts, and a list may have had other claims under its numbers.
    const alike = earlierAnswers.says(db, earlier, stringOf(record.text))
    const shown = linked.map((claim) => (alike ? shownAt(ctx, uri, claim) : undefined) ?? shownByName(claim))
    if (!own.context.numbered) tieToPost(ctx, earlier, shown)
    const about = [...linked.map(({ reader }) => reader), ...(own.addressee ? [own.addressee] : [])]
    if (!posts.get(db, earlier))
      posts.add(db, { ...own, uri: earlier, context: { ...own.context, numbered: undefined } }, about)
    for (const unsaid of outbox.abandon(db, id)) posts.remove(db, unsaid)
  })
  return true
}

function parentOf({ reply }: Fields): string {
  return stringOf(isFields(reply) && isFields(reply.parent) && reply.parent.uri)
}

function openingOf({ text }: Fields): string {
  return stringOf(text).split('\n', 1).join('')
}
