import { setTimeout as sleep } from 'node:timers/promises'
import pLimit from 'p-limit'
import { Unreachable } from '../adapters/atproto/errors.ts'
import { backlog, marks, stamps } from '../adapters/store/index.ts'
import { loadLists } from '../bot/prepare.ts'
import type { ServedList } from '../core/challenges/slot.ts'
import { counted } from '../core/plain-text.ts'
import type { Stamp } from '../core/stamps/stamp.ts'
import { SECOND } from '../core/time.ts'
import type { Context, Uses } from '../library/context.ts'
import { reloadLists } from '../library/lists/sync.ts'
import { reviewStamps, setActive } from '../library/readers/account.ts'
import { refreshHandles } from '../library/readers/naming.ts'
import { syncStampsOf } from '../library/stamps/sync.ts'
import { note, withProgress } from './output.ts'
import { unlessBotRuns } from './session.ts'

const AT_ONCE = 12
const LOADING_PATIENCE = 30 * SECOND

/** A running bot keeps the lists current. Without one they are read from the network. */
export async function freshenLists(ctx: Context): Promise<void> {
  await withProgress('Reading the lists', async () => {
    const loaded = (): boolean =>
      ctx.roles.librarians.every((did) => marks.happened(ctx.db, `lists of ${did}`))
    const deadline = performance.now() + 10 * SECOND
    while (!(await unlessBotRuns(ctx, () => loadLists(ctx))) && !loaded()) {
      if (performance.now() > deadline) throw new Unreachable('the running bot has not loaded the lists yet')
      await sleep(100)
    }
    reloadLists(ctx)
  })
}

/**
 * Brings the stamps of `lists` up to date, and tells of any that could not be checked. It only reads:
 * working the outbox here would make a report or a draw post things.
 */
export async function freshenStamps(ctx: Context, lists: ServedList[], reader?: string): Promise<void> {
  const onLists = (): Stamp[] =>
    lists.flatMap(({ uri }) =>
      [...stamps.onList(ctx.db, uri)].filter((stamp) => (reader ?? stamp.reader) === stamp.reader),
    )
  const librarians = [...new Set(lists.flatMap((list) => list.librarians))]
  let unreached = 0
  const attempt = (reading: Promise<void>): Promise<void> =>
    reading.catch((error: unknown) => {
      if (!(error instanceof Unreachable)) throw error
      unreached++
    })

  await withProgress('Reading the stamps', async (update) => {
    const readHere = await unlessBotRuns(ctx, async () => {
      await Promise.all(librarians.map((did) => attempt(syncStampsOf(ctx, did))))
      const readers = [...new Set(onLists().map((stamp) => stamp.reader))]
      let done = 0
      await pLimit(AT_ONCE).map(readers, async (did) => {
        await attempt(readBooksOf(ctx, did, lists))
        update(`Checking readers' books: ${++done} of ${readers.length}`)
      })
    })
    if (readHere) return
    update('Waiting for the bot to read the stamps')
    const deadline = performance.now() + LOADING_PATIENCE
    while (backlog.isLoading(ctx.db) && performance.now() < deadline) await sleep(100)
  })

  const own = librarians.filter((did) => did === ctx.roles.bot || ctx.roles.librarians.includes(did))
  if (own.some((did) => !marks.happened(ctx.db, `stamps of ${did}`)))
    throw new Unreachable("the librarians' stamps have not been read yet")
  const unread = onLists().filter(({ bookState }) => bookState === 'unread').length
  if (unreached > 0)
    note(`${counted(unreached, 'account')} could not be reached, and what was last read stands.`)
  if (unread > 0)
    note(`Left out, because the book record could not be read yet: ${counted(unread, 'stamp')}.`)
}

export async function freshenHandles(ctx: Uses<'db' | 'now' | 'identities'>, dids: string[]): Promise<void> {
  await withProgress('Looking up names', async (update) => {
    let done = 0
    await pLimit(AT_ONCE).map(new Set(dids), async (did) => {
      ctx.db.transaction(await refreshHandles(ctx, [did]))
      update(`Looking up names: ${++done} of ${dids.length}`)
    })
  })
}

async function readBooksOf(ctx: Context, reader: string, lists: ServedList[]): Promise<void> {
  const served = await reviewStamps(ctx, reader, (stamp) => lists.some(({ uri }) => uri === stamp.list))
  if (served) ctx.db.transaction(() => setActive(ctx, reader, true))
}
