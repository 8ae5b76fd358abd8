import { picks } from '../../adapters/store/index.ts'
import type { Book } from '../../core/books/book.ts'
import { areOnePick, areOneWork, filingKeysOf } from '../../core/challenges/picks.ts'
import { isOpenShape } from '../../core/challenges/shape.ts'
import type { ServedList, Slot } from '../../core/challenges/slot.ts'
import { DAY } from '../../core/time.ts'
import type { Records, Uses } from '../context.ts'

/** As long as a question about it can be answered. */
export const PICK_KEPT = 3 * DAY
/** A claim that comes this late is still told that it is late, or is put to a librarian. */
const AFTERMATH = 14 * DAY

/** The open shapes that a claim made at that time is for. */
export function openShapesAt({ lists }: Uses<'lists'>, time: number): ServedList[] {
  const running = lists.open(time)
  const recent = running.length > 0 ? running : lists.open(time - AFTERMATH)
  return recent.filter(isOpenShape)
}

export function picksOf({ db, lists }: Uses<'db' | 'lists'>, reader: string, list: ServedList): Slot[] {
  return picks.ofReader(db, reader, list.uri).flatMap((id) => lists.slot(id) ?? [])
}

/** The reader's one slot for this book on an open shape, however they have spelled it before. */
export function pickFor(ctx: Records, list: ServedList, reader: string, { title, authors }: Book): Slot {
  const { db } = ctx
  const book = { title, authors }
  const own = picksOf(ctx, reader, list).find((slot) => areOnePick(slot.book, book))
  if (own) return own
  const pick = { ...book, list: list.uri, filingKey: filingKeysOf(book)[0] ?? '' }
  const id = picks.spelled(db, pick) ?? picks.add(db, { ...pick, work: workOf(ctx, book) })
  picks.keep(db, id, ctx.now() + PICK_KEPT)
  return ctx.lists.slot(id) as Slot
}

function workOf({ db }: Uses<'db'>, book: Book): number | null {
  const others = picks.sourceOf(db).filedUnder(filingKeysOf(book))
  const founders = Map.groupBy(others, ({ work }) => work).values()
  return founders.find(([first]) => first && areOneWork(book, first))?.[0]?.work ?? null
}

/** A listed book is picked as its list spells it, so a slip of the pen that is mended there is mended in its picks. */
export function followRespelling(ctx: Uses<'db'>, from: Book, to: Book): void {
  const [filingKey = ''] = filingKeysOf(to)
  if (filingKeysOf(from).includes(filingKey) || !areOneWork(from, to)) return
  picks.respell(ctx.db, from, { title: to.title, authors: to.authors, filingKey, work: workOf(ctx, to) })
}
