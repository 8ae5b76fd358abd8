import * as inbox from '../../adapters/store/inbox.ts'
import { PRIORITY } from '../../adapters/store/outbox.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { bondPage } from '../../conversation/saying/pages.ts'
import { type Commit, NOTHING } from '../../core/job.ts'
import { mostThatFit } from '../../core/posts/layout.ts'
import type { Line } from '../../core/posts/line.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import type { Context } from '../context.ts'
import type { Entry } from '../lists/served-lists.ts'
import { publish } from '../posts/enqueue.ts'
import { mayName, refreshHandles, tag } from '../readers/naming.ts'
import { countReaders, hasOtherReader, nextToAnnounce, stampsOfWilling, unannounced } from './bonds.ts'

const MOST_NEWCOMERS = 20
const MOST_EARLIER = 3

export function scheduleAnnouncement(ctx: Context): void {
  if (!nextToAnnounce(ctx.db, ctx.now())) return
  inbox.add(ctx.db, { kind: 'announce' }, { key: 'announce', lane: 'announce', background: true }, ctx.now())
}

/** One post for one book, covering every stamp of it that is waiting. */
export async function announce(ctx: Context): Promise<Commit> {
  const due = nextToAnnounce(ctx.db, ctx.now())
  if (!due) return NOTHING
  const before = ctx.lists.entry(due.entryId)
  const readers = before ? gather(ctx, before).candidates.map((stamp) => stamp.reader) : []
  const [saveHandles, standings] = await Promise.all([
    refreshHandles(ctx, readers),
    readers.length > 0 ? ctx.appView.standings(readers) : undefined,
  ])
  return () => {
    const entry = ctx.lists.entry(due.entryId)
    if (!entry) return stamps.update(ctx.db, due.uri, { announceAt: null })
    const { waiting, newcomers, candidates } = gather(ctx, entry, readers.length > 0 ? readers : undefined)
    // Somebody who arrived during the look-up has not been checked for a block, so it is done again.
    if (candidates.some(({ reader }) => !readers.includes(reader))) return
    if (candidates.length === readers.length) saveHandles()
    for (const { uri } of waiting) stamps.update(ctx.db, uri, { announceAt: null })
    const named = candidates.filter(({ reader }) => (standings?.get(reader) ?? 'open') === 'open')
    if (named.length > 0) post(ctx, entry, newcomers, named)
  }
}

/**
 * `candidates` are the stamps whose readers could be tagged. A reader is tagged once for a book, however many follow.
 * With `among`, earlier readers are not searched for again.
 */
function gather(
  ctx: Context,
  entry: Entry,
  among?: string[],
): { waiting: Stamp[]; newcomers: Stamp[]; candidates: Stamp[] } {
  const book = ctx.lists.sameBook(entry)
  const ofBook = (reader: string): Stamp[] =>
    stamps
      .ofReader(ctx.db, reader)
      .filter((stamp) => stamp.valid && book.some(({ id }) => id === stamp.entryId))
  const taggable = ({ reader }: Stamp): boolean => {
    const held = ofBook(reader)
    return (
      held.every((stamp) => !stamp.tagged) &&
      mayName(
        ctx,
        reader,
        held.flatMap((stamp) => ctx.lists.get(stamp.list) ?? []),
      )
    )
  }
  const onePerReader = (all: Stamp[]): Stamp[] => [
    ...new Map(all.map((stamp) => [stamp.reader, stamp])).values(),
  ]

  const waiting = unannounced(ctx, entry)
  // The same book on a second list brings no new bond.
  const newcomers = waiting.filter(({ reader }) => ofBook(reader).every((stamp) => stamp.announceAt !== null))
  const [first] = newcomers
  if (!first || !hasOtherReader(ctx, entry, first.reader)) return { waiting, newcomers, candidates: [] }
  const earlier = (
    among?.flatMap(ofBook) ?? stampsOfWilling(ctx, entry, { untagged: true, limit: waiting.length + 50 })
  ).filter((stamp) => stamp.announceAt === null)
  const candidates = onePerReader([
    ...newcomers.values().filter(taggable).take(MOST_NEWCOMERS),
    ...earlier.values().filter(taggable).take(MOST_EARLIER),
  ])
  return { waiting, newcomers, candidates }
}

function post(ctx: Context, entry: Entry, newcomers: Stamp[], named: Stamp[]): void {
  const { wording } = ctx
  const total = countReaders(ctx, entry)
  const page = bondPage(ctx, entry, total)
  const render = (shown: number): Line[] => {
    const names = named.slice(0, shown).map(({ reader }) => tag(ctx, reader))
    const others = total > shown ? [wording.say('others', { count: total - shown })] : []
    return [
      wording.say('bond', { title: wording.titles([entry]), readers: wording.series([...names, ...others]) }),
      ...page.lines,
    ]
  }
  const shown = mostThatFit(named.length, render)
  const tagged = named.slice(0, shown).map(({ uri }) => uri)
  for (const uri of tagged) stamps.update(ctx.db, uri, { tagged: 1 })
  const context = { announces: { newcomers: newcomers.map(({ uri }) => uri), tagged } }
  publish(ctx, { lines: render(shown), context, page: page.card }, { priority: PRIORITY.announcement })
}
