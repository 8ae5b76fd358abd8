import * as claims from '../adapters/store/claims.ts'
import * as sightings from '../adapters/store/sightings.ts'
import { type Commit, NOTHING, type OfferJob } from '../core/job.ts'
import type { Context } from '../library/context.ts'
import type { Entry } from '../library/lists/served-lists.ts'
import { progressOn } from '../library/readers/progress.ts'
import { readShelf } from '../library/readers/shelf.ts'
import { heldStamp } from '../library/stamps/issue.ts'
import { readStampedBooks } from '../library/stamps/stamped-books.ts'
import { withQuestion } from './saying/question.ts'
import { isCapped, reply } from './saying/reply.ts'
import { progressReport } from './saying/reports.ts'

/** "I finished it": offers the reader's finished, unstamped books that are on a list. */
export async function offer(ctx: Context, { spot, claimedAt, otherwise }: OfferJob): Promise<Commit> {
  const { db, lists, wording } = ctx
  const reader = spot.author
  if (isCapped(ctx, reader, 'idle')) return NOTHING
  const shelf = await readShelf(ctx, reader)
  await readStampedBooks(ctx, reader, (stamp) => stamp.bookState === 'unread')
  return () => {
    for (const book of shelf) sightings.note(db, reader, book, ctx.now())
    const pending = claims.openOf(db, reader).filter(({ state }) => state !== 'waiting')
    const unclaimed = (entry: Entry): boolean =>
      !pending.some(({ entryId }) => entryId === entry.id) && !heldStamp(ctx, reader, entry)
    const finished = shelf
      .filter((book) => book.finishes.length > 0)
      .sort((a, b) => (b.createdAt ?? 0) - (a.createdAt ?? 0))
      .flatMap((book) =>
        lists
          .entriesAt(lists.catalogue.matchRecord(book).books)
          .filter(({ list }) => (book.createdAt ?? 0) < list.due),
      )
      .filter(unclaimed)
    const ask = (entries: Entry[], heading: 'offer' | 'which-book'): void => {
      const question = {
        reader,
        origin: spot,
        claimedAt,
        choices: lists.distinct(entries).map(({ id }) => id),
      }
      reply(ctx, spot, withQuestion(ctx, { lines: [], worth: 'idle' }, question, heading))
    }

    if (finished.length > 0) return ask(finished, 'offer')
    if (otherwise === 'help') return void reply(ctx, spot, { lines: [wording.say('help')], worth: 'puzzled' })
    const unstamped = lists.open(ctx.now()).flatMap((list) => progressOn(ctx, reader, list).left)
    const left = unstamped.filter((entry) => !pending.some(({ entryId }) => entryId === entry.id))
    if (left.length > 0) ask(left, 'which-book')
    else reply(ctx, spot, { lines: progressReport(ctx, reader), worth: 'idle' })
  }
}
