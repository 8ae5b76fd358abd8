import { decodeText } from '../../adapters/files/decode-text.ts'
import type { Environment } from '../../adapters/settings/env-file.ts'
import { storedRoles } from '../../adapters/settings/roles.ts'
import { accountName, readBaseSettings } from '../../adapters/settings/settings.ts'
import { environmentInForce, readConfig } from '../../adapters/settings/setup.ts'
import { lists, picks } from '../../adapters/store/index.ts'
import { readBookRecord } from '../../core/books/apps/index.ts'
import type { Book, ListedBook } from '../../core/books/book.ts'
import { Catalogue } from '../../core/books/catalogue.ts'
import { ServedLists } from '../../core/challenges/served-lists.ts'
import { isOpenShape } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { isFields, stringOf } from '../../core/json.ts'
import { bookIn, explainPost, explainRecord } from '../../core/language/explanation.ts'
import { ANY_RECORD, explainPick } from '../../core/language/open-explanation.ts'
import { bookLine, plainText } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { booksInFile, booksNamed, type FileOptions } from '../book-input.ts'
import { chooseLists } from '../choose-list.ts'
import { readInput } from '../input.ts'
import { libraryLanguages } from '../languages.ts'
import { show } from '../output.ts'
import { fromDatabase } from '../stored.ts'

export interface ExplainOptions extends FileOptions {
  record?: string
  title?: string
  author?: string
  books?: string
  book?: string[]
  logged?: string[]
  list?: string
  json?: boolean
}

type Candidate = ListedBook & { list?: { title: string } }

const MAX_INPUT_BYTES = 1_000_000
const HEADLINES = {
  post: {
    match: 'The bot would take this as a claim of:',
    ask: 'The bot would ask the reader which book they have finished.',
    none: 'The bot would not take this as a claim of a listed book.',
  },
  record: {
    match: 'The bot would take this as a record of:',
    ask: 'The bot would not stamp this record without asking.',
    none: 'This record is of no listed book.',
  },
}

export async function explain(words: string[], options: ExplainOptions): Promise<void> {
  const env = environmentInForce()
  const subject = await subjectOf(words, options)
  const { books, open } = await candidatesOf(env, options)
  const shelf = options.logged && (await booksNamed(options.logged, options))
  const catalogue = new Catalogue(books)
  const mentions = ['bot.test', ...(env.BOT_HANDLE ? [accountName('BOT_HANDLE', env.BOT_HANDLE)] : [])]
  const isPost = typeof subject === 'string'
  const languages = libraryLanguages()
  const listed = isPost
    ? explainPost(subject, { catalogue, languages }, { mentions, shelf })
    : explainRecord(subject, catalogue)
  const picked = open && listed.books.length === 0 ? (isPost ? (shelf ?? []) : [subject]) : undefined
  const answer =
    !open || !picked
      ? listed
      : isPost
        ? explainPick(subject, { languages }, { shape: open.shape, shelf: picked, mentions })
        : ANY_RECORD
  const candidates: Candidate[] = picked?.map((book) => ({ ...book, list: open })) ?? books
  const entries = answer.books
    .flatMap((index) => candidates[index] ?? [])
    .map(({ title, authors, list }) => ({ title, authors, list: list?.title ?? null }))
  show(options, { ...answer, entries }, () => [
    `${answer.verdict}: ${HEADLINES[isPost ? 'post' : 'record'][answer.verdict]}`,
    ...entries.map((entry) => `  ${bookLine(entry)}${entry.list ? ` (${plainText(entry.list)})` : ''}`),
    plainText(answer.why),
    ...(picked?.length === 0
      ? [
          'Readers choose their own books here. To say what this one has logged, add --logged "Title by Author".',
        ]
      : []),
    ...(!isPost && subject.unfinished
      ? ['The record does not say that the book is finished, so a claim would wait.']
      : []),
  ])
}

async function subjectOf(
  words: string[],
  options: ExplainOptions,
): Promise<string | (Book & { unfinished?: boolean })> {
  if (options.title !== undefined) return { title: options.title.trim(), authors: options.author ?? '' }
  const read = async (path: string): Promise<string> => decodeText(await readInput(path, MAX_INPUT_BYTES))
  const isJson = (text: string): boolean => /^\s*\{\s*"/.test(text)
  if (options.record !== undefined)
    return recordIn(isJson(options.record) ? options.record : await read(options.record))
  const text = words.length > 0 || process.stdin.isTTY ? words.join(' ') : await read('-')
  if (!text.trim())
    throw new UserError(
      'Give the words of a post, as in: biblio-bot explain "just finished Dune", or a record with --title and --author.',
    )
  if (/^(at:\/\/|https:\/\/bsky\.app\/)\S+$/.test(text))
    throw new UserError('explain uses no network, so it cannot fetch that. Give it the words of the post.')
  return isJson(text) ? recordIn(text) : text
}

/** A record of any known app, bare or as `getRecord` returns it. */
function recordIn(json: string): Book & { unfinished?: boolean } {
  let parsed: unknown
  try {
    parsed = JSON.parse(json)
  } catch {
    throw new UserError(
      'The record is not valid JSON. It should look like {"title": "Dune", "authors": "Frank Herbert"}.',
    )
  }
  const record = isFields(parsed) ? (parsed.value ?? parsed.record ?? parsed) : parsed
  const known = isFields(record) && readBookRecord(`at://reader/${stringOf(record.$type)}/book`, record)
  return known ? { ...known, unfinished: known.finishes.length === 0 } : bookIn(record)
}

async function candidatesOf(
  env: Environment,
  options: ExplainOptions,
): Promise<{ books: Candidate[]; open?: ServedList }> {
  const given = [
    ...(options.books === undefined ? [] : await booksInFile(options.books, options)),
    ...(await booksNamed(options.book ?? [], options)),
  ]
  if (given.length > 0) return { books: given }
  const settings = readBaseSettings(env)
  const served = await fromDatabase(settings.dataDir, (db) => {
    const roles = storedRoles(db)
    const { policy } = readConfig(settings)
    const serving = roles && {
      roles,
      policy,
      timeZone: settings.timeZone,
      untitled: 'untitled',
      picks: picks.sourceOf(db),
    }
    return serving && new ServedLists(serving, lists.all(db)).all()
  })
  if (!served?.length)
    throw new UserError(
      'No lists are stored here yet. Name the books with --books FILE or --book "Title by Author".',
    )
  const chosen = chooseLists(served, options.list)
  const shapes = chosen.filter(isOpenShape)
  return {
    books: chosen.flatMap((list) => list.slots.map(({ book }) => ({ ...book, list }))),
    open: shapes.find(({ due }) => Date.now() < due) ?? (options.list === undefined ? undefined : shapes[0]),
  }
}
