import * as english from './decision-vocabulary.ts'
import { anyOf, anywhere, atStart, clausesOf, wordsOf } from './words.ts'

export type Action = keyof typeof english.DECISION_VERBS

export interface Decision {
  action: Action
  /** Any praise that comes before the verb. */
  lead: string
  /** What follows the verb, as written: numbers, a title, a reason, good wishes. */
  rest: string
  /** It looks like a decision, but asks or sets a condition. Nothing may be decided on it. */
  hedged: boolean
}

const GAP = '[\\s,.!:;–—\\p{Extended_Pictographic}\\ufe0f-]'
const REST = `(?![\\p{L}\\p{N}'"”])(?<rest>[^]*)$`
const OPENINGS = Object.entries(english.DECISION_VERBS).map(([action, verbs]) => ({
  action: action as Action,
  pattern: new RegExp(
    `^${GAP}*(?:${anyOf(english.BEFORE_DECISION)}${GAP}+){0,4}${anyOf(verbs)}${REST}`,
    'iu',
  ),
}))
const AFTER_PRAISE = new RegExp(
  `^(?<lead>[^?:"“”>]+?)(?:[.!]\\s+approved?|(?:,|\\s[-–—])\\s*approved)${REST}`,
  'iu',
)
const ANY_VERB = anywhere(Object.values(english.DECISION_VERBS).flat())
const TALK = new RegExp(`^\\s+${anyOf(english.TALK_ABOUT)}\\b(?! (congrat|well done))`, 'i')
const TRAILS_OFF = /^\s*\.{2,}/
const NAYS = /[❌❎✖🚫⛔👎❓❔🤔]/u
const HEDGE = anywhere(english.HEDGES)
const HEDGING_OPENER = atStart(english.HEDGING_OPENERS)
const RETRACTION = anywhere(english.RETRACTIONS)
const CONDITION = atStart(english.CONDITIONS)
const CHANGE_OF_MIND = anywhere([...english.JESTS, "(?<!(n't|not|cannot|to|be) )approved?"])
const GESTURE = anywhere(english.GESTURES)

/**
 * A decision opens the post, after nothing but courtesies; an approval may also follow some praise.
 * So "don't approve", "should I approve?" and a quotation are none.
 */
export function parseDecision(post: string): Decision | undefined {
  const text = post
    .normalize('NFKC')
    .replaceAll('’', "'")
    .replace(/@[\w.-]*\w/g, ' ')
    .trim()
  const ticked = text.replace(english.APPROVAL_MARKS, ' ✅ ').replace('✅', 'approve').replaceAll('✅', '')
  for (const { action, pattern } of OPENINGS) {
    const rest = pattern.exec(hasDecisionVerb(text) ? text : ticked)?.groups?.rest
    if (rest !== undefined) return { action, lead: '', rest: rest.trim(), hedged: isHedged(action, rest) }
  }
  const { lead, rest } = AFTER_PRAISE.exec(text)?.groups ?? {}
  if (lead === undefined || rest === undefined) return undefined
  if (HEDGE.test(wordsOf(lead)) || NAYS.test(lead) || hasDecisionVerb(lead)) return undefined
  return { action: 'approve', lead, rest: rest.trim(), hedged: isHedged('approve', rest) }
}

export function hasDecisionVerb(text: string): boolean {
  return ANY_VERB.test(wordsOf(text))
}

/** A few words that may be meant as a decision, though they are not one: "👍", "go ahead", "declined". */
export function isGesture(text: string): boolean {
  const words = wordsOf(text)
  if (/[?"“”>]/.test(text) || HEDGE.test(words.replace(/\brejected\b/, '')) || words.split(' ').length > 8)
    return false
  return GESTURE.test(words) || /[✅✔☑👍👌❌👎]/u.test(text)
}

/** Good wishes may follow an approval, and any reason a refusal, so later clauses hedge only in a few ways. */
function isHedged(action: Action, rest: string): boolean {
  if (TALK.test(rest) || TRAILS_OFF.test(rest)) return true
  if (action !== 'approve') {
    const words = wordsOf(rest)
    return /^[^.!:,\n–—-]*\?/.test(rest) || CONDITION.test(words) || CHANGE_OF_MIND.test(words)
  }
  const [first = '', ...later] = clausesOf(rest)
  if (/^[^.!\n]*\?|^[.\s]*\?/.test(rest) || NAYS.test(rest) || HEDGE.test(first)) return true
  return later.some((clause) => HEDGING_OPENER.test(clause) || RETRACTION.test(clause))
}
