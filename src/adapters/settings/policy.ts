import { z } from 'zod'
import { faultOfTemplate } from '../../core/books/borrow-link.ts'
import { type ListPolicy, over, type Policy, type Rules } from '../../core/challenges/policy.ts'
import { parseStartDate } from '../../core/challenges/typed-date.ts'
import { messageOf, UserError } from '../../core/user-error.ts'
import { type Entered, nothing } from '../store/entered.ts'
import { readConfigFile } from './config-file.ts'
import type { BaseSettings } from './settings.ts'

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
const WHOLE = 'use a whole number, 1 or more'
const booksADay = optional(z.coerce.number(WHOLE).int(WHOLE).min(1, WHOLE))
const rules = { naming: word('opt-out', 'opt-in'), notices, 'books-a-day': booksADay }
const listRules = z.strictObject({
  ...rules,
  approval: word('auto', 'manual'),
  'earliest-finish': optional(z.string()),
  'other-titles': optional(z.record(z.string(), several(z.string().min(1, 'give a title')))),
})
const listUri = z
  .string()
  .regex(/^at:\/\/[^/]+\/(biblio\.bond|bond\.biblio)\.list\/[^/]+$/, 'use the at:// address of a list')
const catalogue = z
  .string('put the address in quotation marks')
  .trim()
  .superRefine((template, context) => {
    const fault = faultOfTemplate(template)
    if (fault) context.addIssue(fault)
  })
const schema = z.strictObject({
  ...rules,
  languages: optional(several(z.string().toLowerCase())),
  catalogue: optional(catalogue),
  adopt: optional(several(listUri)),
  lists: optional(z.record(z.string(), optional(listRules))),
})

export function readPolicy(
  folder: string,
  settings: Pick<BaseSettings, 'approval' | 'timeZone'>,
  entered: Entered = nothing(),
): Policy {
  const { data, error } = schema.safeParse(readConfigFile(folder, FILE) ?? {})
  if (!data) throw describe(error.issues[0])
  const rulesOf = (given: Partial<z.infer<typeof listRules>> = {}, name = ''): Rules => ({
    approval: given.approval,
    naming: given.naming,
    earliest: startOf(given['earliest-finish'], name, settings.timeZone),
    otherTitles: given['other-titles'],
    booksADay: given['books-a-day'],
    notices: given.notices,
  })
  const usual: ListPolicy = {
    approval: settings.approval,
    naming: 'opt-out',
    earliest: undefined,
    otherTitles: {},
    booksADay: 5,
    notices: { digest: true, 'week-left': true, reminders: true, 'wrap-up': true },
  }
  return {
    adopted: data.adopt ?? [],
    languages: data.languages?.flatMap((codes) => codes.split(/[\s,]+/)),
    catalogue: data.catalogue ?? entered.catalogue,
    defaults: over(over(usual, entered.rules), rulesOf(data)),
    written: { ...rulesOf(data), catalogue: data.catalogue },
    lists: new Map(Object.entries(data.lists ?? {}).map(([name, given]) => [name, rulesOf(given, name)])),
    entered: entered.lists,
  }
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
