import { MINOR_WORDS } from '../../../books/vocabulary.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { is, isPast, oneOf, roleBefore, roleOf } from '../lexicon.ts'
import { isCapitalised, isJoined, isShouted, type Post, standsOut } from '../post.ts'
import { type Edge, NOUNS, type Place } from './place.ts'

/** Whether the title may have begun earlier: "Children of Dune", "second foundation". */
export function startOfTitle(place: Place): Edge {
  const { post, start, titleEnds } = place
  if (is(post.words[start - 1], WORD.and) && titleEnds.has(start - 1)) return 'clean'
  if (beginsEarlier(post, start) || isInSeriesNote(post, start)) return 'longer'
  const mayBeLonger = isJoined(post, start) ? isQualified(post, start) : followsOtherTitle(place)
  return mayBeLonger ? 'unclear' : 'clean'
}

/** "the complete persepolis", "Presumed Innocent", "100 Selected Poems" */
function isQualified(post: Post, start: number): boolean {
  const [word, first] = [post.words[start - 1], post.words[start]]
  if (!word) return false
  const isArticled = is(post.words[start - 2], WORD.the) && isJoined(post, start - 1)
  if (is(word, PATTERNS.sequelPrefix) || (isArticled && is(word, PATTERNS.collected))) return true
  if (post.cased && isCapitalised(first) && /^\p{Ll}/u.test(word.raw)) return false
  const role = roleBefore(post.words, start)
  if (oneOf(role, 'unknown', 'everyday'))
    return (
      !isPast(word) &&
      !is(word, PATTERNS.takesTitleAsObject) &&
      (post.cased
        ? isCapitalised(word)
        : role === 'unknown' && first?.key !== '' && !is(word, PATTERNS.inflected))
    )
  if (first?.key === '') return false
  if (role === 'praise') return roleBefore(post.words, start - 1) !== 'determiner'
  const isListNumber =
    /^\d{1,2}$/.test(word.text) &&
    (start === 1 || /[\n#/]/.test(word.gap) || is(post.words[start - 2], WORD.book))
  return role === 'number' && !isListNumber
}

/** "Chapterhouse: Dune", "The Demigod Files (Percy Jackson)", "Hello, Mrs. Piggle-Wiggle", "Carrie / The Shining" */
function followsOtherTitle({ post, start, titleEnds }: Place): boolean {
  const gap = post.gaps[start]?.trim()
  const role = roleBefore(post.words, start)
  if (gap === '/') return role !== 'done'
  if (gap === ',')
    return (
      role === 'interjection' &&
      standsOut(post, start - 1) &&
      isJoined(post, start - 1) &&
      !titleEnds.has(start)
    )
  if (gap !== '(' && gap !== ':') return false
  if (post.gaps[start]?.includes('\n') || is(post.words[start - 1], PATTERNS.announces)) return false
  if (!post.cased)
    return role === 'unknown' && (gap === '(' || start === 1 || roleBefore(post.words, start - 1) === 'begun')
  return standsOut(post, start - 1) && (NOUNS.has(role) || (gap === '(' && role !== 'time'))
}

/** The series in "Clockwork Prince (The Infernal Devices, #2)" may also be a title. */
function isInSeriesNote({ gaps, words }: Post, start: number): boolean {
  const close =
    start > 0 && gaps[start]?.endsWith('(') ? gaps.findIndex((gap, i) => i > start && gap.includes(')')) : -1
  return close > 0 && words.slice(start + 1, close).some((word) => word.gap.endsWith('#'))
}

function beginsEarlier(post: Post, start: number): boolean {
  let before = start - 1
  while (isJoined(post, before + 1) && MINOR_WORDS.has(post.words[before]?.text ?? '')) before--
  const word = post.words[before]
  if (!word || !isJoined(post, before + 1) || !isCapitalised(word) || !post.cased || isShouted(word))
    return false
  const link = post.words[before + 1]
  if (before < start - 1 && is(link, WORD.and)) return false
  const role = roleOf(word)
  if (standsOut(post, before))
    return (
      NOUNS.has(role) ||
      (before === start - 1 &&
        isJoined(post, before) &&
        !oneOf(role, 'finished', 'done', 'read', 'begun', 'quit', 'time'))
    )
  return NOUNS.has(role) && is(link, WORD.of) && before < start - 1
}
