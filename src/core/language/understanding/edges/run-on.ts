import { ARTICLES, MINOR_WORDS } from '../../../books/vocabulary.ts'
import { textOf, type Word } from '../../../books/words.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { is, isVerbLike, oneOf, phraseAt, type WordRole } from '../lexicon.ts'
import { isCapitalised, isJoined, isShouted, standsOut } from '../post.ts'
import type { Name } from '../title-index.ts'
import { type Edge, endOfPhrase, NOUNS, type Place } from './place.ts'

/** The words that follow a title with no punctuation between. */
interface Sequel {
  rest: Word[]
  /** The first of them that is no minor word, with its place and role. */
  next: Word
  at: number
  role: WordRole
  /** Short titles are the ones that sequels extend, except that any title may go on with "and the" or "&". */
  isShort: boolean
}

/** These can have a capital right after a title without being part of it. */
const HARMLESS = new Set<WordRole>([
  'time',
  'interjection',
  'book',
  'rating',
  'finished',
  'done',
  'medium',
  'part',
  'series',
  'by',
  'counter',
  'request',
])

/** Whether the words straight after a title may be more of it: "Dune Messiah", "foundation and empire". */
export function runOn(place: Place, name: Name): Edge {
  const { post, start, end, titleStarts } = place
  if (endsAsOmnibus(place)) return 'unclear'
  if (!isJoined(post, end)) return afterPunctuation(place)
  const quote = post.quotes[start]
  if (quote?.start === start && quote.end > end && quote.end <= end + 4 && !is(post.words[end], WORD.by))
    return 'longer'
  const rest = post.words.slice(end, endOfPhrase(post, end, /^(?: *|-)$/))
  const at = rest.findIndex((word) => !MINOR_WORDS.has(word.text) || is(word, WORD.by))
  const next = rest[at]
  if (!next || is(next, WORD.by) || (at > 0 && phraseAt(post.words, end).end > end + at)) return 'clean'
  const { role } = phraseAt(post.words, end + at)
  if (is(rest[0], WORD.of)) return role === 'time' ? 'clean' : 'longer'
  const isAnd = is(rest[0], WORD.and)
  if (isAnd && rest.slice(1, at + 1).some((_, i) => titleStarts.has(end + 1 + i))) return 'clean'
  const own = post.words.slice(start, end).filter((word) => word.key !== '' && !MINOR_WORDS.has(word.text))
  const isShort = (own.length <= 2 && name.key.length <= 18) || rest[0]?.raw === '&' || (isAnd && at > 1)
  const sequel = { rest, next, at, role, isShort }
  if (post.cased && isCapitalised(next) && (!isShouted(next) || NOUNS.has(role)))
    return byCapitals(place, name, sequel)
  if (rest.length === 1 && /^: /.test(post.words[end + 1]?.gap ?? '') && !HARMLESS.has(role)) return 'unclear'
  // A title that has its capitals ends where they do.
  const hasCapitals = post.cased && own.some(isCapitalised) && !own.every(isShouted)
  const goesOn = rest.length > 2 && !oneOf(phraseAt(rest, 1).role, 'and', 'but', 'preposition', 'time', 'by')
  return hasCapitals && (at > 0 || role !== 'unknown' || own.length > 1 || isVerbLike(next) || goesOn)
    ? 'clean'
    : byWords(sequel)
}

/** "No Exit and Three Other Plays", "Tao of Pooh and Te of Piglet Boxed Set" */
function endsAsOmnibus({ post, end, titleStarts }: Place): boolean {
  const rest = post.words.slice(end, Math.min(end + 14, endOfPhrase(post, end - 1, /^[ ,-]*$/)))
  const stop = rest.findIndex(
    (_, i) => titleStarts.has(end + i) || oneOf(phraseAt(rest, i).role, 'self', 'begun', 'planned'),
  )
  return PATTERNS.omnibus.test(textOf(stop < 0 ? rest : rest.slice(0, stop)))
}

/** "Carrie / The Shining" is an omnibus, and "Tomorrow, Tomorrow" another book. */
function afterPunctuation({ post, start, end }: Place): Edge {
  const next = post.words[end]
  if (/^ ?\/ ?['"]?$/.test(next?.gap ?? ''))
    return oneOf(phraseAt(post.words, end).role, 'begun', 'planned', 'now', 'rating') ? 'clean' : 'unclear'
  const repeats = next?.gap === ', ' && next.text === post.words[start]?.text && end === start + 1
  return repeats ? 'longer' : 'clean'
}

function byCapitals(
  { post, start, end }: Place,
  name: Name,
  { rest, next, at, role, isShort }: Sequel,
): Edge {
  if (role === 'book') {
    const goesOn =
      standsOut(post, end + at + 1) && isJoined(post, end + at + 1) && phraseAt(rest, at).end === at + 1
    return goesOn ? 'unclear' : 'clean'
  }
  if (HARMLESS.has(role)) return 'clean'
  if (at === 0) return startsSentence(rest, role) ? 'clean' : isShouted(next) ? 'unclear' : 'longer'
  // "Took Dune to Portugal"
  if (name.kind === 'whole' && is(rest[0], WORD.to) && is(post.words[start - 1], PATTERNS.carries))
    return 'clean'
  if (name.kind === 'loose' || is(rest[0], WORD.to)) return 'longer'
  const mayBeTitle =
    name.kind === 'stem' ||
    (isShort && (at > 1 || is(rest[0], PATTERNS.extendsTitle))) ||
    ARTICLES.has(rest[0]?.text ?? '')
  return mayBeTitle ? 'unclear' : 'clean'
}

/** With no capitals to go by, a title ends where the words that follow have another job. */
function byWords({ rest, next, at, role, isShort }: Sequel): Edge {
  if (at === 0 && role === 'unknown')
    return is(next, PATTERNS.adverbLike) || is(next, PATTERNS.adjective) || (!isShort && rest.length > 2)
      ? 'clean'
      : 'unclear'
  if (!isShort || (at > 0 && !is(rest[0], PATTERNS.extendsTitle))) return 'clean'
  const roles = rest.map((_, i) => phraseAt(rest, i).role)
  const end = roles.findIndex((one, i) => i > at && oneOf(one, 'and', 'but', 'preposition', 'time', 'by'))
  const phrase = roles.slice(at, end < 0 ? undefined : end)
  const isBareNoun =
    phrase.length === 1 &&
    role === 'opinion' &&
    !is(next, PATTERNS.inflected) &&
    phraseAt(rest, at).end === at + 1
  if (at === 0)
    return (phrase.length === 1 && NOUNS.has(role) && !is(next, PATTERNS.reacts)) || isBareNoun
      ? 'unclear'
      : 'clean'
  // "and the bad hat" may be more of the title, but "and the ending floored me" and "and caught a cold" are not.
  const isVerb = at === 1 && isVerbLike(next)
  const isName =
    phrase.includes('unknown') &&
    !(roles[0] === 'preposition' && roles[end] === 'time') &&
    phrase.every((one) => NOUNS.has(one) || oneOf(one, 'praise', 'of', 'book'))
  return (isName && !isVerb) || isBareNoun ? 'unclear' : 'clean'
}

/** "Dune What a ride", with the full stop left out. */
function startsSentence(rest: Word[], role: WordRole): boolean {
  const second = rest.slice(1).find((word) => !MINOR_WORDS.has(word.text))
  return (
    !NOUNS.has(role) &&
    role !== 'number' &&
    second !== undefined &&
    !isCapitalised(second) &&
    !oneOf(phraseAt(rest, rest.indexOf(second)).role, 'time', 'by')
  )
}
