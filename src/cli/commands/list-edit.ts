import { isDeepStrictEqual } from 'node:util'
import { handleOf } from '../../adapters/store/people.ts'
import { readList } from '../../core/challenges/list.ts'
import { editListRecord, type ListChanges } from '../../core/challenges/list-record.ts'
import { parseDueDate } from '../../core/challenges/typed-date.ts'
import { isFields } from '../../core/json.ts'
import { repoOf } from '../../core/records/uri.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../../library/context.ts'
import { effectsOfEdit } from '../../library/lists/edit-effects.ts'
import { loginFor, replaceList } from '../../library/lists/publish.ts'
import { reloadLists } from '../../library/lists/sync.ts'
import { didsOfAccounts } from '../accounts.ts'
import { booksInFile, booksNamed, type FileOptions } from '../book-input.ts'
import { chooseList } from '../choose-list.ts'
import { freshenHandles, freshenLists } from '../freshen.ts'
import { changesBetween, warningsOf } from '../list-changes.ts'
import { listLines } from '../list-view.ts'
import { asRead, pastDue } from '../new-list.ts'
import { note, print, quoted, show, withProgress } from '../output.ts'
import { confirmOrStop } from '../questions.ts'
import { waitForWork, withContext } from '../session.ts'

export interface EditOptions extends FileOptions {
  title?: string
  description?: string
  due?: string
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
    const changes = await changesAskedFor(ctx, options)
    await freshenLists(ctx)
    const unreadable = [...ctx.lists.problems.keys()].map((uri) => ({
      uri,
      title: 'a list that cannot be served',
    }))
    const { uri } = chooseList([...ctx.lists.all(), ...unreadable], name)
    const current = await withProgress('Reading the list', () => ctx.repos.get(uri))
    if (!current || !isFields(current.value)) throw new UserError(`The list ${uri} has been deleted.`)

    const record = editListRecord(current.value, changes)
    const [before, after] = [readList(uri, current.value, timeZone), asRead(record, timeZone, uri)]
    await freshenHandles(ctx, [repoOf(uri), ...after.librarians, ...(changes.removeLibrarians ?? [])])
    if (isDeepStrictEqual(record, current.value)) {
      return show(options, options.dryRun ? record : { uri, changed: false, record }, () => [
        'The list is like that already, so nothing was changed.',
      ])
    }
    if (!options.dryRun) loginFor(ctx, repoOf(uri))

    const tell = options.json ? note : print
    if ('problem' in before) {
      tell(listLines(after, { timeZone, nameOf: (did) => handleOf(ctx, did) }).join('\n'))
    } else {
      tell([`Changes to ${quoted(before.title)}:`, ...changesBetween(ctx, before, after)].join('\n'))
      note(...warningsOf(ctx, effectsOfEdit(ctx, after, record)))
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

async function changesAskedFor(
  ctx: Uses<'db' | 'settings' | 'identities'>,
  options: EditOptions,
): Promise<ListChanges> {
  const { title, description, books, addBook, removeBook, addLibrarian, removeLibrarian } = options
  const given = [title, description, options.due, books, addBook, removeBook, addLibrarian, removeLibrarian]
  if (given.every((value) => value === undefined)) {
    throw new UserError(
      'Say what to change, with --due, --title, --description, --add-book, --remove-book, --books, --add-librarian or --remove-librarian.',
    )
  }
  const { timeZone } = ctx.settings
  const due = options.due === undefined ? undefined : parseDueDate(options.due, timeZone, new Date())
  const past = due && pastDue(due, timeZone, options)
  if (past) throw new UserError(past)
  return {
    title,
    description,
    due,
    books: books === undefined ? undefined : await booksInFile(books, options),
    addBooks: await booksNamed(addBook ?? [], options),
    removeBooks: removeBook,
    addLibrarians: await didsOfAccounts(ctx, '--add-librarian', addLibrarian),
    removeLibrarians: await didsOfAccounts(ctx, '--remove-librarian', removeLibrarian),
  }
}
