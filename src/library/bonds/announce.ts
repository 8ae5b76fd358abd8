import { inbox, stamps, validStamps } from '../../adapters/store/index.ts'
import type { Work } from '../../core/challenges/slot.ts'
import { type Commit, NOTHING } from '../../core/job.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Context, Uses } from '../context.ts'
import { mayName, refreshHandles } from '../readers/naming.ts'
import { countReaders, holding, stampsOfWilling } from './bonds.ts'

const MOST_NEWCOMERS = 20
const MOST_EARLIER = 3

export function scheduleAnnouncement(ctx: Uses<'db' | 'now'>): void {
  if (!validStamps.nextToAnnounce(ctx.db, ctx.now())) return
  inbox.add(ctx.db, { kind: 'announce' }, { key: 'announce', lane: 'announce', background: true }, ctx.now())
}

/** One post for one book, covering every stamp of it that is waiting. */
export async function announce(ctx: Context): Promise<Commit> {
  const due = validStamps.nextToAnnounce(ctx.db, ctx.now())
  if (!due) return NOTHING
  const before = ctx.lists.slot(due.slotId)
  const readers = before ? gather(ctx, before.work).candidates.map((stamp) => stamp.reader) : []
  const [saveHandles, standings] = await Promise.all([
    refreshHandles(ctx, readers),
    readers.length > 0 ? ctx.appView.standings(readers) : undefined,
  ])
  return () => {
    const slot = ctx.lists.slot(due.slotId)
    if (!slot) return stamps.update(ctx.db, due.uri, { announceAt: null })
    const { waiting, newcomers, candidates } = gather(
      ctx,
      slot.work,
      readers.length > 0 ? readers : undefined,
    )
    // Somebody who arrived during the look-up has not been checked for a block, so it is done again.
    if (candidates.some(({ reader }) => !readers.includes(reader))) return
    if (candidates.length === readers.length) saveHandles()
    for (const { uri } of waiting) stamps.update(ctx.db, uri, { announceAt: null })
    const named = candidates
      .filter(({ reader }) => (standings?.get(reader) ?? 'open') === 'open')
      .map((stamp) => ({ stamp, lists: holding(ctx, stamp.reader, slot.work).lists }))
    if (named.length > 0)
      ctx.tell({ kind: 'bonds', slot, readers: countReaders(ctx, slot.work), newcomers, named })
  }
}

/**
 * `candidates` are the stamps whose readers could be tagged. A reader is tagged once for a book, however many follow.
 * With `among`, earlier readers are not searched for again.
 */
function gather(
  ctx: Uses<'db' | 'lists' | 'policy'>,
  work: Work,
  among?: string[],
): { waiting: Stamp[]; newcomers: Stamp[]; candidates: Stamp[] } {
  const ofBook = (reader: string): Stamp[] => holding(ctx, reader, work).held
  const taggable = ({ reader }: Stamp): boolean => {
    const { held, lists } = holding(ctx, reader, work)
    return held.every((stamp) => !stamp.tagged) && mayName(ctx, reader, lists)
  }
  const onePerReader = (all: Stamp[]): Stamp[] => [
    ...new Map(all.map((stamp) => [stamp.reader, stamp])).values(),
  ]

  const waiting = validStamps.unannounced(ctx.db, work.slots)
  // The same book on a second list brings no new bond.
  const newcomers = waiting.filter(({ reader }) => ofBook(reader).every((stamp) => stamp.announceAt !== null))
  const [first] = newcomers
  if (!first || !validStamps.hasOtherReader(ctx.db, work.slots, first.reader))
    return { waiting, newcomers, candidates: [] }
  const earlier = (
    among?.flatMap(ofBook) ?? stampsOfWilling(ctx, work, { untagged: true, limit: waiting.length + 50 })
  ).filter((stamp) => stamp.announceAt === null)
  const candidates = onePerReader([
    ...newcomers.values().filter(taggable).take(MOST_NEWCOMERS),
    ...earlier.values().filter(taggable).take(MOST_EARLIER),
  ])
  return { waiting, newcomers, candidates }
}
