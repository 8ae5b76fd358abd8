import { type Draw, draw, type Entrant } from '../../core/challenges/draw.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../context.ts'
import { queueOf } from '../decisions/queue.ts'
import { mayName } from '../readers/naming.ts'
import { paperReadersOf } from '../readers/paper.ts'
import { participantsOf } from './totals.ts'

interface Holder extends Entrant {
  finished: boolean
  /** A paper reader's name. Their `stamps` are their books. */
  paper?: string
}

export interface PrizeDraw extends Draw<Holder & { mayBeNamed: boolean }> {
  /** Claims that are still with a librarian, and so did not count. */
  waiting: number
}

export function drawPrizes(
  ctx: Uses<'db' | 'lists' | 'policy'>,
  list: ServedList,
  rules: Parameters<typeof draw>[1] & { finishers?: boolean },
): PrizeDraw {
  if (rules.tickets === 'per-line' && list.shape.kind !== 'bingo')
    throw new UserError(
      'Only a bingo has lines. For this challenge, give one ticket to each reader, or one per book.',
    )
  const entrants: Holder[] = [
    ...participantsOf(ctx.db, list).map((one) => ({ ...one, finished: one.done >= one.goal })),
    ...paperReadersOf(ctx, list).flatMap(({ id, name, books, lines, finished }) =>
      name === null ? [] : { reader: `paper-${id}`, paper: name, stamps: books, lines, finished },
    ),
  ]
  const drawn = draw(
    entrants.filter(({ finished }) => finished || !rules.finishers),
    rules,
  )
  const winners = drawn.winners.map((winner) => ({
    ...winner,
    mayBeNamed: winner.paper === undefined && mayName(ctx, winner.reader, [list]),
  }))
  return { ...drawn, winners, waiting: queueOf(ctx, { list }).length }
}
