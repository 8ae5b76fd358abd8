import { AccountUnavailable } from '../atproto/errors.ts'
import { announce } from '../bonds/announce.ts'
import { followBook } from '../claims/book-event.ts'
import { check } from '../claims/check.ts'
import type { Context } from '../context.ts'
import { hear } from '../conversation/hear.ts'
import { offer } from '../conversation/offer.ts'
import { syncList, syncListsOf } from '../lists/sync.ts'
import { checkAccount, setActive } from '../readers/account.ts'
import { refreshHandles } from '../readers/naming.ts'
import { readStampedBooks } from '../stamps/stamped-books.ts'
import { syncStamp, syncStampsOf } from '../stamps/sync.ts'
import { type Commit, type Job, NOTHING } from './job.ts'

/** Those that only copy the network's state store it as they go, which is safe to do twice. */
export async function handle(ctx: Context, job: Job, age: number): Promise<Commit> {
  switch (job.kind) {
    case 'post':
      return hear(ctx, job, age)
    case 'check':
      return check(ctx, job, age)
    case 'offer':
      return offer(ctx, job)
    case 'book':
      return followBook(ctx, job)
    case 'account':
      return checkAccount(ctx, job)
    case 'announce':
      return announce(ctx)
    case 'list':
      return syncList(ctx, job.uri).then(() => NOTHING)
    case 'lists':
      return syncListsOf(ctx, job.librarian).then(() => NOTHING)
    case 'stamp':
      return syncStamp(ctx, job.uri).then(() => NOTHING)
    case 'history':
      await syncStampsOf(ctx, job.librarian)
      return refreshHandles(ctx, [job.librarian])
    case 'stamped-books':
      try {
        await readStampedBooks(
          ctx,
          job.reader,
          (stamp) => stamp.bookState === 'unread' || stamp.checkedAt < ctx.now() - age,
        )
        return NOTHING
      } catch (error) {
        if (error instanceof AccountUnavailable) return () => setActive(ctx, job.reader, false)
        throw error
      }
  }
}
