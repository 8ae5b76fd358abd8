import { isDeepStrictEqual } from 'node:util'
import { claims, lists, stamps } from '../../adapters/store/index.ts'
import type { Book } from '../../core/books/book.ts'
import { slotsAfterEdit } from '../../core/challenges/keep-slots.ts'
import type { ReadingList } from '../../core/challenges/list.ts'
import { ServedLists } from '../../core/challenges/served-lists.ts'
import type { Fields } from '../../core/json.ts'
import { stampRule } from '../../core/stamps/validity.ts'
import type { Local } from '../context.ts'
import { signerFor } from '../stamps/signer.ts'
import { historyAfter } from './edits.ts'

/** What an edit would do that its author may not have in mind. */
export interface EditEffects {
  stampsLost: number
  /** Those whose books would be off the list. */
  claimsEnded: number
  closes: boolean
  canSign: boolean
  /** The books that would be taken for corrections of others. */
  corrections: { from: Book; to: Book }[]
  /** `config/` has rules under its new title, and they differ from those that it has now. */
  changesPolicy: boolean
}

/** Tries the edit on a copy of the lists, by the rules that will apply once it is saved. */
export function effectsOfEdit(ctx: Local, after: ReadingList, record: Fields): EditEffects {
  const slots = slotsAfterEdit(lists.slots(ctx.db, after.uri), after, lists.nextSlotId(ctx.db))
  const changes = { record, slots, ...historyAfter(ctx, after.uri, record) }
  const stored = lists.all(ctx.db).map((list) => (list.uri === after.uri ? { ...list, ...changes } : list))
  const edited = new ServedLists(ctx.lists.serving, stored)
  const rule = stampRule(edited)
  return {
    stampsLost: [...stamps.onList(ctx.db, after.uri).filter((stamp) => stamp.valid && !rule(stamp).sound)]
      .length,
    claimsEnded: claims.allOpen(ctx.db).filter(({ slotId }) => ctx.lists.slot(slotId) && !edited.slot(slotId))
      .length,
    closes: after.due <= ctx.now() && ctx.now() < (ctx.lists.get(after.uri)?.due ?? 0),
    corrections: (ctx.lists.get(after.uri)?.slots ?? []).flatMap(({ id, book }) => {
      const next = edited.slot(id)
      return next && !slots.some((slot) => slot.id === id && slot.position !== null)
        ? [{ from: book, to: next.book }]
        : []
    }),
    canSign: signerFor(ctx, after) !== undefined,
    changesPolicy: !isDeepStrictEqual(ctx.lists.get(after.uri)?.policy, edited.get(after.uri)?.policy),
  }
}
