import { isOneEdit } from '../../books/typos.ts'
import { numberOf, type Word } from '../../books/words.ts'
import { GRAMMAR } from './english/grammar.ts'
import { PATTERNS } from './english/patterns.ts'
import { EVERYDAY, THINGS } from './english/things.ts'
import { FORGIVEN, REAL_WORDS } from './english/typos.ts'
import { VERBS } from './english/verbs.ts'

const VOCABULARY = { everyday: EVERYDAY, ...THINGS, ...GRAMMAR, ...VERBS }

export type WordRole = keyof typeof VOCABULARY | 'number' | 'unknown'

type Sign = 'stop' | 'line' | 'question-mark' | 'colon' | 'pause' | 'tick'

/** 'mention' names an entry. 'name' is a capitalised or quoted stretch that is no entry. */
export type Role = WordRole | Sign | 'mention' | 'name'

export const roles = (...list: Role[]): ReadonlySet<Role | undefined> => new Set(list)

export const SENTENCE_ENDS = roles('stop', 'line', 'question-mark')

export const BREAKS = roles('stop', 'line', 'question-mark', 'colon', 'pause')

export const CLAUSE_BREAKS = roles('stop', 'line', 'question-mark', 'colon', 'pause', 'but', 'and', 'tick')

/** These say, more or less firmly, that something is finished. */
export const CUES = roles(
  'finished',
  'done',
  'read',
  'finish',
  'perhapsFinished',
  'request',
  'tick',
  'rating',
  'counter',
)

/** A mark needs no grammar, so it counts only beside a title that stands alone. */
export const MARKS = roles('tick', 'rating', 'counter')

interface Node {
  role?: WordRole
  next: Map<string, Node>
}

const ROOT: Node = { next: new Map() }
for (const [role, phrases] of Object.entries(VOCABULARY)) {
  for (const phrase of phrases.split(',').flatMap(spellOut)) {
    let node = ROOT
    for (const word of phrase.split(/\s+/).filter(Boolean)) {
      const next = node.next.get(word) ?? { next: new Map() }
      node.next.set(word, next)
      node = next
    }
    node.role = role as WordRole
  }
}

function spellOut(pattern: string): string[] {
  const choice = /\(([^()]*)\)/.exec(pattern)
  return choice
    ? (choice[1] ?? '').split('|').flatMap((option) => spellOut(pattern.replace(choice[0], option)))
    : [pattern]
}

function spellingOf({ text }: Word): string {
  if (text.length < 5 || ROOT.next.has(text) || REAL_WORDS.test(text)) return text
  const unstretched = text.replace(/(.)\1{2,}/g, '$1')
  if (ROOT.next.has(unstretched)) return unstretched
  return FORGIVEN.find((word) => isOneEdit(unstretched, word)) ?? text
}

/** The longest phrase of the vocabulary that starts at `start` and ends before `limit`, else the one word. */
export function phraseAt(
  words: readonly Word[],
  start: number,
  limit = words.length,
): { role: WordRole; end: number } {
  const first = words[start]
  let found: { role: WordRole; end: number } = {
    role:
      first && isNumber(first) ? 'number' : PATTERNS.clockTime.test(first?.text ?? '') ? 'time' : 'unknown',
    end: start + 1,
  }
  let nodes = [ROOT]
  for (let i = start; i < limit && nodes.length > 0; i++) {
    const word = words[i]
    if (!word || (i > start && !/^(?:[ #/-]*|\.)$/.test(word.gap)) || (i > start && word.gap.includes(' -')))
      break
    const spellings = isNumber(word) ? [word.text, '#'] : [spellingOf(word)]
    nodes = nodes.flatMap((node) => spellings.flatMap((spelling) => node.next.get(spelling) ?? []))
    const endsClause = words[i + 1]?.gap !== ' '
    const role = nodes
      .map((node) => node.role ?? (endsClause ? node.next.get('$')?.role : undefined))
      .find(Boolean)
    if (role) found = { role, end: i + 1 }
  }
  return found
}

/** The role of the longest phrase that ends just before `start`. */
export function roleBefore(words: readonly Word[], start: number): WordRole | undefined {
  for (let from = Math.max(0, start - 7); from < start; from++) {
    const { role, end } = phraseAt(words, from, start)
    if (end === start) return role
  }
  return undefined
}

export function oneOf(role: Role | undefined, ...wanted: Role[]): boolean {
  return role !== undefined && wanted.includes(role)
}

/** A word, or a piece of a post. */
interface Said {
  text: string
  role?: Role
}

/** Whether a word or a piece has this wording. The words of a title say nothing. */
export function is(said: Said | undefined, wording: RegExp): boolean {
  return said !== undefined && said.role !== 'mention' && wording.test(said.text)
}

export function isPast(said: Said | undefined): boolean {
  return is(said, PATTERNS.pastTense) || is(said, PATTERNS.irregularPast)
}

/** Whether a word has the form of a verb or an adverb, rather than of a name. */
export function isVerbLike(said: Said | undefined): boolean {
  return is(said, PATTERNS.inflected) || isPast(said)
}

export function roleOf(word: Word): WordRole {
  return phraseAt([word], 0).role
}

function isNumber({ text }: Word): boolean {
  return numberOf(text) !== undefined
}
