import type { Catalogue } from '../../books/catalogue.ts'
import { MINOR_WORDS } from '../../books/vocabulary.ts'
import { numberOf, type Word } from '../../books/words.ts'
import { ANSWERS } from './english/answers.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { is, oneOf, phraseAt, roleOf, roles } from './lexicon.ts'
import { findMentions } from './mentions.ts'
import { isHandle, type Post } from './post.ts'

/** One clause of an answer. */
export interface Clause {
  choices: number[]
  /** Its words that point at no choice. */
  words: Word[]
  isVague: boolean
  isDenied: boolean
  isAsked: boolean
  isException: boolean
}

const DENIALS = roles(
  'negation',
  'almost',
  'quit',
  'begun',
  'planned',
  'condition',
  'future',
  'remaining',
  'medium',
  'part',
  'retraction',
  'other',
)

/** Splits an answer into clauses, each with the choices that it points at. */
export function clausesOf(post: Post, catalogue: Catalogue): Clause[] {
  const { words, gaps } = post
  const mentions = findMentions(post, catalogue)
  const clauses: Clause[] = []
  for (let at = 0; at < words.length; at++) {
    const word = words[at]
    if (!word || isHandle(word)) continue
    const mention = mentions.find(({ start }) => start === at)
    const previous = clauses.at(-1)
    const turns =
      !mention &&
      (ANSWERS.except.has(word.text) ||
        (is(word, WORD.not) &&
          (previous?.choices.length ?? 0) > 0 &&
          pointedAt(words, at + 1, catalogue).length + pointedAt(words, at + 2, catalogue).length > 0))
    const continuesList =
      word.gap.trim() === ',' &&
      previous?.choices.length &&
      previous.isDenied &&
      !previous.words.some((said) => is(said, WORD.not))
    if (!previous || turns || (/[,.!?;\n]|\s[-–—]/.test(word.gap) && !continuesList)) {
      const isException =
        turns && !is(word, WORD.not) && (!is(word, WORD.but) || ANSWERS.all.has(words[at - 1]?.text ?? ''))
      clauses.push({ choices: [], words: [], isVague: false, isDenied: false, isAsked: false, isException })
    }
    const clause = clauses.at(-1)
    if (!clause) continue
    const choices = mention && !mention.doubt ? mention.entries : pointedAt(words, at, catalogue)
    if (mention && !mention.doubt) at = mention.end - 1
    if (choices.length > 0) {
      const isRange = /^[-–]$/.test(word.gap) && /^\d/.test(word.text)
      const from = clause.choices.at(-1) ?? 0
      clause.choices.push(
        ...(isRange ? [...catalogue.books.keys()].slice(from, (choices[0] ?? 0) + 1) : choices),
      )
      clause.isVague ||= /^[/:]$/.test(word.gap)
    } else if (!mention || (mention.doubt && mention.entries.length < 2) || !clause.choices.length)
      noteWord(
        clause,
        words,
        at,
        ANSWERS.except.has(word.text) || (mention?.entries.length ?? 0) > 1 || isInTitles(word, catalogue),
      )
    clause.isAsked ||= (gaps[at + 1] ?? '').includes('?')
  }
  return clauses
}

function noteWord(clause: Clause, words: Word[], at: number, isHarmless: boolean): void {
  const word = words[at]
  if (!word) return
  const { role } = phraseAt(words, at)
  const isKnown =
    (role === 'number' && ANSWERS.all.has(words[at - 1]?.text ?? '')) ||
    [ANSWERS.padding, ANSWERS.yes, ANSWERS.all].some((known) => known.has(word.text))
  clause.words.push(word)
  clause.isDenied ||= !isKnown && !isHarmless && (DENIALS.has(role) || PATTERNS.neither.test(word.text))
  clause.isVague ||=
    !isKnown &&
    !isHarmless &&
    !ANSWERS.no.has(word.text) &&
    !oneOf(role, 'negation', 'interjection', 'adverb', 'finished', 'done', 'time', 'opinion', 'praise')
}

function isInTitles(said: Word, catalogue: Catalogue): boolean {
  const { text } = said
  return (
    oneOf(roleOf(said), 'unknown', 'everyday', 'praise', 'preposition') &&
    catalogue.known.some(
      (book) =>
        book.titles[0]?.parts[0]?.words.some((word) => word.text === text) ||
        book.people.some(({ names }) => names.includes(text)),
    )
  )
}

/** The choices that one word points at: a number, "both", "the last", or a word that only one choice has. */
function pointedAt(words: Word[], at: number, { known }: Catalogue): number[] {
  const word = words[at]
  if (!word) return []
  const all = [...known.keys()]
  const [before, next] = [words[at - 1]?.text ?? '', words[at + 1]?.text ?? '']
  const number = numberOf(word.text)
  const isPronoun = is(word, WORD.one) && at > 0 && word.gap === ' ' && !PATTERNS.beforeNumberOne.test(before)
  const isMeasure =
    (oneOf(phraseAt(words, at + 1).role, 'time', 'part', 'rating') &&
      words[at + 1]?.gap === ' ' &&
      !ANSWERS.last.has(next)) ||
    PATTERNS.moment.test(next) ||
    phraseAt(words, at).role === 'rating'
  if (number !== undefined)
    return isPronoun || isMeasure || WORD.all.test(before) ? [] : all.filter((i) => i === number - 1)
  if (ANSWERS.all.has(word.text))
    return (is(word, PATTERNS.both) && all.length !== 2) ||
      PATTERNS.beforeIdleAll.test(before) ||
      PATTERNS.afterIdleAll.test(next)
      ? []
      : all
  if (ANSWERS.first.has(word.text)) return all.slice(0, 1)
  if (ANSWERS.last.has(word.text))
    return WORD.at.test(before) || phraseAt(words, at).role === 'time' ? [] : all.slice(-1)
  if (MINOR_WORDS.has(word.text) || word.text.length < 3 || ANSWERS.padding.has(word.text)) return []
  const spellings = [word.text, word.text.replace(/s$/, '')]
  const isName = (i: number): boolean =>
    known[i]?.people.some(({ names }) => names.some((name) => spellings.includes(name))) ?? false
  const isInTitle = (i: number): boolean =>
    known[i]?.titles.some(({ parts }) =>
      parts.some((part) => part.words.some(({ text }) => text === word.text)),
    ) ?? false
  const role = roleOf(word)
  const owners = all.filter(
    (i) => (isName(i) && oneOf(role, 'unknown', 'everyday')) || (isInTitle(i) && role === 'unknown'),
  )
  return owners.length === 1 ? owners : []
}
