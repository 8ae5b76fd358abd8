import { accountName } from '../../adapters/settings/settings.ts'
import { backlog, people } from '../../adapters/store/index.ts'
import { counted } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { refuseStaff } from '../../library/accounts/staff.ts'
import type { Context, Uses } from '../../library/context.ts'
import { forget } from '../../library/readers/forget.ts'
import { letIn, shutOut, shutOutAccounts } from '../../library/readers/shut-out.ts'
import { didOfAccount } from '../accounts.ts'
import { stillToDo } from '../decisions/outcome.ts'
import { freshenHandles, freshenLists, freshenStamps } from '../freshen.ts'
import { show } from '../output.ts'
import { confirmOrStop } from '../questions.ts'
import { waitForWork, withContext } from '../session.ts'

interface Options {
  yes?: boolean
  json?: boolean
}

export function erase(name: string, options: Options): Promise<void> {
  return withContext(async (ctx) => {
    const did = await readerCalled(ctx, name)
    const { db } = ctx
    // Their stamps may be on the network and not yet in a new database.
    await freshenStamps(ctx, ctx.lists.all(), did)
    const known = people.isKnown(db, did)
    if (known)
      await confirmOrStop(`Delete the data, stamps and posts about ${name}? This cannot be undone.`, options)
    const { deletions, stampsLeft, stampsLater } = db.transaction(() => forget(ctx, did))
    const left = (): number => backlog.countPending(db, deletions)
    if (left() > 0) await waitForWork(ctx, 'Deleting', left)
    const deleted = deletions.length - left()
    const pending = left() + stampsLater
    db.checkpoint()
    show(options, { reader: did, known, deleted, pending, stampsLeft }, () => [
      known
        ? `Erased ${name}, with any stamps and posts: ${counted(deleted, 'record')} deleted.`
        : `The bot holds nothing about ${name}.`,
      ...(pending > 0
        ? [stillToDo(`${counted(pending, 'deletion is', 'deletions are')} not made yet`, null)]
        : []),
      ...(stampsLeft > 0
        ? [`Left, as not the bot's to delete: ${counted(stampsLeft, 'stamp')}. See "biblio-bot revoke".`]
        : []),
    ])
    if (pending > 0) process.exitCode = 1
  })
}

export function shutOutAccount(name: string | undefined, options: Options): Promise<void> {
  return withContext(async (ctx) => {
    if (name === undefined) {
      const accounts = shutOutAccounts(ctx).map((did) => ({
        did,
        handle: people.get(ctx.db, did)?.handle ?? null,
      }))
      return show(options, accounts, () =>
        accounts.length > 0
          ? accounts.map(({ did, handle }) => handle ?? did)
          : ['No account that the bot has a record of is shut out.'],
      )
    }
    const did = await readerCalled(ctx, name)
    await freshenHandles(ctx, [did])
    const changed = ctx.db.transaction(() => shutOut(ctx, did))
    show(options, { did, shutOut: true, changed }, () => [
      `${name} is ${changed ? 'now' : 'already'} shut out: the bot ignores it, and its claims are out of the queue. Its stamps stand.`,
      `To undo that, run "biblio-bot let-in ${name}".`,
    ])
  })
}

export function letAccountIn(name: string, options: Options): Promise<void> {
  return withContext(async (ctx) => {
    const did = await accountCalled(ctx, name)
    const changed = ctx.db.transaction(() => letIn(ctx, did))
    show(options, { did, shutOut: false, changed }, () => [
      changed ? `${name} is let in again, and its claims go on.` : `${name} was not shut out.`,
    ])
  })
}

/** An account that has left, or changed its handle, is still known by the handle that the bot last saw. */
function accountCalled(ctx: Uses<'db' | 'identities'>, name: string): Promise<string> {
  return didOfAccount(ctx, 'The account', name).catch((error: unknown) => {
    const did = error instanceof UserError && people.withHandle(ctx.db, accountName('The account', name))
    if (!did) throw error
    return did
  })
}

async function readerCalled(ctx: Context, name: string): Promise<string> {
  const did = await accountCalled(ctx, name)
  await freshenLists(ctx)
  refuseStaff(ctx, did, name)
  return did
}
