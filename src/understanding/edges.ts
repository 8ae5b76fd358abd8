import { kindOfSubtitle, volumeOf } from '../books/title.ts'
import { MINOR_WORDS } from '../books/vocabulary.ts'
import { isVolume, keyOf, numberOf, type Word } from '../books/words.ts'
import { SHADES } from './english/shades.ts'
import { oneOf, phraseAt, roleBefore, roleOf, type WordRole } from './lexicon.ts'
import { isCapitalised, isJoined, isShouted, standsOut, type Post } from './post.ts'
import type { Name } from './title-index.ts'

/** Whether a title ends where the entry's does, or goes on to name another book: "Dune Messiah". */
export type Edge = 'clean' | 'unclear' | 'longer'

/** Where a title stands in a post, and which of the post's words begin another title. */
export interface Place {
  post: Post
  start: number
  end: number
  titleStarts: ReadonlySet<number>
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
const NOUNS = new Set<WordRole>(['unknown', 'everyday', 'chore', 'other'])

/** Takes in a series note or a subtitle that the entry lacks, and says how sure the title's end is. */
export function endOfTitle(place: Place, name: Name): { end: number; edge: Edge } {
  const subtitled = afterSubtitle(place, name)
  if (subtitled.edge !== 'clean') return subtitled
  const noted = afterNote({ ...place, end: subtitled.end }, name)
  if (noted.edge !== 'clean' || noted.end > place.end) return noted
  return afterNumber(place, name) ?? { end: place.end, edge: runOn(place, name) }
}

function endOfPhrase(post: Post, from: number, within = /^(?:[ ,']*|[-/])$/): number {
  let end = from + 1
  while (within.test(post.words[end]?.gap ?? '.')) end++
  return end
}

function afterSubtitle({ post, end, titleStarts }: Place, name: Name): { end: number; edge: Edge } {
  const first = post.words[end]
  if (!first || !/^ ?: ?$/.test(first.gap) || isVolume(first.text, post.words[end + 1]))
    return { end, edge: 'clean' }
  const rest = post.words.slice(end, endOfPhrase(post, end))
  const stop = rest.findIndex(
    (word, i) =>
      word.text === 'by' ||
      (post.cased
        ? !isCapitalised(word) && !MINOR_WORDS.has(word.text) && !/^\d/.test(word.text)
        : oneOf(
            phraseAt(rest, i).role,
            'self',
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
  const kind = kindOfSubtitle(subtitle)
  const isStrange = subtitle.some(
    (word, i) => NOUNS.has(phraseAt(subtitle, i).role) && (isCapitalised(word) || roleOf(word) === 'unknown'),
  )
  const isSentence =
    post.cased &&
    subtitle.length === 1 &&
    stop === 1 &&
    !oneOf(phraseAt(rest, 1).role, 'by', 'time', 'preposition', 'and', 'auxiliary')
  if (kind === 'other-form') return { end, edge: 'longer' }
  if (!isStrange || isSentence)
    return {
      end: SHADES.label.test(subtitle.map((word) => word.text).join(' ')) ? end + 2 : end,
      edge: 'clean',
    }
  const hasSubtitle = name.kind !== 'whole' && name.kind !== 'tail'
  if (titleStarts.has(end) || (hasSubtitle && (name.kind !== 'head' || kind === 'name')))
    return { end, edge: 'longer' }
  return { end: end + subtitle.length, edge: kind === 'description' && !hasSubtitle ? 'clean' : 'unclear' }
}

/** "(Dune Chronicles, #1)" */
function afterNote({ post, end }: Place, { title }: Name): { end: number; edge: Edge } {
  if (!/^[ ?!."”]*[([]#?$/.test(post.words[end]?.gap ?? '')) return { end, edge: 'clean' }
  const close = post.gaps.findIndex((gap, i) => i > end && /[)\]]/.test(gap))
  const note = close < 0 ? [] : post.words.slice(end, close)
  const at = note.findIndex(
    (word, i) => /^\d/.test(word.text) && (word.gap.endsWith('#') || note[i - 1]?.text === 'book'),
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
  const isPart = note.some((word) => word.text === 'part')
  return { end: close, edge: isPart || (tells && !isOwn) ? 'unclear' : 'clean' }
}

/** "Dune 2" and "Dune, Vol. 2", as against "Dune 2 days ago" and "Dune 5/5". */
function afterNumber({ post, end }: Place, { title, kind }: Name): { end: number; edge: Edge } | undefined {
  const { words, gaps } = post
  const first = words[end]
  if (!first) return undefined
  const isMarked =
    isVolume(first.text, words[end + 1]) &&
    /^[ ,:(–—-]*$/.test(first.gap) &&
    !SHADES.partWord.test(first.text)
  const at = isMarked ? end + 1 : end
  const number = numberOf(words[at]?.text ?? '', isMarked)
  if (
    number === undefined ||
    (!isMarked && !/^(?: *|:? #)$/.test(first.gap)) ||
    phraseAt(words, end).role === 'counter'
  )
    return undefined
  const isMeasure = /^[/.:]$/.test(gaps[at + 1] ?? '') && /^\d/.test(words[at + 1]?.text ?? '')
  const isCount = isJoined(post, at + 1) && SHADES.counted.test(words[at + 1]?.text ?? '')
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
  if (isOwn) return { end: at + 1, edge: 'clean' }
  return {
    end: at + 1,
    edge:
      (number === 1 || (isMarked && first.text === 'book' && first.gap !== ' ')) && !/\d$/.test(title.key)
        ? 'unclear'
        : 'longer',
  }
}

function runOn(place: Place, name: Name): Edge {
  const { post, start, end, titleStarts } = place
  const quote = post.quotes[start]
  if (
    post.words[end]?.gap.trim() === '/' &&
    !oneOf(phraseAt(post.words, end).role, 'begun', 'planned', 'now', 'rating')
  )
    return 'unclear'
  if (!isJoined(post, end))
    return /^, $/.test(post.gaps[end] ?? '') && post.words[end]?.text === post.words[start]?.text
      ? 'longer'
      : 'clean'
  if (quote?.start === start && quote.end > end && quote.end <= end + 4 && post.words[end]?.text !== 'by')
    return 'longer'
  const rest = post.words.slice(end, endOfPhrase(post, end, /^(?: *|-)$/))
  const at = rest.findIndex((word) => !MINOR_WORDS.has(word.text) || word.text === 'by')
  const next = rest[at]
  const link = rest[0]?.text
  if (!next || next.text === 'by') return 'clean'
  const role = phraseAt(post.words, end + at).role
  if (at > 0 && phraseAt(post.words, end).end > end + at) return 'clean'
  if (link === 'and' && SHADES.collection.test(next.text) && !titleStarts.has(end + 1)) return 'unclear'
  if (link === 'of') return role === 'time' ? 'clean' : 'longer'
  if (link === 'and' && rest.slice(1, at + 1).some((_, i) => titleStarts.has(end + 1 + i))) return 'clean'
  const own = post.words.slice(start, end).filter((word) => word.key !== '' && !MINOR_WORDS.has(word.text))
  // Short titles are the ones that sequels extend, except that any title may go on with "and the" or "&".
  const isShort =
    (own.length <= 2 && name.key.length <= 18) || rest[0]?.raw === '&' || (link === 'and' && at > 1)
  if (post.cased && isCapitalised(next) && (!isShouted(next) || NOUNS.has(role))) {
    if (HARMLESS.has(role) && role !== 'book') return 'clean'
    if (role === 'book')
      return standsOut(post, end + at + 1) &&
        isJoined(post, end + at + 1) &&
        phraseAt(rest, at).end === at + 1
        ? 'unclear'
        : 'clean'
    if (at > 0 && (name.kind === 'loose' || link === 'to')) return 'longer'
    if (at > 0) return isShort || link === 'the' ? 'unclear' : 'clean'
    return startsSentence(rest, role) ? 'clean' : isShouted(next) ? 'unclear' : 'longer'
  }
  if (rest.length === 1 && /^: /.test(post.words[end + 1]?.gap ?? '') && !HARMLESS.has(role)) return 'unclear'
  // A title that has its capitals ends where they do.
  const hasCapitals = post.cased && isCapitalised(own.at(-1)) && !own.every(isShouted)
  if (hasCapitals && (at > 0 || (own.length > 1 && (rest.length > 2 || role !== 'unknown')))) return 'clean'
  if (at > 0)
    return role === 'unknown' && isShort && !isInflected(next) && !startsClause(rest, at)
      ? 'unclear'
      : 'clean'
  if (role === 'unknown')
    return SHADES.adverbLike.test(next.text) || (rest.length > 2 && (isInflected(next) || own.length > 2))
      ? 'clean'
      : 'unclear'
  return isShort && rest.length === 1 && (NOUNS.has(role) || role === 'opinion') ? 'unclear' : 'clean'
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

/** "and the sandworms were great" */
function startsClause(rest: Word[], at: number): boolean {
  return rest[0]?.text === 'and' && oneOf(phraseAt(rest, at + 1).role, 'auxiliary', 'opinion', 'it', 'self')
}

function isInflected({ text }: Word): boolean {
  return SHADES.inflected.test(text)
}

/** Whether the title may have begun earlier: "Children of Dune", "second foundation". */
export function startOfTitle(post: Post, start: number): Edge {
  if (beginsEarlier(post, start) || isInSeriesNote(post, start)) return 'longer'
  if (
    (post.gaps[start]?.trim() === '/' && roleBefore(post.words, start) !== 'done') ||
    (isJoined(post, start) && SHADES.sequelPrefix.test(post.words[start - 1]?.text ?? ''))
  )
    return 'unclear'
  if (!isJoined(post, start)) return 'clean'
  const word = post.words[start - 1]
  const role = roleBefore(post.words, start)
  if (!word || (post.cased && isCapitalised(post.words[start]) && /^\p{Ll}/u.test(word.raw))) return 'clean'
  const opensSentence =
    post.cased &&
    isCapitalised(word) &&
    oneOf(role, 'unknown', 'everyday') &&
    !word.text.endsWith('ed') &&
    !SHADES.takesTitleAsObject.test(word.text)
  const isListNumber =
    /^\d/.test(word.text) &&
    (start === 1 || /[\n#/]/.test(word.gap) || post.words[start - 2]?.text === 'book')
  const isPraise = role === 'praise' && roleBefore(post.words, start - 1) !== 'determiner'
  const isQualified = post.words[start]?.key !== '' && (isPraise || (role === 'number' && !isListNumber))
  return opensSentence || isQualified ? 'unclear' : 'clean'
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
  const link = post.words[before + 1]?.text
  if (before < start - 1 && link === 'and') return false
  const role = roleOf(word)
  if (standsOut(post, before))
    return (
      NOUNS.has(role) ||
      (before === start - 1 &&
        isJoined(post, before) &&
        !oneOf(role, 'finished', 'done', 'read', 'begun', 'time'))
    )
  return NOUNS.has(role) && link === 'of' && before < start - 1
}
