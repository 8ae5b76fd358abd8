import { MINOR_WORDS } from '../../books/vocabulary.ts'
import type { Place } from './edges/place.ts'
import { WORD } from './english/patterns.ts'
import { is, oneOf, phraseAt, roleBefore, type WordRole } from './lexicon.ts'
import { isCapitalised, isJoined, type Post, standsOut } from './post.ts'

/** Can be the title of a book in lower case, right after the verb. */
const CONTENT = new Set<WordRole>(['everyday', 'other', 'praise', 'opinion', 'number', 'series'])
/** After "finished", these mean what they usually mean. */
const IDIOMS = new Set<WordRole>([
  'it',
  'time',
  'interjection',
  'adverb',
  'now',
  'and',
  'but',
  'finished',
  'done',
  'read',
  'self',
  'rating',
  'book',
])
const LEADS_TO_TITLE = new Set<WordRole>(['finished', 'done', 'read', 'request', 'finish', 'whole'])

/** These can follow a title without carrying on its phrase. */
const AFTER_TITLE = new Set<WordRole>([
  'time',
  'done',
  'and',
  'but',
  'preposition',
  'adverb',
  'interjection',
  'self',
  'rating',
  'by',
  'now',
  'when',
  'opinion',
  'praise',
  'question',
  'it',
  'planned',
  'negation',
  'hedge',
  'thanks',
])

const SEPARATOR = /[,;+\n]/

type Plainness = 'title' | 'either' | 'ordinary'

/** What the words of a title would mean if they were none. */
interface Sense {
  roles: WordRole[]
  /** How many there are, without articles. */
  size: number
  isVerb: boolean
  isIdiom: boolean
  hasContent: boolean
  /** The last of them opens a phrase that runs past the title. */
  overruns: boolean
}

/** Judges a title made of ordinary words (It, Home, One Day, Never) by its capitals and its place. */
export function plainnessOf(place: Place): Plainness {
  const { post, start, end } = place
  const { words } = post
  const sense = senseOf(place)
  const { roles, size } = sense
  if (roles.includes('unknown') || size > 3 || (size === 3 && roles.length > 1)) return 'title'
  const followsVerb =
    LEADS_TO_TITLE.has(roleBefore(words, start) ?? 'unknown') && !/[.,!?]/.test(post.gaps[start] ?? '')
  if (isMarkedByCapitals(place, sense, followsVerb)) return 'title'
  // "off the list" holds no book called The List.
  if ([1, 2, 3].some((back) => back <= start && phraseAt(words, start - back).end >= end)) return 'ordinary'
  if (roles[0] === 'number' && size === 1 && (words[start]?.text.length ?? 0) < 3) return 'ordinary'
  const goesOn = isJoined(post, end) && !AFTER_TITLE.has(phraseAt(words, end).role)
  if (followsVerb) return goesOn ? 'ordinary' : asObject(sense)
  return (goesOn ? undefined : asItem(place, sense)) ?? asOpening(place, sense, goesOn)
}

function senseOf({ post: { words }, start, end }: Place): Sense {
  const roles: WordRole[] = []
  let at = start
  while (at < end) {
    const phrase = phraseAt(words, at)
    // "The Road" is a title in "finished the road", but "The End" is none in "reached the end of".
    roles.push(phrase.end > end && at > start ? phraseAt(words, at, end).role : phrase.role)
    at = phrase.end
  }
  const only = roles.length === 1 ? (roles[0] ?? 'unknown') : 'unknown'
  return {
    roles,
    size: words.slice(start, end).filter((word) => word.key !== '').length,
    isVerb: LEADS_TO_TITLE.has(only),
    isIdiom: IDIOMS.has(only),
    hasContent: roles.some((role) => CONTENT.has(role)),
    overruns: at > end,
  }
}

function isMarkedByCapitals(
  { post, start, end }: Place,
  { size, isVerb }: Sense,
  followsVerb: boolean,
): boolean {
  const hasCapitals = post.words
    .slice(start, end)
    .some((word, i) => standsOut(post, start + i) && (i === 0 || !MINOR_WORDS.has(word.text)))
  if (!hasCapitals) return false
  if (size > 1 || isJoined(post, start)) return true
  // After a colon or an emoji, a capital may only open a sentence.
  return (
    !isVerb &&
    (followsVerb || /[,;&+]/.test(post.gaps[start] ?? '') || !isJoined(post, end) || isSubject(post, end))
  )
}

function asObject({ roles, size, isIdiom, hasContent, overruns }: Sense): Plainness {
  if (isIdiom || overruns) return 'ordinary'
  const isAside =
    roles[0] === 'preposition' || roles.some((role) => oneOf(role, 'chore', 'medium', 'part', 'derivative'))
  return !isAside && (hasContent || size > 1) ? 'title' : 'either'
}

/** An item of a list, on a line of its own or among other titles: "dune, beloved and emma". */
function asItem(place: Place, sense: Sense): Plainness | undefined {
  const { post, start, end, titleStarts } = place
  const { roles, size, isVerb, isIdiom, hasContent } = sense
  const gap = post.gaps[start] ?? ''
  const bullet = /^\d+$/.test(post.words[start - 1]?.text ?? '') ? `${post.gaps[start - 1]}${gap}` : gap
  const hasOwnLine =
    /\n|[✅✔☑✓•]/u.test(bullet) && (end === post.words.length || /^ *[\n✅✔☑✓]/u.test(post.gaps[end] ?? ''))
  if (hasOwnLine && !isVerb && (/[-•✅✔☑✓.]/u.test(gap) || (hasContent && !roles.includes('praise'))))
    return 'title'
  if (!followsTitle(place)) return undefined
  const isAnd = is(post.words[end], WORD.and)
  const precedesTitle = isAnd
    ? titleStarts.has(end + 1)
    : SEPARATOR.test(post.gaps[end] ?? '') && titleStarts.has(end)
  if (precedesTitle) return isIdiom ? 'either' : 'title'
  const endsItem = !isJoined(post, end) || isAnd || phraseAt(post.words, end).role === 'time'
  if (!endsItem || isIdiom || (size === 1 && !hasContent && post.words[start]?.key !== '')) return undefined
  // "dune and the long walk" is a list, but "dune, a little slow" may be a verdict.
  return size > 1 && isJoined(post, start) ? asObject(sense) : 'either'
}

function followsTitle({ post, start, titleEnds }: Place): boolean {
  return is(post.words[start - 1], WORD.and)
    ? titleEnds.has(start - 1)
    : titleEnds.has(start) && SEPARATOR.test(post.gaps[start] ?? '')
}

/** At the head of a clause, or after a verb that takes a book: "The Road: done", "started the road". */
function asOpening({ post, start, end }: Place, sense: Sense, goesOn: boolean): Plainness {
  const { roles, size, isVerb, isIdiom, hasContent } = sense
  const before = roleBefore(post.words, start)
  if (isIdiom || isVerb || (!hasContent && size === 1)) return 'ordinary'
  if (isJoined(post, start) && before === 'begun' && !goesOn)
    return asObject(sense) === 'title' && size > 1 ? 'title' : 'ordinary'
  const standsApart =
    before === 'and' ? !goesOn : !isJoined(post, start) && (!isJoined(post, end) || isSubject(post, end))
  if (!standsApart || (start > 0 && roles.some((role) => oneOf(role, 'praise', 'opinion')))) return 'ordinary'
  const isNumber = roles.every((role) => role === 'number')
  return isNumber || size > 1 || start === 0 || isCapitalised(post.words[start]) ? 'title' : 'either'
}

/** Whether a title is to be expected here: after the verb or another title, or at the head of the post, a line or a list. */
export function isTitleSlot(place: Place): boolean {
  const { post, start } = place
  if (followsTitle(place)) return true
  if (!isJoined(post, start)) return start === 0 || /[:\n✅✔☑✓]/u.test(post.gaps[start] ?? '')
  const isPhraseEnd = (at: number): boolean => LEADS_TO_TITLE.has(roleBefore(post.words, at) ?? 'unknown')
  const hasArticle = post.words[start - 1]?.key === '' && isPhraseEnd(start - 1)
  return isPhraseEnd(start) || hasArticle || oneOf(roleBefore(post.words, start), 'and', 'of')
}

function isSubject({ words }: Post, end: number): boolean {
  return oneOf(phraseAt(words, end).role, 'auxiliary', 'finished', 'done')
}
