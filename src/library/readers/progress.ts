import { claims, stamps } from '../../adapters/store/index.ts'
import type { ServedList, Slot } from '../../core/challenges/slot.ts'
import { stands } from '../../core/stamps/stamp.ts'
import type { Uses } from '../context.ts'

export interface Progress {
  list: ServedList
  done: Slot[]
  left: Slot[]
}

export function progressOn({ db, lists }: Uses<'db' | 'lists'>, reader: string, list: ServedList): Progress {
  const held = stamps.ofReader(db, reader).filter(stands)
  const stamped = new Set(held.map((stamp) => lists.slot(stamp.slotId)))
  return {
    list,
    done: list.slots.filter((slot) => stamped.has(slot)),
    left: list.slots.filter((slot) => !stamped.has(slot)),
  }
}

/** By id: those whose claims wait for no more from the reader. */
export function slotsHandedIn(ctx: Uses<'db' | 'lists'>, reader: string): Set<number> {
  return new Set(
    claims
      .openOf(ctx.db, reader)
      .flatMap(({ state, slotId }) => (state === 'waiting' ? [] : (ctx.lists.slot(slotId)?.id ?? []))),
  )
}

export function leftToRead(ctx: Uses<'db' | 'lists'>, reader: string, list: ServedList): Slot[] {
  const handedIn = slotsHandedIn(ctx, reader)
  return progressOn(ctx, reader, list).left.filter(({ id }) => !handedIn.has(id))
}
