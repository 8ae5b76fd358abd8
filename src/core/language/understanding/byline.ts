import { isAmong, namesIn, type Person } from '../../books/authors.ts'
import { MINOR_WORDS, NAME_EXTRAS, NAME_PARTICLES } from '../../books/vocabulary.ts'
import type { Word } from '../../books/words.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { is, oneOf, phraseAt, roleBefore, roleOf } from './lexicon.ts'
import { isCapitalised, isJoined, isPossessive, type Post, standsOut } from './post.ts'

/** The author that a post gives a title, and the words that title and author cover together. */
export interface Byline {
  author: 'fits' | 'other' | 'unnamed'
  start: number
  end: number
}

const LONGEST_NAME = 6

/** Reads "T by A", "T - A", "T (A)", "A's T" and "A: T". */
export function bylineOf(post: Post, start: number, end: number, people: readonly Person[]): Byline {
  const after = authorAfter(post, end, people)
  const before = authorBefore(post, start, people)
  const author = after?.author ?? before?.author ?? 'unnamed'
  return {
    author: author === 'other' && people.length === 0 ? 'unnamed' : author,
    start: before?.start ?? start,
    end: after?.end ?? end,
  }
}

function authorAfter(post: Post, end: number, people: readonly Person[]): Omit<Byline, 'start'> | undefined {
  const { words, gaps } = post
  const by = is(words[end], WORD.written) ? end + 1 : end
  const saysBy = phraseAt(words, by).role === 'by'
  const from = saysBy || is(words[by], WORD.from) ? by + 1 : end
  if (!saysBy && /[.!?]\s*$/.test(gaps[end] ?? '')) return undefined
  const fitting = endOfAuthors(post, from, people)
  if (fitting > from) return { author: 'fits', end: fitting }
  if (!saysBy) return isNameInBrackets(post, end) ? { author: 'other', end: endOfName(post, end) } : undefined
  // "by the brilliant Toni Morrison", or a co-author whom the list leaves out.
  for (let next = from + 1; next < from + LONGEST_NAME && isJoined(post, next); next++) {
    const canLead = oneOf(phraseAt(words, next - 1).role, 'and', 'praise', 'determiner', 'book')
    const later = canLead ? endOfAuthors(post, next, people) : next
    if (later > next) return { author: 'fits', end: later }
  }
  // Someone who gives a title its capitals gives them to a name too: "Dune by torchlight".
  const isLowered =
    post.cased && isCapitalised(words[end - 1]) && !isCapitalised(words[from]) && !isJoined(post, from + 1)
  const first = words[from]
  const isName =
    first &&
    !isLowered &&
    (looksLikeName(post, from) ||
      (isJoined(post, from + 1) &&
        roleOf(first) !== 'determiner' &&
        roleOf(first) !== 'everyday' &&
        looksLikeName(post, from + 1)))
  return isName ? { author: 'other', end: endOfName(post, from) } : undefined
}

/** "Home (Harlan Coben)" and "Home - Harlan Coben". */
function isNameInBrackets(post: Post, from: number): boolean {
  const end = endOfName(post, from)
  const name = post.words.slice(from, end)
  const isStrange = name.every(
    (word) => isCapitalised(word) && (word.text.length === 1 || roleOf(word) === 'unknown'),
  )
  return (
    /^[^\n]*[(–—-] ?$/.test(post.gaps[from] ?? '') &&
    name.length >= 2 &&
    name.length <= 3 &&
    isStrange &&
    !/#/.test(post.gaps[end] ?? '')
  )
}

function looksLikeName(post: Post, i: number): boolean {
  const word = post.words[i]
  if (!word || /^\d/.test(word.text)) return false
  const role = roleOf(word)
  if (role === 'unknown')
    return !PATTERNS.notAName.test(word.text) || isCapitalised(word) || !isJoined(post, i + 1)
  return standsOut(post, i) && role !== 'time'
}

function endOfName(post: Post, from: number): number {
  let end = from + 1
  const continues = (word: Word): boolean =>
    NAME_PARTICLES.has(word.text) ||
    (isCapitalised(post.words[from]) && post.cased ? isCapitalised(word) : roleOf(word) === 'unknown')
  for (
    let word;
    end < from + LONGEST_NAME && isJoined(post, end) && (word = post.words[end]) && continues(word);
  )
    end++
  return end
}

function endOfAuthors(post: Post, from: number, people: readonly Person[]): number {
  let end = endOfAuthor(post, from, people)
  while (end > from && !/[.!?\n]/.test(post.gaps[end] ?? '')) {
    const next = is(post.words[end], PATTERNS.joinsAuthors) ? end + 1 : end
    const further = endOfAuthor(post, next, people)
    if (further <= next + 1) break
    end = further
  }
  return end
}

function endOfAuthor(post: Post, from: number, people: readonly Person[]): number {
  let limit = Math.min(from + 1, post.words.length)
  while (limit < from + LONGEST_NAME && /^(?:[ ,]*|[.-])$/.test(post.words[limit]?.gap ?? '!')) limit++
  for (let end = limit; end > from; end--) {
    const words = post.words.slice(from, end)
    // A comma belongs in "Le Guin, Ursula", but not after the whole name.
    const comma = words.findIndex((word, i) => i > 0 && word.gap.includes(','))
    const isOverrun =
      comma > 1 &&
      words.slice(0, comma - 1).some((word) => !NAME_PARTICLES.has(word.text)) &&
      isName(words.slice(0, comma), people)
    if (isOverrun || !isName(words, people) || isPossessive(words.at(-1))) continue
    // "James" is not Henry James when "Patterson" follows.
    if (end === from + 1 && isJoined(post, end) && standsOut(post, end) && looksLikeName(post, end)) continue
    return NAME_EXTRAS.has(post.words[end]?.text ?? '') && !is(post.words[end], WORD.by) ? end + 1 : end
  }
  return from
}

/** Middle names may be anything, but not "and" or a verb. */
function isName(words: Word[], people: readonly Person[]): boolean {
  const isStray = (word: Word): boolean =>
    word.text.length > 1 &&
    (MINOR_WORDS.has(word.text) || !oneOf(roleOf(word), 'unknown', 'number')) &&
    !NAME_PARTICLES.has(word.text) &&
    !NAME_EXTRAS.has(word.text)
  const names = namesIn(words)
  if (
    names[0] === undefined ||
    words.some((word) => is(word, WORD.by)) ||
    /^\d/.test(words[0]?.text ?? '') ||
    /^\d/.test(words.at(-1)?.text ?? '')
  )
    return false
  const isListed = (word: Word): boolean => people.some((person) => person.names.includes(word.text))
  return (
    isAmong(names, people) &&
    words.every(
      (word, i) =>
        isListed(word) ||
        !isStray(word) ||
        (i === 0 && word.text.length > 2 && isCapitalised(word) && roleOf(word) === 'planned'),
    )
  )
}

function authorBefore(post: Post, start: number, people: readonly Person[]): Omit<Byline, 'end'> | undefined {
  const { words, gaps } = post
  let end = start
  // "Herbert's classic novel Dune"
  while (
    end > start - 3 &&
    end > 0 &&
    oneOf(roleBefore(words, end), 'book', 'praise') &&
    !isPossessive(words[end - 1])
  )
    end--
  if (!isPossessive(words[end - 1])) end = start
  const last = words[end - 1]
  if (!last || /[.!?\n]/.test(gaps[start] ?? '')) return undefined
  const owns = (isPossessive(last) && !/[,;]/.test(gaps[start] ?? '')) || /^' /.test(gaps[end] ?? '')
  const spellings = [last, withoutOwning(last)]
  let from = end - 1
  while (from > end - LONGEST_NAME && from > 0 && /^(?:[ ,-]*|\.)$/.test(gaps[from] ?? '')) from--
  for (; from < end; from++) {
    if (!spellings.some((spelling) => isName([...words.slice(from, end - 1), spelling], people))) continue
    const hasOtherGivenName =
      from === end - 1 && isJoined(post, from) && standsOut(post, from - 1) && looksLikeName(post, from - 1)
    if (!hasOtherGivenName) return { author: 'fits', start: startOfCoauthors(post, from, people) }
  }
  const owner = withoutOwning(last)
  if (
    !owns ||
    (!standsOut(post, end - 1) && roleOf(owner) !== 'unknown') ||
    oneOf(roleOf(owner), 'time', 'other') ||
    roleOf(last) === 'auxiliary'
  )
    return undefined
  from = end - 1
  while (from > end - 3 && isJoined(post, from) && looksLikeName(post, from - 1)) from--
  return { author: 'other', start: from }
}

function withoutOwning(word: Word): Word {
  return { ...word, text: word.text.replace(PATTERNS.owning, '') }
}

function startOfCoauthors(post: Post, start: number, people: readonly Person[]): number {
  const end = is(post.words[start - 1], WORD.and) ? start - 1 : start
  if (end === start && post.gaps[start]?.trim() !== ',') return start
  for (let from = Math.max(0, end - LONGEST_NAME); from < end; from++) {
    if (isName(post.words.slice(from, end), people)) return startOfCoauthors(post, from, people)
  }
  return start
}
