import { compareBooks } from '../books/same-book.ts'
import type { ServedLists } from '../challenges/served-lists.ts'
import type { Slot } from '../challenges/slot.ts'
import type { Stamp } from './stamp.ts'

/**
 * The slot that a stamp's book record fits. A stamp keeps the slot that it was issued for: editing the record
 * into another book does not earn that one. A librarian's stamp settles a doubt about the author.
 */
function slotOfStamp(lists: ServedLists, stamp: Stamp): Slot | undefined {
  if (stamp.bookState !== 'present' || !lists.get(stamp.list)) return undefined
  const book = { title: stamp.bookTitle ?? '', authors: stamp.bookAuthors ?? '' }
  const issuedFor = lists.slot(stamp.slotId)
  if (issuedFor && compareBooks(book, issuedFor.book) !== 'different') return issuedFor
  const { slots, sure } = lists.accepting(book)
  const fitting = slots.filter((slot) => slot.list.uri === stamp.list)
  if (issuedFor) return fitting.find((slot) => slot === issuedFor)
  // Its slot has left the list, and a namesake by another author does not inherit it.
  if (stamp.slotId !== null && !sure) return undefined
  return fitting.length === 1 ? fitting[0] : undefined
}

export type StampRule = (stamp: Stamp) => { slot: Slot | undefined; sound: boolean }

/** The one rule of whether a stamp is good on these lists. It compares each spelling of a book only once. */
export function stampRule(lists: ServedLists): StampRule {
  const slots = new Map<string, Slot | undefined>()
  return (stamp) => {
    const key = JSON.stringify([
      stamp.list,
      stamp.slotId,
      stamp.bookState,
      stamp.bookTitle,
      stamp.bookAuthors,
    ])
    if (!slots.has(key)) slots.set(key, slotOfStamp(lists, stamp))
    const slot = slots.get(key)
    const inTime = slot !== undefined && (stamp.bookCreatedAt ?? 0) < slot.list.due
    return { slot, sound: inTime && slot.list.librarians.includes(stamp.issuer) }
  }
}
