import { handleOf } from '../../adapters/store/people.ts'
import type { ListChanges } from '../../core/challenges/list-record.ts'
import { type ShapeOrder, startFor } from '../../core/challenges/shape-record.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { parseDueDate } from '../../core/challenges/typed-date.ts'
import { quoted } from '../../core/plain-text.ts'
import { repoOf } from '../../core/records/uri.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../../library/context.ts'
import { changesBetween, reassurancesOf, warningsOf } from '../../library/lists/describe-edit.ts'
import { currentList, planEdit } from '../../library/lists/plan-edit.ts'
import { loginFor, replaceList } from '../../library/lists/publish.ts'
import { reloadLists } from '../../library/lists/sync.ts'
import { didsOfAccounts } from '../accounts.ts'
import { booksInFile, booksNamed, type FileOptions, noteDoubts } from '../book-input.ts'
import { chooseList } from '../choose-list.ts'
import { freshenHandles, freshenLists } from '../freshen.ts'
import { listLines } from '../list-view.ts'
import { pastDue } from '../new-list.ts'
import { note, print, show, withProgress } from '../output.ts'
import { confirmOrStop } from '../questions.ts'
import { waitForWork, withContext } from '../session.ts'
import { promptsInFile } from '../shape-input.ts'

export interface EditOptions extends FileOptions {
  title?: string
  description?: string
  due?: string
  from?: string
  goal?: number | 'all'
  any?: number
  prompts?: string
  books?: string
  addBook?: string[]
  removeBook?: string[]
  addLibrarian?: string[]
  removeLibrarian?: string[]
  allowPast?: boolean
  dryRun?: boolean
  yes?: boolean
  json?: boolean
}

export function editList(name: string | undefined, options: EditOptions): Promise<void> {
  return withContext(async (ctx) => {
    const { timeZone } = ctx.settings
    await freshenLists(ctx)
    const unreadable = [...ctx.lists.problems.keys()].map((uri) => ({
      uri,
      title: 'a list that cannot be served',
    }))
    const { uri } = chooseList([...ctx.lists.all(), ...unreadable], name)
    const current = await withProgress('Reading the list', () => currentList(ctx, uri))
    const { restored } = current
    if (!restored && !asksAnything(options))
      throw new UserError(
        'Say what to change, with --due, --from, --title, --description, --add-book, --remove-book, --books, --prompts, --goal, --any, --add-librarian or --remove-librarian.',
      )
    const changes = await changesAskedFor(ctx, ctx.lists.get(uri), options)
    const { record, after, changesNothing, comparison } = planEdit(ctx, current, changes)
    if (restored) note('Another app had damaged its shape. Saving puts that back as it was.')
    await freshenHandles(ctx, [repoOf(uri), ...after.librarians, ...(changes.removeLibrarians ?? [])])
    if (changesNothing) {
      return show(options, options.dryRun ? record : { uri, changed: false, record }, () => [
        'The list is like that already, so nothing was changed.',
      ])
    }
    if (!options.dryRun) loginFor(ctx, repoOf(uri))

    const tell = options.json ? note : print
    if (comparison) {
      const lines = changesBetween(ctx, comparison.before, after).map((line) => `  ${line}`)
      tell([`Changes to ${quoted(comparison.before.title)}:`, ...lines].join('\n'))
      note(
        ...reassurancesOf(comparison.effects),
        ...warningsOf(comparison.effects, `add --add-librarian ${ctx.settings.botHandle}`),
      )
    } else {
      tell(listLines(after, { timeZone, nameOf: (did) => handleOf(ctx, did) }).join('\n'))
    }
    if (options.dryRun) {
      if (options.json) show(options, record, () => [])
      return note('This was a dry run: nothing was saved.')
    }
    await confirmOrStop('Save these changes?', options)
    await withProgress('Saving', () => replaceList(ctx, { uri, cid: current.cid, record }))
    await waitForWork(ctx, 'Loading the list', () => {
      reloadLists(ctx)
      return Number(ctx.lists.cids().get(uri) === current.cid)
    })
    show(options, { uri, changed: true, record }, () => [`Saved: ${uri}`])
  })
}

const CHANGES = [
  'title',
  'description',
  'due',
  'from',
  'goal',
  'any',
  'prompts',
  'books',
  'addBook',
  'removeBook',
  'addLibrarian',
  'removeLibrarian',
] as const

function asksAnything(options: EditOptions): boolean {
  return CHANGES.some((name) => options[name] !== undefined)
}

/** There is no `list` for a record that cannot be read. */
async function changesAskedFor(
  ctx: Uses<'db' | 'settings' | 'identities'>,
  list: ServedList | undefined,
  options: EditOptions,
): Promise<ListChanges> {
  const { title, description, addBook, removeBook, addLibrarian, removeLibrarian } = options
  const was = list?.shape.kind
  const isPrompted = was === 'prompts' || was === 'bingo'
  const [books, file] = isPrompted
    ? [undefined, options.prompts ?? options.books]
    : [options.books, options.prompts]
  const kind = options.any ? 'any' : file && !isPrompted ? 'prompts' : was
  const { timeZone } = ctx.settings
  const due = options.due === undefined ? undefined : parseDueDate(options.due, timeZone, new Date())
  const past = due && pastDue(due, timeZone, options)
  if (past) throw new UserError(past)
  const shape: ShapeOrder = {
    kind,
    goal: options.any ?? options.goal,
    from: startFor('list', options.from, {
      due: due ?? new Date(list?.due ?? Date.now()),
      timeZone,
      now: new Date(),
    }),
    prompts: file === undefined ? undefined : await promptsInFile(file, kind, options),
  }
  const replacing = books === undefined ? undefined : await booksInFile(books, options)
  const added = await booksNamed(addBook ?? [], options)
  noteDoubts([...(replacing ?? []), ...added])
  return {
    title,
    description,
    due,
    shape,
    books: replacing,
    addBooks: added,
    removeBooks: removeBook,
    addLibrarians: await didsOfAccounts(ctx, '--add-librarian', addLibrarian),
    removeLibrarians: await didsOfAccounts(ctx, '--remove-librarian', removeLibrarian),
  }
}
