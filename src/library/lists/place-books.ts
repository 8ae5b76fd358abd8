import { claims, lists } from '../../adapters/store/index.ts'
import type { Book } from '../../core/books/book.ts'
import { Catalogue } from '../../core/books/catalogue.ts'
import { keptSlotIds } from '../../core/challenges/keep-slots.ts'
import { moveAll } from '../claims/move.ts'
import type { Uses } from '../context.ts'

/** Stores the books of a list. Open claims follow a book that was corrected, and closed ones come back with theirs. */
export function placeBooks(ctx: Uses<'db' | 'now'>, list: string, books: Book[]): void {
  const { db } = ctx
  const before = lists.slots(db, list)
  const kept = keptSlotIds(before, books)
  lists.clearPositions(db, list)
  books.forEach((book, position) => lists.place(db, { id: kept[position] ?? null, list, position, ...book }))
  if (before.length === 0) return

  const was = before.filter(({ position }) => position !== null)
  const [wasOn, isOn] = [new Set(was.map(({ id }) => id)), new Set(kept)]
  const added = lists.slots(db, list).filter(({ id, position }) => position !== null && !wasOn.has(id))
  for (const { id } of added) moveAll(ctx, claims.closedOn(db, id), { kind: 'slot-restored' })
  const catalogue = new Catalogue(added)
  for (const removed of was.filter(({ id }) => !isOn.has(id))) {
    const [successor, another] = catalogue.matchRecord(removed).books.map((index) => added[index])
    if (successor && !another)
      moveAll(ctx, claims.openOn(db, removed.id), { kind: 'slot-replaced', slotId: successor.id })
  }
}
