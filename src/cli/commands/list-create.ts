import { botIsRunning } from '../../adapters/store/lock.ts'
import { handleOf } from '../../adapters/store/people.ts'
import { asRead } from '../../core/challenges/list.ts'
import { namesList } from '../../core/challenges/policy.ts'
import { quoted } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { draftList, publishList } from '../../library/lists/publish.ts'
import { reloadLists } from '../../library/lists/sync.ts'
import { didOfAccount, didsOfAccounts } from '../accounts.ts'
import { freshenHandles, freshenLists } from '../freshen.ts'
import { listLines } from '../list-view.ts'
import { type CreateOptions, pastDue, readNewList } from '../new-list.ts'
import { note, print, show, withProgress } from '../output.ts'
import { confirmOrStop } from '../questions.ts'
import { waitForWork, withContext } from '../session.ts'

export function createList(file: string | undefined, options: CreateOptions): Promise<void> {
  return withContext(async (ctx) => {
    const { roles, settings } = ctx
    const { timeZone } = settings
    const given = await readNewList(file, options, timeZone)
    const past = pastDue(given.due, timeZone, options)
    if (past) throw new UserError(past)

    const owner = options.owner
      ? await didOfAccount(ctx, '--owner', options.owner)
      : (roles.librarians.find((did) => ctx.logins.of(did)) ?? roles.librarians[0] ?? roles.bot)
    const otherLibrarians = await didsOfAccounts(ctx, '--librarian', options.librarian)
    await freshenHandles(ctx, [owner, roles.bot, ...roles.librarians, ...otherLibrarians])
    const record = draftList(ctx, { ...given, owner, otherLibrarians, allowPast: options.allowPast })
    await freshenLists(ctx)

    const list = asRead(record, timeZone)
    const tell = options.json ? note : print
    tell(listLines(list, { timeZone, nameOf: (did) => handleOf(ctx, did), read: given.books }).join('\n'), '')
    if (!roles.sharesAccount && list.librarians.includes(roles.bot))
      note('The bot is named as a co-librarian, so that it can always sign stamps.')
    if (ctx.lists.open(ctx.now()).some((other) => namesList(list.title, other)))
      note(
        `An open list is already called ${quoted(list.title)}. This makes a second; "list edit" changes the first.`,
      )
    await confirmOrStop(`Publish this list as ${handleOf(ctx, owner)}?`, options)

    const uri = await withProgress('Publishing', () =>
      publishList(ctx, { owner, record, announce: options.announce }),
    )
    await waitForWork(ctx, 'Loading the list', () => {
      reloadLists(ctx)
      return ctx.lists.get(uri) ? 0 : 1
    })
    const served = ctx.lists.get(uri) !== undefined
    show(options, { uri, served, record }, () => [`Published: ${uri}`])
    if (options.announce) note(`The announcement goes out from ${handleOf(ctx, roles.bot)}.`)
    if (!botIsRunning(settings.dataDir))
      note('Start the bot with "biblio-bot", and readers can claim their books.')
    else if (served) note('The bot is serving it now.')
    else
      note(
        'The running bot has not loaded it yet. If "biblio-bot list show" does not have it soon, restart the bot.',
      )
  })
}
