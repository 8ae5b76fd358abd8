import { sightings } from '../../adapters/store/index.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import type { Context } from '../context.ts'
import { slotsHandedIn } from '../readers/progress.ts'
import { readShelf } from '../readers/shelf.ts'
import { heldStamp } from '../stamps/issue.ts'
import { readStampedBooks } from '../stamps/stamped-books.ts'

/**
 * What a reader who names no book may mean: listed books that they have finished and not yet handed in.
 * Reads the shelf. What it returns runs in the job's transaction.
 */
export async function findCandidates(ctx: Context, reader: string): Promise<() => Slot[]> {
  const { db, lists } = ctx
  const shelf = await readShelf(ctx, reader)
  await readStampedBooks(ctx, reader, (stamp) => stamp.bookState === 'unread')
  return () => {
    for (const book of shelf) sightings.note(db, reader, book, ctx.now())
    const handedIn = slotsHandedIn(ctx, reader)
    return shelf
      .filter((book) => book.finishes.length > 0)
      .sort((a, b) => (b.createdAt ?? 0) - (a.createdAt ?? 0))
      .flatMap((book) => lists.accepting(book).slots.filter(({ list }) => (book.createdAt ?? 0) < list.due))
      .filter((slot) => !handedIn.has(slot.id) && !heldStamp(ctx, reader, slot))
  }
}
