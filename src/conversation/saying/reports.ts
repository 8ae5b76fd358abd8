import * as claims from '../../adapters/store/claims.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { mostThatFit } from '../../core/posts/layout.ts'
import type { Line } from '../../core/posts/line.ts'
import { countReaders, stampsOfWilling } from '../../library/bonds/bonds.ts'
import type { Context } from '../../library/context.ts'
import { describeReader, mayName } from '../../library/readers/naming.ts'
import { type Progress, progressOn } from '../../library/readers/progress.ts'
import { welcome } from './reply.ts'

const MOST_NAMES = 3
const MOST_TITLES = 12

/** As many items as one reply to `reader` holds, then a count of the rest. */
function listing<Item>(
  ctx: Context,
  reader: string,
  head: Line[],
  items: Item[],
  lineOf: (item: Item) => Line,
): Line[] {
  const lines = items.slice(0, 25).map(lineOf)
  const render = (shown: number): Line[] => [
    ...head,
    ...lines.slice(0, shown),
    ...(shown < items.length ? [ctx.wording.say('and-more', { count: items.length - shown })] : []),
  ]
  const ending = welcome(ctx, reader)
  return render(mostThatFit(lines.length, (shown) => [...render(shown), ...ending]))
}

/** `lead` comes first, in the same post. */
export function openLists(ctx: Context, reader: string, lead: Line[] = []): Line[] {
  const { wording } = ctx
  const open = ctx.lists.open(ctx.now())
  if (open.length === 0) return [...lead, wording.say('lists-none')]
  return listing(ctx, reader, [...lead, wording.say('lists-heading')], open, (list) =>
    wording.say('lists-item', { list: list.title, count: list.entries.length, due: wording.due(list.due) }),
  )
}

export function progressReport(ctx: Context, reader: string): Line[] {
  const { wording } = ctx
  const open = ctx.lists.open(ctx.now())
  const lastClosed = ctx.lists
    .all()
    .filter((list) => !open.includes(list))
    .toReversed()
  const all = [...open, ...lastClosed].map((list) => progressOn(ctx, reader, list))
  const begun = all.filter(({ done }) => done.length > 0)
  const shown = [
    ...new Set([...begun, ...all].filter(({ list }) => open.includes(list))),
    ...begun.filter(({ list }) => !open.includes(list)),
  ]
  if (shown.length === 0) return [wording.say('lists-none')]

  const pending = claims.openOf(ctx.db, reader).flatMap((claim) => {
    const entry = ctx.lists.entry(claim.entryId)
    return entry && open.includes(entry.list) ? [{ entry, waitsForRecord: claim.state === 'waiting' }] : []
  })
  const some = (books: { title: string }[], most: number): Line => {
    const titles = books.slice(0, most).map((book) => wording.titles([book]))
    return wording.series(
      books.length > most ? [...titles, wording.say('more', { count: books.length - most })] : titles,
    )
  }
  const summary = ({ list, done }: Progress): Line =>
    wording.say(open.includes(list) ? 'progress' : 'progress-closed', {
      list: list.title,
      done: done.length,
      total: list.entries.length,
      due: wording.due(list.due),
    })
  const [first] = shown as [Progress]
  const details = (most: number): Line[] => {
    const claimed = pending.filter(({ entry }) => entry.list === first.list)
    const groups = {
      'progress-done': first.done,
      'progress-queued': claimed.filter((claim) => !claim.waitsForRecord).map(({ entry }) => entry),
      'progress-unlogged': claimed.filter((claim) => claim.waitsForRecord).map(({ entry }) => entry),
      'progress-left': open.includes(first.list)
        ? first.left.filter((entry) => !claimed.some((claim) => claim.entry === entry))
        : [],
    }
    return Object.entries(groups).flatMap(([key, books]) =>
      books.length > 0 ? [wording.say(key, { titles: some(books, most) })] : [],
    )
  }
  const others = shown.slice(1, 4).map(summary)
  const beyond = shown.length > 4 ? [wording.say('and-more', { count: shown.length - 4 })] : []
  const render = (most: number): Line[] => [
    summary(first),
    ...(most > 0 ? details(most) : []),
    ...others,
    ...beyond,
  ]
  const ending = welcome(ctx, reader)
  return render(mostThatFit(MOST_TITLES, (most) => [...render(most), ...ending], 0))
}

/** Names others without tagging them: they did not ask. */
export function bondsReport(ctx: Context, reader: string): Line[] {
  const { wording, lists } = ctx
  const held = stamps
    .ofReader(ctx.db, reader)
    .filter((stamp) => stamp.valid)
    .toReversed()
  const books = lists.distinct(held.flatMap((stamp) => lists.entry(stamp.entryId) ?? []))
  const shared = books
    .map((entry) => ({ entry, others: countReaders(ctx, entry) - 1 }))
    .filter(({ others }) => others > 0)
  if (shared.length === 0) return [wording.say('bonds-none')]
  return listing(ctx, reader, [wording.say('bonds-heading')], shared, ({ entry, others }) => {
    const willing = stampsOfWilling(ctx, entry, { limit: 50 }).flatMap((stamp) => {
      const list = lists.get(stamp.list)
      return list && stamp.reader !== reader && mayName(ctx, stamp.reader, [list])
        ? [[stamp.reader, list] as const]
        : []
    })
    const names = [...new Map(willing)]
      .slice(0, MOST_NAMES)
      .map(([did, list]) => describeReader(ctx, did, list))
    const unnamed = others - names.length
    const counted =
      unnamed > 0 ? [wording.say(names.length > 0 ? 'others' : 'other-readers', { count: unnamed })] : []
    return wording.say('bonds-item', {
      title: wording.titles([entry]),
      readers: wording.series([...names, ...counted]),
    })
  })
}
