import { accountName, readBaseSettings } from '../../adapters/settings/settings.ts'
import { environmentInForce } from '../../adapters/settings/setup.ts'
import { state } from '../../adapters/store/index.ts'
import { librariansOfNewList } from '../../core/challenges/librarians.ts'
import { asRead } from '../../core/challenges/list.ts'
import { buildListRecord } from '../../core/challenges/list-record.ts'
import { namesIn } from '../accounts.ts'
import { noteDoubts } from '../book-input.ts'
import { listLines } from '../list-view.ts'
import { type CreateOptions, pastDue, readNewList } from '../new-list.ts'
import { note, show } from '../output.ts'
import { fromDatabase } from '../stored.ts'

/** `list create --dry-run`, with no account and no network. Handles count only if they have been looked up before. */
export async function previewList(file: string | undefined, options: CreateOptions): Promise<void> {
  const env = environmentInForce()
  const { timeZone, dataDir, librarians } = readBaseSettings(env)
  const list = await readNewList(file, options, timeZone)

  const bot = env.BOT_HANDLE ? accountName('BOT_HANDLE', env.BOT_HANDLE) : ''
  const names = librariansOfNewList(
    { bot, librarians },
    {
      owner: options.owner ? accountName('--owner', options.owner) : (librarians[0] ?? bot),
      others: namesIn(options.librarian).map((name) => accountName('--librarian', name)),
      hasPassword: env.LIBRARIAN_APP_PASSWORD !== undefined,
    },
  ).filter(Boolean)
  const stored = await fromDatabase(dataDir, (db) =>
    names.map((name) => state.get<string>(db, `did:${name}`)),
  ).catch(() => undefined)
  const dids = names.map((name, index) => (name.startsWith('did:') ? name : stored?.[index]))

  const record = buildListRecord({
    ...list,
    librarians: dids.filter((did) => did !== undefined),
    now: new Date(),
  })
  const nameOf = (did: string): string => names[dids.indexOf(did)] ?? did
  show(options, record, () => listLines(asRead(record, timeZone), { timeZone, nameOf, read: list.books }))
  if (options.json) noteDoubts(list.books)

  const unknown = names.filter((_, index) => !dids[index])
  const past = pastDue(list.due, timeZone, options)
  if (past) note(past)
  if (unknown.length > 0) note(`Publishing adds these librarians: ${unknown.join(', ')}.`)
  note('This was a dry run: nothing was published.')
}
