import { kindOfSubtitle, volumeOf } from '../../../books/title.ts'
import { ARTICLES, MINOR_WORDS, TITLE_FORMS } from '../../../books/vocabulary.ts'
import { isVolume, keyOf, numberOf, textOf, type Word } from '../../../books/words.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { is, oneOf, phraseAt, roleOf } from '../lexicon.ts'
import { isCapitalised, isJoined, type Post } from '../post.ts'
import type { Name } from '../title-index.ts'
import { type Edge, endOfPhrase, NOUNS, type Place } from './place.ts'
import { runOn } from './run-on.ts'

/** Takes in a series note or a subtitle that the entry lacks, and says how sure the title's end is. */
export function endOfTitle(place: Place, name: Name): { end: number; edge: Edge } {
  const subtitled = afterSubtitle(place, name)
  if (subtitled.edge !== 'clean') return subtitled
  const noted = afterNote({ ...place, end: subtitled.end }, name)
  if (noted.edge !== 'clean' || noted.end > place.end) return noted
  return afterNumber(place, name) ?? { end: place.end, edge: runOn(place, name) }
}

function afterSubtitle({ post, end, titleStarts }: Place, name: Name): { end: number; edge: Edge } {
  const first = post.words[end]
  if (!first || !/^ ?: ?$/.test(first.gap) || isVolume(first.text, post.words[end + 1]))
    return { end, edge: 'clean' }
  const subtitle = subtitleAt(post, end)
  const kind = kindOfSubtitle(subtitle)
  if (kind === 'other-form') return { end, edge: 'longer' }
  if (PATTERNS.label.test(textOf(subtitle))) return { end: end + subtitle.length, edge: 'clean' }
  if (isRemark(post, end, subtitle)) return { end, edge: 'clean' }
  const hasSubtitle = name.kind !== 'whole' && name.kind !== 'tail'
  if (titleStarts.has(end) || (hasSubtitle && (name.kind !== 'head' || kind === 'name')))
    return { end, edge: 'longer' }
  return { end: end + subtitle.length, edge: kind === 'description' && !hasSubtitle ? 'clean' : 'unclear' }
}

/** The words after a colon, as far as they look like a title. */
function subtitleAt(post: Post, start: number): Word[] {
  const rest = post.words.slice(start, endOfPhrase(post, start, /^(?:[ ,']*|[-/])$/))
  const stop = rest.findIndex(
    (word, i) =>
      is(word, WORD.by) ||
      (i > 0 && is(rest[i - 1], WORD.on) && phraseAt(rest, i).role === 'time') ||
      (post.cased
        ? !isCapitalised(word) && !MINOR_WORDS.has(word.text) && !/^\d/.test(word.text)
        : !ARTICLES.has(rest[i - 1]?.text ?? '') &&
          oneOf(
            phraseAt(rest, i).role,
            'self',
            'it',
            'time',
            'finished',
            'done',
            'auxiliary',
            'opinion',
            'rating',
          )),
  )
  const subtitle = stop < 0 ? rest : rest.slice(0, stop)
  while (MINOR_WORDS.has(subtitle.at(-1)?.text ?? '')) subtitle.pop()
  return subtitle
}

/** "Dune: what a ride" and "Dune: Sandworms are great", as against "Dune: The Beginning". */
function isRemark(post: Post, start: number, subtitle: Word[]): boolean {
  const roles = subtitle.map((_, i) => phraseAt(subtitle, i).role)
  const opensSentence =
    post.cased &&
    subtitle.length === 1 &&
    isJoined(post, start + 1) &&
    !isCapitalised(post.words[start + 1]) &&
    !oneOf(
      phraseAt(post.words, start + 1).role,
      'by',
      'time',
      'preposition',
      'and',
      'but',
      'when',
      'auxiliary',
    )
  const isNameLike =
    subtitle.some((word, i) => NOUNS.has(roles[i]) && (isCapitalised(word) || roleOf(word) === 'unknown')) ||
    (ARTICLES.has(subtitle[0]?.text ?? '') && oneOf(roles[1], 'begun', 'planned', 'series', 'remaining'))
  return opensSentence || !isNameLike
}

/** "(Dune Chronicles, #1)" */
function afterNote({ post, end }: Place, { title }: Name): { end: number; edge: Edge } {
  if (!/^[ ?!."”]*[([]#?$/.test(post.words[end]?.gap ?? '')) return { end, edge: 'clean' }
  const close = post.gaps.findIndex((gap, i) => i > end && /[)\]]/.test(gap))
  const note = close < 0 ? [] : post.words.slice(end, close)
  const at = note.findIndex(
    (word, i) => /^\d/.test(word.text) && (word.gap.endsWith('#') || is(note[i - 1], WORD.book)),
  )
  if (at < 0)
    return { end, edge: note.length > 0 && kindOfSubtitle(note) === 'other-form' ? 'unclear' : 'clean' }
  const number =
    note[at]?.text +
    (/^[-–.]$/.test(note[at + 1]?.gap ?? '')
      ? `${note[at + 1]?.gap.replace('–', '-')}${note[at + 1]?.text}`
      : '')
  const isOwn = title.series.some((series) => series.number === number) || volumeOf(title) === number
  const tells =
    number.includes('-') ||
    (keyOf(note.slice(0, at)) === title.key && (number !== '1' || title.series.length > 0))
  const isPart = note.some((word) => is(word, PATTERNS.partWord))
  return { end: close, edge: isPart || (tells && !isOwn) ? 'unclear' : 'clean' }
}

/** "Dune 2" and "Dune, Vol. 2", as against "Dune 2 days ago" and "Dune 5/5". */
function afterNumber(place: Place, name: Name): { end: number; edge: Edge } | undefined {
  const { post, end } = place
  const { title, kind } = name
  const { words, gaps } = post
  const first = words[end]
  if (!first) return undefined
  const isMarked =
    isVolume(first.text, words[end + 1]) &&
    /^[ ,:(–—-]*$/.test(first.gap) &&
    !PATTERNS.partWord.test(first.text)
  const at = isMarked ? end + 1 : end
  const number = numberOf(words[at]?.text ?? '', isMarked)
  if (
    number === undefined ||
    (!isMarked && !/^(?: *|:? #)$/.test(first.gap)) ||
    phraseAt(words, end).role === 'counter'
  )
    return undefined
  const isMeasure = /^[/.:]$/.test(gaps[at + 1] ?? '') && /^\d/.test(words[at + 1]?.text ?? '')
  const isOrdinal = !isMarked && is(words[at], TITLE_FORMS.ordinal) && phraseAt(words, at + 1).role !== 'part'
  const isCount = isJoined(post, at + 1) && (isOrdinal || is(words[at + 1], PATTERNS.counted))
  if (
    isMeasure ||
    isCount ||
    (!isMarked && phraseAt(words, at).role !== 'number') ||
    /^ ?[⭐★🌟]/u.test(gaps[at + 1] ?? '')
  )
    return undefined
  const isRange = /^[-–]$/.test(gaps[at + 1] ?? '')
  const isOwn =
    !isRange &&
    title.series.some((series) => series.number === String(number)) &&
    volumeOf(title) === undefined &&
    kind !== 'loose'
  if (isOwn) return { end: at + 1, edge: runOn({ ...place, end: at + 1 }, name) }
  return {
    end: at + 1,
    edge:
      (number === 1 || (isMarked && is(first, WORD.book) && first.gap !== ' ')) && !/\d$/.test(title.key)
        ? 'unclear'
        : 'longer',
  }
}
