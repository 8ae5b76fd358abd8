import { setTimeout as sleep } from 'node:timers/promises'
import { createLogger } from '../adapters/log.ts'
import { readSetup, type Setup } from '../adapters/settings/setup.ts'
import { type Db, openDatabase } from '../adapters/store/database.ts'
import { borrowLock, botIsRunning } from '../adapters/store/lock.ts'
import { openContext } from '../bot/open-context.ts'
import { SECOND } from '../core/time.ts'
import type { Context, Uses } from '../library/context.ts'
import { reloadLists } from '../library/lists/sync.ts'
import { withProgress } from './output.ts'

/** How long a command waits with nothing moving. What is stored is done later in any case. */
const PATIENCE = 20 * SECOND

/** A command tells of trouble in its own words, so the log shows only when somebody asks for its detail. */
export function commandContext(setup: Setup, db: Db): Promise<Context> {
  const { logLevel } = setup.settings
  const log = createLogger(['debug', 'trace'].includes(logLevel) ? logLevel : 'silent', process.stderr)
  return openContext(setup, { db, log })
}

export async function withContext<Result>(work: (ctx: Context) => Result | Promise<Result>): Promise<Result> {
  const setup = readSetup()
  const db = openDatabase(setup.settings.dataDir)
  try {
    return await work(await withProgress('Looking up the accounts', () => commandContext(setup, db)))
  } finally {
    db.close()
  }
}

/** Runs `work` in the bot's place. False, with nothing done, when the bot is running. */
export async function inPlaceOfBot(
  ctx: Uses<'db' | 'lists' | 'settings'>,
  work: () => Promise<void>,
): Promise<boolean> {
  const release = borrowLock(ctx.settings.dataDir)
  if (!release) return false
  try {
    reloadLists(ctx)
    await work()
    return true
  } finally {
    release()
  }
}

/** For work that only copies the network's state. It takes no lock, so a bot can start meanwhile. False if one is running. */
export async function unlessBotRuns(
  ctx: Uses<'db' | 'lists' | 'settings'>,
  work: () => Promise<void>,
): Promise<boolean> {
  if (botIsRunning(ctx.settings.dataDir)) return false
  reloadLists(ctx)
  await work()
  return true
}

/** Waits until none of the stored work is `left`. The running bot does it; with no bot, this process does. */
export async function waitForWork(ctx: Context, label: string, left: () => number): Promise<void> {
  await withProgress(label, async (update) => {
    const total = left()
    let [fewest, movedAt] = [total, performance.now()]
    const waiting = (): boolean => {
      const count = left()
      if (count < fewest) [fewest, movedAt] = [count, performance.now()]
      if (total > 1) update(`${label}: ${total - fewest} of ${total}`)
      return count > 0 && performance.now() - movedAt < PATIENCE
    }
    // The lock is tried each time, since its holder may be another command that is about to end.
    while (!(await inPlaceOfBot(ctx, () => work(ctx, waiting))) && waiting()) await sleep(50)
  })
  reloadLists(ctx)
}

async function work(ctx: Context, waiting: () => boolean): Promise<void> {
  const { Workers } = await import('../bot/workers.ts')
  const cards = ctx.settings.publicUrl ? await import('../adapters/cards/draw-card.ts') : undefined
  const workers = new Workers(ctx, cards?.cardDrawer())
  workers.start()
  try {
    while (waiting()) await sleep(20)
    // The replies that follow from it.
    await Promise.race([workers.drain(), sleep(PATIENCE, undefined, { ref: false })])
  } finally {
    await workers.stop()
  }
}
