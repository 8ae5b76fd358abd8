import type { Decision } from './decision.ts'
import { AFTER_APPROVAL, EVERY_CLAIM, SINGLING_OUT } from './decision-vocabulary.ts'
import { anyOf, anywhere, clausesOf, wordsOf } from './words.ts'

/** A claim that a decision could be about. */
export interface Subject {
  reader: string
  /** Every way that its book is written. */
  titles: string[]
  /** On a numbered list, counted from 1. */
  number?: number
}

export interface View<Item extends Subject> {
  /** What a decision with no more said would cover. */
  usual: Item[]
  /** All that this librarian could name. */
  all: Item[]
  /** How many the list shows, other librarians' claims included. Absent when the post is no numbered list. */
  shown?: number
  /** Those of `all` that some words name as a title. Undefined when they name no listed book at all. */
  titled(text: string): Item[] | undefined
}

const COURTESIES = `(?:(?:^| )${anyOf(AFTER_APPROVAL)}){0,4}$`
const ONLY_COURTESIES = new RegExp(`^${COURTESIES}`)
const EVERY = new RegExp(`^\\s*${anyOf(EVERY_CLAIM)}\\b`, 'i')
const NUMBERS = /^[\s:]*((?:#?\d{1,3}(?:\s*[-–]\s*\d{1,3})?(?![\p{L}\d])(?:[\s,&]|and\b)*)+)([^]*)$/u
const SINGLES_OUT = anywhere(SINGLING_OUT)

/** The claims that a decision is for, and its reason. Undefined when that is not plain; then nothing is decided. */
export function scopeOf<Item extends Subject>(
  decision: Decision,
  view: View<Item>,
): { targets: Item[]; reason: string } | undefined {
  const { targets, after } = named(decision.rest, view)
  if (decision.hedged || targets.length === 0) return undefined
  // "approve the other one" is not good wishes.
  if (decision.action === 'approve' && !ONLY_COURTESIES.test(clausesOf(after)[0] ?? '')) return undefined
  return limits(`${decision.lead} ${after}`, targets, view, decision)
    ? undefined
    : { targets, reason: reasonIn(after) }
}

function named<Item extends Subject>(rest: string, view: View<Item>): { targets: Item[]; after: string } {
  const { all, shown } = view
  const { numbers, after } = leadingNumbers(rest)
  if (shown !== undefined && numbers.length > 0) {
    const valid = numbers.every((number) => number >= 1 && number <= shown)
    return { targets: valid ? all.filter(({ number = 0 }) => numbers.includes(number)) : [], after }
  }
  // The title may be all of it, or end at a break or at "because".
  const breaks = [...rest.matchAll(/[:,.!\n–—]|\s-\s|\s(?:because|as|since|please|thanks)\b/gi)].slice(0, 6)
  for (const end of [...breaks.map(({ index }) => index), rest.length].toReversed()) {
    const targets = end > 0 ? view.titled(rest.slice(0, end)) : undefined
    // On a list of several readers' claims, a title may be any of theirs.
    if (targets)
      return {
        targets: new Set(targets.map(({ reader }) => reader)).size > 1 ? [] : targets,
        after: rest.slice(end),
      }
  }
  // With no list to count by, "reject 2" singles out nothing.
  if (numbers.length > 0 && view.usual.length > 1) return { targets: [], after }
  const every = EVERY.exec(rest)?.[0]
  if (every) return { targets: shown === undefined ? view.usual : all, after: rest.slice(every.length) }
  return { targets: (shown ?? 1) > 1 ? [] : view.usual, after: rest }
}

/** Whether the other words of the post set some of the claims apart, as in "approve all, apart from 2". */
function limits<Item extends Subject>(
  text: string,
  targets: Item[],
  view: View<Item>,
  { action }: Decision,
): boolean {
  const books = Map.groupBy(targets, ({ reader, titles }) => `${reader} ${titles.join()}`)
  const words = ` ${wordsOf(text)} `
  const numbers = words.split(' ').filter((word) => /^\d{1,2}$/.test(word))
  const countsClaims = (view.shown ?? 0) > 1 && (books.size > 1 || action === 'approve')
  if (countsClaims && numbers.some((number) => Number(number) <= (view.shown ?? 0))) return true
  if (books.size === 1) return false
  const namesOne = targets.some(({ titles }) => titles.some((title) => words.includes(` ${wordsOf(title)} `)))
  return namesOne || SINGLES_OUT.test(words.trim())
}

/** The numbers at the start of `rest`, ranges spelled out, and what is left. */
function leadingNumbers(rest: string): { numbers: number[]; after: string } {
  const [, written = '', after = rest] = NUMBERS.exec(rest) ?? []
  const numbers = [...written.matchAll(/(\d+)(?:\s*[-–]\s*(\d+))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: Math.max(1, Number(to) - Number(from) + 1) }, (_, step) => Number(from) + step),
  )
  return { numbers: [...new Set(numbers)], after: (written.trimEnd().endsWith(',') ? ',' : '') + after }
}

function reasonIn(rest: string): string {
  return rest
    .replace(/^[\s:,.!;–—-]+/, '')
    .replace(/^(please|it|this)[.!]*$/i, '')
    .trim()
}
