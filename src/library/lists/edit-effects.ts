import { isDeepStrictEqual } from 'node:util'
import { claims, lists, stamps } from '../../adapters/store/index.ts'
import type { Book } from '../../core/books/book.ts'
import { slotsAfterEdit } from '../../core/challenges/keep-slots.ts'
import type { ReadingList } from '../../core/challenges/list.ts'
import { ServedLists } from '../../core/challenges/served-lists.ts'
import type { Fields } from '../../core/json.ts'
import { bookLine } from '../../core/plain-text.ts'
import { stampRule } from '../../core/stamps/validity.ts'
import { DAY } from '../../core/time.ts'
import type { Local } from '../context.ts'
import { signerFor } from '../stamps/signer.ts'
import { historyAfter } from './edits.ts'

/** What an edit would do that its author may not have in mind. */
export interface EditEffects {
  stampsLost: number
  /** Some of those are lost because their signer would be off the list. */
  losesSigner: boolean
  stampsRegained: number
  /** Those whose books would be off the list. */
  claimsEnded: number
  closes: boolean
  daysLater: number
  canSign: boolean
  /** The books that would be taken for corrections of others. */
  corrections: { from: Book; to: Book }[]
  /** The books whose spelling alone would change. */
  respellings: { from: Book; to: Book }[]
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
  const was = ctx.lists.get(after.uri)
  const turning = [...stamps.onList(ctx.db, after.uri).filter((stamp) => !!stamp.valid !== rule(stamp).sound)]
  const lost = turning.filter(({ valid }) => valid)
  const ruleNow = stampRule(ctx.lists)
  const placed = new Map(slots.flatMap((slot) => (slot.position === null ? [] : [[slot.id, slot]])))
  return {
    stampsLost: lost.length,
    losesSigner: lost.some(({ issuer }) => !after.librarians.includes(issuer)),
    stampsRegained: turning.filter((stamp) => !stamp.valid && !ruleNow(stamp).sound).length,
    claimsEnded: claims.allOpen(ctx.db).filter(({ slotId }) => ctx.lists.slot(slotId) && !edited.slot(slotId))
      .length,
    closes: after.due <= ctx.now() && ctx.now() < (was?.due ?? 0),
    daysLater: Math.round((after.due - (was?.due ?? after.due)) / DAY),
    corrections: (was?.slots ?? []).flatMap(({ id, book }) => {
      const next = edited.slot(id)
      return next && !placed.has(id) ? [{ from: book, to: next.book }] : []
    }),
    respellings: (was?.slots ?? []).flatMap(({ id, book }) => {
      const next = placed.get(id)
      return next && bookLine(next) !== bookLine(book) ? [{ from: book, to: next }] : []
    }),
    canSign: signerFor(ctx, after) !== undefined,
    changesPolicy: !isDeepStrictEqual(was?.policy, edited.get(after.uri)?.policy),
  }
}
