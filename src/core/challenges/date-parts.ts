import { Info } from 'luxon'
import { UserError } from '../user-error.ts'

export interface DateParts {
  year?: number
  month: number
  day: number
  /** 1 is Monday. */
  weekday?: number
  time?: { hour: number; minute: number; second: number }
}

const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'it', 'nl']
const FILLERS = new Set(['the', 'of', 'on', 'at', 'by', 'due', 'de', 'del', 'le', 'den'])
const TIME =
  /(?<![\d:./-])(?:(\d\d?)(?:[:.](\d\d))?(?::(\d\d))? ?([ap])\.?m\b\.?|(\d\d?):(\d\d)(?::(\d\d))?(?![\d:]))/

/** What a typed date says, before any calendar or time zone is consulted. */
export function readDateParts(text: string): DateParts {
  const unreadable = new UserError(
    `${text ? `"${text.slice(0, 60)}" is not a date that can be read` : 'The date is empty'}. ` +
      'Give a day and a month, as in 31 March 2027 or 2027-03-31.',
  )
  const plain = fold(text).replace(/\bnoon\b/, '12:00')
  const time = readTime(text, plain)
  const tokens =
    plain
      .replace(TIME, ' ')
      .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
      .replace(/(?<=\d)(st|nd|rd|th|er|o)\b|[年月日년월일]/g, ' ')
      .match(/\d+|\p{L}+|[^\s,./()'’-]/gu) ?? []
  const numbers = tokens.filter((token) => /^\d/.test(token))
  const names = readNames(tokens.filter((token) => !/^\d/.test(token) && !FILLERS.has(token)))
  if (!names || numbers.some((number) => number.length === 3 || number.length > 4)) throw unreadable

  const yearFirst = numbers[0]?.length === 4
  const needed = names.month ? 1 : 2
  const year = yearFirst ? numbers.shift() : numbers.length > needed ? numbers.pop() : undefined
  if (numbers.length !== needed || numbers.some((number) => number.length > 2)) throw unreadable
  if (year !== undefined && !/^(\d\d|19\d\d|2[01]\d\d)$/.test(year)) throw unreadable

  const rest = { year: year ? Number(year.padStart(4, '20')) : undefined, weekday: names.weekday, time }
  const [first = 0, second = 0] = numbers.map(Number)
  if (names.month) return { ...rest, month: names.month, day: first }
  if (yearFirst || second > 12) return { ...rest, month: first, day: second }
  if (first > 12 || first === second || first * second === 0) return { ...rest, month: second, day: first }
  const spell = (day: number, month: number): string =>
    [day, Info.months('long', { locale: 'en' })[month - 1], rest.year].join(' ').trim()
  throw new UserError(
    `"${text}" is ambiguous: it could be ${spell(first, second)} or ${spell(second, first)}. Write the month as a word.`,
  )
}

function readTime(text: string, plain: string): DateParts['time'] {
  const found = TIME.exec(plain)
  if (!found) return undefined
  const half = found[4]
  const [hour = 0, minute = 0, second = 0] = (half ? found.slice(1, 4) : found.slice(5)).map((n) =>
    Number(n ?? 0),
  )
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59) {
    throw new UserError(`"${text}" is not a time of day that exists.`)
  }
  return { hour: half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour, minute, second }
}

/** The month and weekday that the words name, all in one language. */
function readNames(words: string[]): { month?: number; weekday?: number } | undefined {
  if (words.length === 0) return {}
  for (const locale of LANGUAGES) {
    const months = words.map((word) => numberOf(word, Info.months('long', { locale })))
    const month = months.findLast(Boolean)
    const others = words.filter((_, i) => !month || i !== months.lastIndexOf(month))
    if (others.length === 0) return { month }
    const weekday = others.length === 1 && numberOf(others[0]!, Info.weekdays('long', { locale }))
    if (weekday) return { month, weekday }
  }
  return undefined
}

function numberOf(word: string, names: string[]): number | undefined {
  const fitting = names.filter((name) => word.length >= 3 && fold(name).startsWith(word))
  return fitting.length === 1 ? names.indexOf(fitting[0]!) + 1 : undefined
}

function fold(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').normalize('NFC')
}
