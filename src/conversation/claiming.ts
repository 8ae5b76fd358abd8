import * as claims from '../adapters/store/claims.ts'
import { readTitle } from '../core/language/understanding/read-claim.ts'
import type { Question } from '../core/posts/draft.ts'
import type { ReplyTarget } from '../core/posts/reply-target.ts'
import { openClaim } from '../library/claims/open.ts'
import type { Context } from '../library/context.ts'
import { approve } from '../library/decisions/decide.ts'
import type { Entry } from '../library/lists/served-lists.ts'
import { scheduleOnShelf } from '../library/schedule.ts'
import { tellWhoDecides } from './decide.ts'
import { withQuestion } from './saying/question.ts'
import { reply } from './saying/reply.ts'
import { openLists } from './saying/reports.ts'

export type Claimant = Omit<Question, 'choices'>

/** Opens claims for the `sure` entries, asks about the `unsure`, and answers both at `spot` in one reply. */
export function claimBooks(
  ctx: Context,
  spot: ReplyTarget,
  claimant: Claimant,
  books: { sure: Entry[]; unsure: Entry[] },
): void {
  const { reader, origin, claimedAt } = claimant
  const onBehalf = origin.author !== reader
  const allowed = (entry: Entry): boolean => !onBehalf || entry.list.librarians.includes(origin.author)
  const sure = [...new Set(books.sure.flatMap((entry) => ctx.lists.sameBook(entry)))].filter(allowed)
  const choices = ctx.lists.distinct(books.unsure.filter(allowed)).map(({ id }) => id)
  const question = choices.length > 0 ? { reader, origin, claimedAt, choices } : undefined
  if (sure.length === 0) {
    if (!question) return tellWhoDecides(ctx, spot)
    return void reply(
      ctx,
      spot,
      withQuestion(ctx, { lines: [], worth: 'idle', about: [reader] }, question, 'which-book'),
    )
  }

  // A librarian's word is for the challenge now running, not for every past list that had the book.
  const isCurrent = (entry: Entry): boolean => ctx.now() < entry.list.due
  const superseded = (entry: Entry): boolean =>
    !isCurrent(entry) && ctx.lists.sameBook(entry).filter(allowed).some(isCurrent)
  const entries = onBehalf ? sure.filter((entry) => !superseded(entry)) : sure
  const ids = entries.map((entry) => openClaim(ctx, entry, { reader, claimedAt, post: origin }).id)
  for (const id of ids) claims.link(ctx.db, spot.uri, id)
  if (onBehalf) {
    const results = approve(ctx, ids, { by: origin.author, via: origin.uri, spot })
    if (results.some(({ refusal }) => !refusal)) return
  }
  scheduleOnShelf(ctx, reader, { kind: 'check', reader, claims: ids, spot, question })
}

/** "stamp @reader Title". `reader` is undefined when the handle is nobody's. */
export function stampOnBehalf(
  ctx: Context,
  spot: ReplyTarget,
  order: { reader: string | undefined; title: string; seenAt: number },
): void {
  const { lists, wording } = ctx
  const { reader, title, seenAt } = order
  if (!lists.isLibrarian(spot.author)) return tellWhoDecides(ctx, spot)
  if (!reader || !title || /(^|\s)@[\w-]+\./.test(title))
    return void reply(ctx, spot, { lines: [wording.say('stamp-how')], worth: 'idle' })
  const readings = [title, title.replace(/^for\s+/i, '')].map((text) => readTitle(text, lists.catalogue))
  const found =
    readings.find(({ sure }) => sure.length > 0) ?? readings.find(({ unsure }) => unsure.length > 0)
  if (!found)
    return void reply(ctx, spot, {
      lines: openLists(ctx, spot.author, [wording.say('unlisted')]),
      worth: 'idle',
    })
  const books = {
    sure: lists.entriesAt(found.sure),
    unsure: found.sure.length > 0 ? [] : lists.entriesAt(found.unsure),
  }
  claimBooks(ctx, spot, { reader, origin: spot, claimedAt: seenAt }, books)
}
