import { MINOR_WORDS } from '../books/vocabulary.ts'
import type { Place } from './edges.ts'
import { oneOf, phraseAt, roleBefore, type WordRole } from './lexicon.ts'
import { isCapitalised, isJoined, standsOut, type Post } from './post.ts'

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

/** Judges a title made of ordinary words (It, Home, One Day, Never) by its capitals and its place. */
export function plainnessOf({ post, start, end }: Place): 'title' | 'either' | 'ordinary' {
  const { words } = post
  const roles: WordRole[] = []
  let at = start
  while (at < end) {
    const phrase = phraseAt(words, at)
    // "The Road" is a title in "finished the road", but "The End" is none in "reached the end of".
    roles.push(phrase.end > end && at > start ? phraseAt(words, at, end).role : phrase.role)
    at = phrase.end
  }
  if (roles.includes('unknown')) return 'title'
  const hasCapitals = words
    .slice(start, end)
    .some((word, i) => standsOut(post, start + i) && (i === 0 || !MINOR_WORDS.has(word.text)))
  const size = words.slice(start, end).filter((word) => word.key !== '').length
  const isVerb = roles.length === 1 && LEADS_TO_TITLE.has(roles[0] ?? 'unknown')
  const before = roleBefore(words, start)
  const followsVerb =
    before !== undefined && LEADS_TO_TITLE.has(before) && !/[.,!?]/.test(post.gaps[start] ?? '')
  if (
    hasCapitals &&
    (isJoined(post, start) || size > 1 || !isVerb) &&
    (followsVerb || size > 1 || isJoined(post, start) || !isJoined(post, end) || isSubject(post, end))
  )
    return 'title'
  if (size > 3 || (size === 3 && roles.length > 1)) return 'title'
  // "off the list" holds no book called The List.
  if ([1, 2, 3].some((back) => back <= start && phraseAt(words, start - back).end >= end)) return 'ordinary'
  const isNumber = roles.every((role) => role === 'number')
  if (isNumber && size === 1 && (words[start]?.text.length ?? 0) < 3) return 'ordinary'
  const isListItem =
    /\n|[✅✔☑✓•]/u.test(
      `${post.gaps[start]}${/^\d+$/.test(words[start - 1]?.text ?? '') ? post.gaps[start - 1] : ''}`,
    ) &&
    (end === words.length || /^ *[\n✅✔☑✓]/u.test(post.gaps[end] ?? ''))
  const isIdiom = roles.length === 1 && IDIOMS.has(roles[0] ?? 'unknown')
  const hasContent = roles.some((role) => CONTENT.has(role))
  const goesOn =
    isJoined(post, end) &&
    !oneOf(
      phraseAt(words, end).role,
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
    )
  if (followsVerb) {
    if (isIdiom || goesOn || at > end) return 'ordinary'
    const isAside =
      roles[0] === 'preposition' || roles.some((role) => oneOf(role, 'chore', 'medium', 'part', 'derivative'))
    return !isAside && (hasContent || size > 1) ? 'title' : 'either'
  }
  if (
    isListItem &&
    !isVerb &&
    (/[-•✅✔☑✓.]/u.test(post.gaps[start] ?? '') || (hasContent && !roles.includes('praise')))
  )
    return 'title'
  const opens = !isJoined(post, start) || before === 'and'
  if (
    !opens ||
    isIdiom ||
    isVerb ||
    (isJoined(post, end) && !isSubject(post, end) && before !== 'and') ||
    (goesOn && before === 'and')
  )
    return 'ordinary'
  if (!hasContent && size === 1) return 'ordinary'
  if (roles.some((role) => role === 'praise' || role === 'opinion') && start > 0) return 'ordinary'

  return isNumber || size > 1 || start === 0 || isCapitalised(words[start]) ? 'title' : 'either'
}

/** Whether a title is to be expected at `start`: after the verb, or at the head of the post, a line or a list. */
export function isTitleSlot(post: Post, start: number): boolean {
  if (!isJoined(post, start)) return start === 0 || /[:\n✅✔☑✓]/u.test(post.gaps[start] ?? '')
  const isPhraseEnd = (at: number): boolean => LEADS_TO_TITLE.has(roleBefore(post.words, at) ?? 'unknown')
  const hasArticle = post.words[start - 1]?.key === '' && isPhraseEnd(start - 1)
  return isPhraseEnd(start) || hasArticle || oneOf(roleBefore(post.words, start), 'and', 'of')
}

function isSubject({ words }: Post, end: number): boolean {
  return oneOf(phraseAt(words, end).role, 'auxiliary', 'finished', 'done')
}
