import { people } from '../../adapters/store/index.ts'
import type { Tickets } from '../../core/challenges/draw.ts'
import { goalOf } from '../../core/challenges/shape.ts'
import { counted, quoted } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { drawPrizes } from '../../library/reports/prize-draw.ts'
import { chooseList } from '../choose-list.ts'
import { freshenHandles, freshenLists, freshenStamps } from '../freshen.ts'
import { note, numbered, show } from '../output.ts'
import { withContext } from '../session.ts'

export interface DrawOptions {
  winners: number
  minStamps: number
  finishers?: boolean
  tickets: Tickets
  seed?: string
  offline?: boolean
  json?: boolean
}

export function drawWinners(name: string | undefined, options: DrawOptions): Promise<void> {
  return withContext(async (ctx) => {
    if (options.seed?.trim() === '')
      throw new UserError('--seed is empty: give it any words or number, or leave it out.')
    if (!options.offline) await freshenLists(ctx)
    const list = chooseList(ctx.lists.all(), name)
    if (!options.offline) await freshenStamps(ctx, [list])
    const minStamps = options.finishers ? goalOf(list.shape, list.slots.length) : options.minStamps
    const {
      seed,
      eligible,
      tickets,
      waiting,
      winners: drawn,
    } = drawPrizes(ctx, list, { ...options, minStamps })
    const names = drawn.flatMap(({ reader, paper }) => (paper ? [] : reader))
    if (!options.offline) await freshenHandles(ctx, names)
    const winners = drawn.map(({ reader, paper, stamps, mayBeNamed }) => ({
      did: paper ? null : reader,
      handle: people.get(ctx.db, reader)?.handle ?? null,
      ...(paper && { paper }),
      stamps,
      mayBeNamed,
    }))
    const enough = `at least ${counted(minStamps, 'stamp')}${options.tickets === 'per-line' ? ' and a line' : ''} on ${quoted(list.title)}`
    show(options, { list: list.uri, title: list.title, seed, minStamps, eligible, tickets, winners }, () => {
      if (eligible === 0) return [`Nobody has ${enough}, so there is no winner.`]
      const lines = winners.map(
        ({ handle, did, paper, stamps, mayBeNamed }) =>
          `${paper ?? handle ?? did} (${paper ? `${counted(stamps, 'book')} on paper` : counted(stamps, 'stamp')}${mayBeNamed ? '' : '; ask before naming them in public'})`,
      )
      return [
        `Drawn from ${counted(eligible, 'reader')} with ${enough}${options.tickets === 'one' ? '' : `, and ${counted(tickets, 'ticket')} in all`}:`,
        ...numbered(lines),
        `Nothing was posted. To repeat this draw, use --seed ${/^[\w.-]+$/.test(seed) ? seed : quoted(seed)}${options.finishers ? ' --finishers' : minStamps > 1 ? ` --min-stamps ${minStamps}` : ''}${options.tickets === 'one' ? '' : ` --tickets ${options.tickets}`}`,
      ]
    })
    if (eligible > 0 && eligible < options.winners)
      note(
        `Only ${counted(eligible, 'reader is', 'readers are')} eligible, fewer than the ${options.winners} asked for.`,
      )
    if (ctx.now() < list.due) note('The list is still open, so a later draw may differ.')
    if (waiting > 0) note(`${counted(waiting, 'claim is', 'claims are')} still waiting, and did not count.`)
  })
}
