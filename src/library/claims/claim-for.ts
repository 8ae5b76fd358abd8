import type { Book } from '../../core/books/book.ts'
import { hasPrompts, isOpenShape, promptOf } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { awaitsLibrarian, type Claim } from '../../core/claims/claim.ts'
import { quote } from '../../core/plain-text.ts'
import { bookSlug, slotWithSlug } from '../../core/posts/page-links.ts'
import { UserError } from '../../core/user-error.ts'
import type { Records } from '../context.ts'
import { approve } from '../decisions/decide.ts'
import { vouchedFor } from '../decisions/showing.ts'
import { isShutOut } from '../readers/shut-out.ts'
import { move } from './move.ts'
import { openClaim } from './open.ts'
import { pickFor } from './picks.ts'
import { entriesOf, holdersOf } from './prompts.ts'

interface Order {
  by: string
  reader: string
  list: ServedList
  book: Book
  prompt?: string
}

/** A librarian's claim for a reader, made with no post. It is approved at once, and its stamp still needs the reader's record. */
export function claimFor(ctx: Records, { by, reader, list, book, prompt }: Order): Claim {
  if (isShutOut(ctx, reader)) throw new UserError('This account is shut out. Let it in again first.')
  if (hasPrompts(list) && !promptOf(list.shape, prompt)) throw new UserError('Choose what the book is for.')
  const slot = isOpenShape(list)
    ? ctx.db.transaction(() => pickFor(ctx, list, reader, book))
    : slotWithSlug(list.slots, bookSlug(book))
  if (!slot) throw new UserError('The list no longer has that book.')
  return ctx.db.transaction(() => {
    const entries = entriesOf(ctx, reader, list)
    const same = entries.find((entry) => entry.slot === slot)
    const holder = prompt ? holdersOf(entries).get(prompt) : undefined
    if (same?.stamp) throw new UserError(`They have a stamp for ${quote(slot.book.title)} already.`)
    // The queue shows what there is to know about it, and this form does not.
    if (same?.claim && awaitsLibrarian(same.claim))
      throw new UserError(`They have claimed ${quote(slot.book.title)} already. Decide it in the queue.`)
    if (holder && holder !== same)
      throw new UserError(`They have ${quote(holder.slot.book.title)} there already. Choose another place.`)
    const opened = openClaim(ctx, slot, { reader, claimedAt: ctx.now(), prompt })
    const claim = move(ctx, opened, { kind: 'entered', enteredBy: by })
    approve(ctx, [vouchedFor(ctx, claim, { by, at: ctx.now() })], { by, via: 'web' })
    return claim
  })
}
