import {
  AFTER_APPROVAL,
  APPROVAL_MARKS,
  BEFORE_DECISION,
  DECISION_VERBS,
  EVERY_CLAIM,
  HEDGES,
  HEDGING_OPENERS,
  RETRACTIONS,
  TALK_ABOUT,
} from './vocabulary.ts'
import { anyOf, wordsOf } from './words.ts'

export type Action = keyof typeof DECISION_VERBS

export interface Decision {
  action: Action
  /** What follows the verb, as written: numbers, a title, a reason, good wishes. */
  rest: string
  /** It starts like a decision, then asks or sets a condition. Nothing may be decided on it. */
  hedged: boolean
}

/** Which claims an approval is for. `words` are neither numbers nor courtesies, and may be a title. */
export type Scope =
  | { kind: 'unstated' }
  | { kind: 'all' }
  | { kind: 'numbers'; numbers: number[] }
  | { kind: 'words'; text: string }

const GAP = '[\\s,.!:;–—\\p{Extended_Pictographic}\\ufe0f-]'
const OPENING = Object.entries(DECISION_VERBS).map(([action, verbs]) => ({
  action: action as Action,
  pattern: new RegExp(
    `^${GAP}*(?:${anyOf(BEFORE_DECISION)}${GAP}+){0,4}${anyOf(verbs)}(?![\\p{L}\\p{N}'"”])(?<rest>[^]*)$`,
    'iu',
  ),
}))
const ANY_VERB = new RegExp(`\\b${anyOf(Object.values(DECISION_VERBS).flat())}\\b`, 'i')
const CLOSING = new RegExp(
  `^(?<praise>[^?:"“”>]+)(?:[.!]\\s+${anyOf(DECISION_VERBS.approve)}|,\\s*approved)${GAP}*$`,
  'iu',
)
const CLAUSE_END = /[.!,;\n–—]|\s-\s|\p{Extended_Pictographic}/u
const RETRACTED = new RegExp(`^(?:oh )?${anyOf(HEDGING_OPENERS)}(?: |$)|(?:^| )${anyOf(RETRACTIONS)}(?: |$)`)
const HEDGED = new RegExp(`(?:^| )${anyOf(HEDGES)}(?: |$)`)
const TALK = new RegExp(`^\\s+${anyOf(TALK_ABOUT)}\\b(?! (congrat|well done))`, 'i')
const COURTESIES = `(?:(?:^| )${anyOf(AFTER_APPROVAL)}){0,4}$`
const ONLY_COURTESIES = new RegExp(`^${COURTESIES}`)
const ALL = new RegExp(`^${anyOf(EVERY_CLAIM)}${COURTESIES}`)
const NUMBERS = /^[\s:]*((?:#?\d{1,3}(?:\s*[-–]\s*\d{1,3})?(?![\p{L}\d])(?:[\s,&]|and\b)*)+)([^]*)$/u
const NAYS = /[❌❎✖🚫⛔👎❓❔🤔]/u

/**
 * A decision opens the post, after nothing but courtesies, or is an approval that ends it after some praise.
 * So "don't approve", "should I approve?" and a quotation are none.
 */
export function parseDecision(post: string): Decision | undefined {
  const bare = post
    .normalize('NFKC')
    .replaceAll('’', "'")
    .replace(/@[\w.-]*\w/g, ' ')
    .trim()
  const text = ANY_VERB.test(bare)
    ? bare
    : bare.replace(APPROVAL_MARKS, ' ✅ ').replace('✅', 'approve').replaceAll('✅', '')
  for (const { action, pattern } of OPENING) {
    const rest = pattern.exec(text)?.groups?.rest
    if (rest === undefined) continue
    const asks = action === 'approve' ? /^[^.!\n]*\?|^[.\s]*\?/ : /^[^.!:,\n–—-]*\?/
    return {
      action,
      rest: rest.trim(),
      hedged: TALK.test(rest) || asks.test(rest) || (action === 'approve' && isHedged(rest)),
    }
  }
  const praise = CLOSING.exec(text)?.groups?.praise
  const plain =
    praise !== undefined && !HEDGED.test(wordsOf(praise)) && !NAYS.test(text) && !ANY_VERB.test(praise)
  return plain ? { action: 'approve', rest: '', hedged: false } : undefined
}

/** Good wishes may follow an approval, so a later clause hedges it only by how it starts, or by taking it back. */
function isHedged(rest: string): boolean {
  const [first = '', ...later] = rest.split(CLAUSE_END).map(wordsOf)
  return NAYS.test(rest) || HEDGED.test(first) || later.some((clause) => RETRACTED.test(clause))
}

/** The numbers at the start of `rest`, ranges spelled out, and what is left. */
export function leadingNumbers(rest: string): { numbers: number[]; after: string } {
  const [, written = '', after = rest] = NUMBERS.exec(rest) ?? []
  const numbers = [...written.matchAll(/(\d+)(?:\s*[-–]\s*(\d+))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: Math.max(1, Number(to) - Number(from) + 1) }, (_, step) => Number(from) + step),
  )
  return { numbers: [...new Set(numbers)], after }
}

export function scopeOf(rest: string): Scope {
  const { numbers, after } = leadingNumbers(rest)
  // Good wishes in a sentence or clause of their own say nothing about which claim.
  const clause = (text: string): string => wordsOf(text.split(CLAUSE_END)[0] ?? '')
  if (numbers.length > 0 && ONLY_COURTESIES.test(clause(after))) return { kind: 'numbers', numbers }
  if (ALL.test(clause(rest))) return { kind: 'all' }
  return ONLY_COURTESIES.test(clause(rest)) ? { kind: 'unstated' } : { kind: 'words', text: rest }
}

export function reasonIn(rest: string): string {
  return rest
    .replace(/^[\s:,.!;–—-]+/, '')
    .replace(/^(please|it|this)[.!]*$/i, '')
    .trim()
}
