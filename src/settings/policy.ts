import { z } from 'zod'
import type { Book } from '../books/book.ts'
import { compareBooks } from '../books/same-book.ts'
import { parseStartDate } from '../lists/typed-date.ts'
import { messageOf, UserError } from '../user-error.ts'
import { readConfigFile } from './config-file.ts'
import type { Approval, BaseSettings } from './settings.ts'

export type Naming = 'opt-out' | 'opt-in'
export type Notice = 'digest' | 'week-left' | 'reminders' | 'wrap-up'

export interface ListPolicy {
  approval: Approval
  naming: Naming
  /** A book finished before this instant does not count. */
  earliest: number | undefined
  /** By the entry's title. */
  otherTitles: Record<string, string[]>
  notices: Record<Notice, boolean>
}

export interface Policy {
  adopted: string[]
  defaults: ListPolicy
  /** By the list's AT-URI or title. */
  lists: Map<string, ListPolicy>
}

const FILE = 'policy.yaml'

/** A key with nothing after it is the same as no key. */
function optional<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return z.preprocess((value) => (value === '' || value === null ? undefined : value), schema.optional())
}

function word<const Word extends string>(...words: [Word, Word]): z.ZodType<Word | undefined> {
  const error = `use ${words.join(' or ')}`
  return optional(z.string({ error }).normalize('NFKC').toLowerCase().pipe(z.enum(words, { error })))
}

function several(item: z.ZodString): z.ZodType<string[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item))
}

const onOff = optional(z.stringbool({ error: 'use on or off' }))
const notices = optional(
  z.strictObject({ digest: onOff, 'week-left': onOff, reminders: onOff, 'wrap-up': onOff }),
)
const rules = { naming: word('opt-out', 'opt-in'), notices }
const listRules = z.strictObject({
  ...rules,
  approval: word('auto', 'manual'),
  'earliest-finish': optional(z.string()),
  'other-titles': optional(z.record(z.string(), several(z.string().min(1, 'give a title')))),
})
const listUri = z
  .string()
  .regex(/^at:\/\/[^/]+\/(biblio\.bond|bond\.biblio)\.list\/[^/]+$/, 'use the at:// address of a list')
const schema = z.strictObject({
  ...rules,
  adopt: optional(several(listUri)),
  lists: optional(z.record(z.string(), optional(listRules))),
})

export function readPolicy(folder: string, settings: Pick<BaseSettings, 'approval' | 'timeZone'>): Policy {
  const parsed = schema.safeParse(readConfigFile(folder, FILE) ?? {})
  if (!parsed.success) throw describe(parsed.error.issues[0])
  const over = (base: ListPolicy, given: Partial<z.infer<typeof listRules>> = {}, name = ''): ListPolicy => ({
    approval: given.approval ?? base.approval,
    naming: given.naming ?? base.naming,
    earliest: startOf(given['earliest-finish'], name, settings.timeZone),
    otherTitles: given['other-titles'] ?? {},
    notices: {
      ...base.notices,
      ...Object.fromEntries(Object.entries(given.notices ?? {}).filter(([, on]) => on !== undefined)),
    },
  })
  const defaults = over(
    {
      approval: settings.approval,
      naming: 'opt-out',
      earliest: undefined,
      otherTitles: {},
      notices: { digest: true, 'week-left': true, reminders: true, 'wrap-up': true },
    },
    parsed.data,
  )
  const lists = Object.entries(parsed.data.lists ?? {}).map(
    ([name, given]) => [name, over(defaults, given, name)] as const,
  )
  return { adopted: parsed.data.adopt ?? [], defaults, lists: new Map(lists) }
}

/** Whether a name under `lists:` means this list. */
export function namesList(name: string, list: { uri: string; title: string }): boolean {
  const fold = (text: string): string =>
    text
      .normalize('NFC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '') || text
  return name === list.uri || fold(name) === fold(list.title)
}

export function policyOf(policy: Policy, list: { uri: string; title: string }): ListPolicy {
  const byTitle = [...policy.lists].find(([name]) => namesList(name, list))
  return policy.lists.get(list.uri) ?? byTitle?.[1] ?? policy.defaults
}

export function otherTitlesOf(book: Book, policy: ListPolicy): string[] {
  return Object.entries(policy.otherTitles).flatMap(([title, others]) =>
    compareBooks({ title, authors: book.authors }, book) === 'same' ? others : [],
  )
}

function startOf(date: string | undefined, list: string, timeZone: string): number | undefined {
  try {
    return date === undefined ? undefined : parseStartDate(date, timeZone, new Date()).getTime()
  } catch (error) {
    throw new UserError(`config/${FILE}, at lists > ${list} > earliest-finish: ${messageOf(error)}`)
  }
}

function describe(issue: z.core.$ZodIssue | undefined): UserError {
  const place = issue?.path.length ? `, at ${issue.path.join(' > ')}` : ''
  const remedy =
    issue?.code === 'unrecognized_keys'
      ? `"${issue.keys.join('", "')}" is not a known option, so check its spelling and indent`
      : issue?.code === 'invalid_type' && issue.message.startsWith('Invalid input')
        ? 'this is not laid out like the examples in the file, so check its colons and indent'
        : issue?.message
  return new UserError(`config/${FILE}${place}: ${remedy}.`)
}
