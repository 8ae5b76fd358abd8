import type { ListedBook } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import { MINOR_WORDS } from '../books/vocabulary.ts'
import { numberOf, textOf, type Word } from '../books/words.ts'
import { ANSWERS, NO_PHRASES, NO_SIGNS, YES_PHRASES, YES_SIGNS } from './english/answers.ts'
import { SHADES } from './english/shades.ts'
import { oneOf, phraseAt, roleOf } from './lexicon.ts'
import { findMentions } from './mentions.ts'
import { HANDLE, parsePost, type Post } from './post.ts'
import { readClaim, readTitle } from './read-claim.ts'

export type Answer = { kind: 'chosen'; choices: number[] } | { kind: 'declined' } | { kind: 'unclear' }

/** One clause of an answer. */
interface Clause {
  choices: number[]
  /** Its words that point at no choice. */
  words: Word[]
  isVague: boolean
  isDenied: boolean
  isAsked: boolean
  isException: boolean
}

const DENIALS = /^(negation|almost|quit|begun|condition|future|remaining|medium|part|retraction|other)$/
const UNCLEAR: Answer = { kind: 'unclear' }
const DECLINED: Answer = { kind: 'declined' }

/** Reads the reply to a question with numbered choices. The numbers returned start at 0. */
export function readAnswer(text: string, choices: readonly ListedBook[]): Answer {
  const catalogue = new Catalogue(choices)
  const post = parsePost(text)
  const isPosition =
    post.words.length === 1 && choices[(numberOf(post.words[0]?.text ?? '') ?? 0) - 1] !== undefined
  const isQuestion = text.includes('?') && !choices.some(({ title }) => title.includes('?'))
  const titled = isPosition || isQuestion ? [] : readTitle(text, catalogue).sure
  if (titled.length > 0) return { kind: 'chosen', choices: titled }
  const clauses = clausesOf(post, catalogue)
  const meant = clauses.filter((clause) => !clause.isDenied && !clause.isException)
  const refused = clauses.filter((clause) => !meant.includes(clause)).flatMap((clause) => clause.choices)
  const said = (clause: Clause, words: ReadonlySet<string>): boolean =>
    clause.words.some((word) => words.has(word.text))
  const pointing = meant.filter((clause) => clause.choices.length > 0)
  // "2, but I haven't finished it" takes the choice back.
  const isTakenBack = clauses.some(
    (clause, i) => i > 0 && clause.isDenied && clause.choices.length === 0 && isAboutFinishing(clause),
  )
  if (pointing.length > 0) {
    const chosen = [...new Set(pointing.flatMap((clause) => clause.choices))].filter(
      (choice) => !refused.includes(choice),
    )
    const isShaky =
      pointing.some((clause) => clause.isVague || clause.isAsked) ||
      clauses.some((clause) => clause.isException && clause.isVague)
    return isShaky || isTakenBack || chosen.length === 0
      ? UNCLEAR
      : { kind: 'chosen', choices: chosen.sort((a, b) => a - b) }
  }
  const whole = textOf(post.words)
  const [first] = clauses
  const saysNo =
    NO_SIGNS.test(text) ||
    NO_PHRASES.test(whole) ||
    ANSWERS.no.has(post.words[0]?.text ?? '') ||
    meant.some((clause) => said(clause, ANSWERS.no) && !clause.isVague)
  if (SHADES.doesNotKnow.test(whole)) return UNCLEAR
  if (saysNo || (new Set(refused).size === choices.length && choices.length > 0)) return DECLINED
  if (
    first?.isDenied &&
    first.choices.length === 0 &&
    !first.isAsked &&
    (isAboutFinishing(first) || !first.isVague)
  )
    return DECLINED
  const opensWithYes =
    ANSWERS.yes.has(post.words[0]?.text ?? '') && (first?.isVague !== true || /^y/.test(whole))
  const saysYes =
    YES_PHRASES.test(whole) ||
    opensWithYes ||
    meant.some((clause) => said(clause, ANSWERS.yes) && !clause.isVague) ||
    (YES_SIGNS.test(text) && first?.isVague !== true) ||
    (whole !== '' && readClaim(text, catalogue).kind === 'unnamed' && first?.isVague === false)
  if (!saysYes || choices.length !== 1 || first?.isAsked) return UNCLEAR
  return isTakenBack || first?.isDenied ? UNCLEAR : { kind: 'chosen', choices: [0] }
}

function isAboutFinishing({ words }: Clause): boolean {
  return words.some((word) => SHADES.ofFinishing.test(word.text))
}

function clausesOf(post: Post, catalogue: Catalogue): Clause[] {
  const { words, gaps } = post
  const mentions = findMentions(post, catalogue)
  const clauses: Clause[] = []
  for (let at = 0; at < words.length; at++) {
    const word = words[at]
    if (!word || word.text === HANDLE) continue
    const mention = mentions.find(({ start }) => start === at)
    const previous = clauses.at(-1)
    const turns =
      !mention &&
      (ANSWERS.except.has(word.text) ||
        (word.text === 'not' &&
          (previous?.choices.length ?? 0) > 0 &&
          pointedAt(words, at + 1, catalogue).length + pointedAt(words, at + 2, catalogue).length > 0))
    const continuesList =
      word.gap.trim() === ',' &&
      previous?.choices.length &&
      previous.isDenied &&
      !previous.words.some(({ text }) => text === 'not')
    if (!previous || turns || (/[,.!?;\n]|\s[-–—]/.test(word.gap) && !continuesList)) {
      const isException =
        turns && word.text !== 'not' && (word.text !== 'but' || ANSWERS.all.has(words[at - 1]?.text ?? ''))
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
  const isKnown = [ANSWERS.padding, ANSWERS.yes, ANSWERS.all].some((known) => known.has(word.text))
  clause.words.push(word)
  clause.isDenied ||=
    !isKnown && !isHarmless && (DENIALS.test(role) || role === 'planned' || SHADES.neither.test(word.text))
  clause.isVague ||=
    !isKnown &&
    !isHarmless &&
    !ANSWERS.no.has(word.text) &&
    !oneOf(role, 'negation', 'interjection', 'adverb', 'finished', 'done', 'time', 'opinion', 'praise')
}

function isInTitles({ text }: Word, catalogue: Catalogue): boolean {
  return (
    roleOf({ raw: text, text, key: text, gap: '' }) !== 'negation' &&
    catalogue.known.filter(
      (book) =>
        book.titles[0]?.parts[0]?.words.some((word) => word.text === text) ||
        book.people.some(({ names }) => names.includes(text)),
    ).length > 0
  )
}

/** The choices that one word points at: a number, "both", "the last", or a word that only one choice has. */
function pointedAt(words: Word[], at: number, { known }: Catalogue): number[] {
  const word = words[at]
  if (!word) return []
  const all = [...known.keys()]
  const [before, next] = [words[at - 1]?.text ?? '', words[at + 1]?.text ?? '']
  const number = numberOf(word.text)
  const isPronoun = word.text === 'one' && at > 0 && word.gap === ' ' && !SHADES.beforeNumberOne.test(before)
  const isMeasure =
    (oneOf(phraseAt(words, at + 1).role, 'time', 'part', 'rating') &&
      words[at + 1]?.gap === ' ' &&
      next !== 'last') ||
    SHADES.moment.test(next) ||
    phraseAt(words, at).role === 'rating'
  if (number !== undefined)
    return isPronoun || isMeasure || before === 'all' ? [] : all.filter((i) => i === number - 1)
  if (ANSWERS.all.has(word.text))
    return (word.text === 'both' && all.length !== 2) ||
      SHADES.beforeIdleAll.test(before) ||
      SHADES.afterIdleAll.test(next)
      ? []
      : all
  if (ANSWERS.first.has(word.text)) return all.slice(0, 1)
  if (ANSWERS.last.has(word.text))
    return before === 'at' || phraseAt(words, at).role === 'time' ? [] : all.slice(-1)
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
