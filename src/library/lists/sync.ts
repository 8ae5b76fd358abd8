import type { RepoRecord } from '../../adapters/atproto/repos.ts'
import { claims, lists } from '../../adapters/store/index.ts'
import { slotsAfterEdit } from '../../core/challenges/keep-slots.ts'
import { LIST_COLLECTIONS, readList } from '../../core/challenges/list.ts'
import type { ServedLists } from '../../core/challenges/served-lists.ts'
import { repoOf } from '../../core/records/uri.ts'
import { followRespelling } from '../claims/picks.ts'
import type { Context, Local, Uses } from '../context.ts'
import { recheckAll, scheduleRoutine } from '../schedule.ts'
import { reassessList } from '../stamps/assess.ts'
import { historyAfter, restoreClaims } from './edits.ts'

/** Lists can be large, so a page holds few. */
const LISTING = { pageSize: 8, maxPages: 1000 }

/** When the reading of each list's stored version began. A slower, older reading must not undo it. */
const readAt = new WeakMap<ServedLists, Map<string, number>>()

/** Takes up what the database holds, which another process may have changed. */
export function reloadLists(ctx: Uses<'db' | 'lists'>): void {
  ctx.lists.load(lists.all(ctx.db))
}

/** Events about a list are only hints: its own PDS says what it holds now. */
export async function syncList(ctx: Context, uri: string): Promise<void> {
  const startedAt = performance.now()
  apply(ctx, new Map([[uri, await ctx.repos.get(uri)]]), startedAt)
}

export async function syncListsOf(ctx: Context, librarian: string): Promise<void> {
  const startedAt = performance.now()
  const known = [...ctx.lists.cids().keys()].filter((uri) => repoOf(uri) === librarian)
  const found = new Map<string, RepoRecord | undefined>(known.map((uri) => [uri, undefined]))
  for (const collection of LIST_COLLECTIONS) {
    for await (const page of ctx.repos.pages(librarian, collection, LISTING)) {
      for (const record of page) found.set(record.uri, record)
    }
  }
  apply(ctx, found, startedAt)
}

function apply(ctx: Context, found: Map<string, RepoRecord | undefined>, startedAt: number): void {
  const times = readAt.get(ctx.lists) ?? new Map<string, number>()
  readAt.set(ctx.lists, times)
  const newer = [...found].filter(([uri]) => startedAt > (times.get(uri) ?? 0))
  const changed = newer.filter(([uri, record]) => ctx.lists.cids().get(uri) !== record?.cid)
  if (changed.length > 0) change(ctx, changed)
  for (const [uri] of newer) times.set(uri, startedAt)
}

function change(ctx: Context, changed: [string, RepoRecord | undefined][]): void {
  try {
    ctx.db.transaction(() => {
      const before = new Map(changed.map(([uri]) => [uri, ctx.lists.get(uri)]))
      for (const [uri, record] of changed) store(ctx, uri, record)
      reloadLists(ctx)
      for (const [uri, was] of before) restoreClaims(ctx, uri, was)
      followUp(ctx, [...before.keys()])
    })
  } catch (error) {
    reloadLists(ctx)
    throw error
  }
}

function store(ctx: Local, uri: string, record: RepoRecord | undefined): void {
  const history = historyAfter(ctx, uri, record?.value)
  lists.save(ctx.db, { uri, ...history, ...(record && { cid: record.cid, record: record.value }) })
  if (!record) {
    ctx.log.info({ list: uri }, 'a list was deleted')
    return lists.clearPositions(ctx.db, uri)
  }
  const list = readList(uri, record.value, ctx.settings.timeZone)
  if ('problem' in list) return ctx.log.warn({ list: uri }, `a list cannot be read: ${list.problem}`)
  const before = new Map(lists.slots(ctx.db, uri).map((slot) => [slot.id, slot]))
  for (const slot of slotsAfterEdit([...before.values()], list, lists.nextSlotId(ctx.db))) {
    lists.saveSlot(ctx.db, slot)
    const was = before.get(slot.id)
    if (was && was.title !== slot.title) followRespelling(ctx, was, slot)
  }
  ctx.log.info({ list: uri, books: list.books.length }, 'loaded a list')
}

function followUp(ctx: Context, uris: string[]): void {
  for (const uri of uris) reassessList(ctx, uri)
  // A new librarian may come with stamps that were issued before.
  for (const librarian of new Set(uris.flatMap((uri) => ctx.lists.get(uri)?.librarians ?? []))) {
    if (!ctx.stampsLoadedFrom.has(librarian)) scheduleRoutine(ctx, { kind: 'history', librarian })
  }
  const affected = claims
    .allOpen(ctx.db)
    .filter((claim) => uris.includes(lists.slot(ctx.db, claim.slotId)?.list ?? ''))
  recheckAll(ctx, affected)
}
