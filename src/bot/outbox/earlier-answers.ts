import { reasonOf, Unreachable } from '../../adapters/atproto/errors.ts'
import { claims, earlierAnswers, outbox, posts, state } from '../../adapters/store/index.ts'
import { type Fields, isFields, stringOf } from '../../core/json.ts'
import { SIGNATURE } from '../../core/records/post.ts'
import { POSTS } from '../../core/records/uri.ts'
import { instantOf } from '../../core/time.ts'
import type { Context, Uses } from '../../library/context.ts'
import { shownAt, tieToPost } from '../../library/decisions/showing.ts'

const MAX_PAGES = 200

/**
 * A database restored from a backup hears every post since then again, which brings its claims back. The bot's own
 * repository shows which of them have been answered already. On an ordinary start this stops at the first post.
 */
export async function findEarlierAnswers({ db, repos, roles, log }: Context): Promise<void> {
  const firstStart = state.get<number>(db, 'first-start')
  if (firstStart === undefined) return
  try {
    for await (const page of repos.pages(roles.bot, POSTS, { maxPages: MAX_PAGES })) {
      for (const { uri, value } of page) {
        const createdAt = instantOf(isFields(value) && value.createdAt) ?? 0
        if (posts.get(db, uri) || createdAt < firstStart) return
        if (!isFields(value) || value.via !== SIGNATURE || outbox.knows(db, uri)) continue
        earlierAnswers.add(db, { uri, parent: parentOf(value), opening: openingOf(value), createdAt })
      }
    }
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error
    log.warn({ reason: reasonOf(error) }, "the bot's own posts could not be read")
  }
}

/** Cancels a reply that adds nothing to an earlier answer, which then stands in for it. True if it did. */
export function yieldToEarlierAnswer(ctx: Uses<'db'>, { id, uri, record }: outbox.OutboxRow): boolean {
  const { db } = ctx
  const parent = record && parentOf(record)
  const own = parent && earlierAnswers.find(db, parent) ? posts.get(db, uri) : undefined
  if (!record || !parent || !own) return false
  const earlier = earlierAnswers.find(db, parent, own.purpose === 'useful' ? openingOf(record) : undefined)
  if (!earlier) return false
  db.transaction(() => {
    const linked = claims.linkedTo(db, uri)
    const shown = linked.map((claim) => shownAt(ctx, uri, claim))
    tieToPost(ctx, earlier, shown)
    const about = [...linked.map(({ reader }) => reader), ...(own.addressee ? [own.addressee] : [])]
    if (!posts.get(db, earlier)) posts.add(db, { ...own, uri: earlier }, about)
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
