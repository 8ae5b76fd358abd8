import { claims } from '../../adapters/store/index.ts'
import { onePerWork, type Slot } from '../../core/challenges/slot.ts'
import { shownInBrief } from '../../core/claims/shown.ts'
import type { Question } from '../../core/posts/draft.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import type { Records } from '../context.ts'
import { approve } from '../decisions/decide.ts'
import { scheduleOnShelf } from '../schedule.ts'
import { openClaim } from './open.ts'

export type Claimant = Omit<Question, 'choices'>

/** `checking`: the answer, with any question, follows as news once the shelf has been read. */
export type Claimed = { kind: 'checking' | 'not-librarian' } | { kind: 'unsure'; question: Question }

/** Claims the `sure` books on every list that has them. A librarian may claim for a reader, which also approves. */
export function claimBooks(
  ctx: Records,
  replyTo: ReplyTarget,
  { reader, origin, claimedAt }: Claimant,
  books: { sure: Slot[]; unsure: Slot[] },
): Claimed {
  const onBehalf = origin.author !== reader
  const allowed = ({ list }: Slot): boolean => !onBehalf || list.librarians.includes(origin.author)
  const sure = [...new Set(books.sure.flatMap(({ work }) => work.slots))].filter(allowed)
  const choices = onePerWork(books.unsure.filter(allowed)).map(({ id }) => id)
  const question = choices.length > 0 ? { reader, origin, claimedAt, choices } : undefined
  if (sure.length === 0) return question ? { kind: 'unsure', question } : { kind: 'not-librarian' }

  // A librarian's word is for the challenge now running, not for every past list that had the book.
  const isCurrent = ({ list }: Slot): boolean => ctx.now() < list.due
  const superseded = (slot: Slot): boolean =>
    !isCurrent(slot) && slot.work.slots.filter(allowed).some(isCurrent)
  const slots = onBehalf ? sure.filter((slot) => !superseded(slot)) : sure
  const opened = slots.map((slot) => openClaim(ctx, slot, { reader, claimedAt, post: origin }))
  for (const { id } of opened) claims.link(ctx.db, replyTo.uri, id)
  const ruling = { by: origin.author, via: origin.uri, replyTo }
  const approved = onBehalf && approve(ctx, opened.map(shownInBrief), ruling).some(({ refusal }) => !refusal)
  if (!approved)
    scheduleOnShelf(ctx, reader, {
      kind: 'check',
      reader,
      claims: opened.map(({ id }) => id),
      replyTo,
      question,
    })
  return { kind: 'checking' }
}
