import { type Draw, draw, type Entrant } from '../../core/challenges/draw.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import type { Uses } from '../context.ts'
import { queueOf } from '../decisions/queue.ts'
import { mayName } from '../readers/naming.ts'
import { participantsOf } from './totals.ts'

export interface PrizeDraw extends Draw {
  winners: (Entrant & { mayBeNamed: boolean })[]
  /** Claims that are still with a librarian, and so did not count. */
  waiting: number
}

export function drawPrizes(
  ctx: Uses<'db' | 'lists' | 'policy'>,
  list: ServedList,
  rules: Parameters<typeof draw>[1],
): PrizeDraw {
  const drawn = draw(participantsOf(ctx.db, list), rules)
  const winners = drawn.winners.map((winner) => ({
    ...winner,
    mayBeNamed: mayName(ctx, winner.reader, [list]),
  }))
  return { ...drawn, winners, waiting: queueOf(ctx, { list }).length }
}
