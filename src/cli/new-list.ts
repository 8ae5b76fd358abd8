import type { ListCollection } from '../core/challenges/list-limits.ts'
import type { NewList } from '../core/challenges/list-record.ts'
import { type ShapeOrder, startFor } from '../core/challenges/shape-record.ts'
import { parseDueDate } from '../core/challenges/typed-date.ts'
import { moment } from '../core/time.ts'
import { UserError } from '../core/user-error.ts'
import { booksInFile, type FileOptions } from './book-input.ts'
import { promptsInFile } from './shape-input.ts'

export interface CreateOptions extends FileOptions {
  title: string
  due: string
  any?: number
  prompts?: boolean
  bingo?: boolean
  goal?: number
  from?: string
  description?: string
  librarian?: string[]
  owner?: string
  namespace: 'biblio.bond' | 'bond.biblio'
  announce?: boolean
  allowPast?: boolean
  dryRun?: boolean
  yes?: boolean
  json?: boolean
}

/** What the command line and the file say of a new list. */
export async function readNewList(
  file: string | undefined,
  options: CreateOptions,
  timeZone: string,
): Promise<Omit<NewList, 'librarians' | 'now'>> {
  const due = parseDueDate(options.due, timeZone, new Date())
  const collection: ListCollection = `${options.namespace}.list`
  const { title, description } = options
  const kind = options.any ? 'any' : options.bingo ? 'bingo' : options.prompts ? 'prompts' : 'list'
  if (kind === 'any' && file !== undefined)
    throw new UserError(
      'With --any, readers choose their own books, so leave out the file. For some of a list, use --goal.',
    )
  if (kind !== 'any' && file === undefined)
    throw new UserError(
      `Name a file of ${kind === 'list' ? 'books, or let readers choose their own with --any 5' : 'prompts, one to a line'}.`,
    )
  const from = startFor(kind, options.from, { due, timeZone, now: new Date() })
  const shape: ShapeOrder = { kind, goal: options.any ?? options.goal, from }
  if (file && kind !== 'list') shape.prompts = await promptsInFile(file, kind, options)
  return {
    title,
    description,
    due,
    collection,
    shape,
    books: file && kind === 'list' ? await booksInFile(file, options) : [],
  }
}

/** The complaint about a due date that has passed, unless that is meant. */
export function pastDue(due: Date, timeZone: string, options: { allowPast?: boolean }): string | undefined {
  if (options.allowPast || due.getTime() > Date.now()) return undefined
  return `The due date, ${moment(due.getTime(), timeZone)}, has passed. Choose a later one, or add --allow-past if it is meant.`
}
