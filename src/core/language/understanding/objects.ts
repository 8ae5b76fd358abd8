import { ARTICLES } from '../../books/vocabulary.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { BREAKS, is, oneOf, roles } from './lexicon.ts'
import { after, has, type Piece } from './pieces.ts'
import { isCapitalised } from './post.ts'
import { maybe, no, PERHAPS_TO_COME, type Stance, YES } from './stance.ts'
import { isPraised, standsFree } from './title-clause.ts'

/** The piece that names a book, and how firmly a cue is tied to it. */
export interface Link {
  at: number
  stance: Stance
}

/** A new clause begins at these, so a verb's object cannot lie beyond them. */
export const CLAUSE_ENDS = roles(
  'stop',
  'question-mark',
  'self',
  'other',
  'auxiliary',
  'negation',
  'but',
  'question',
  'comparison',
  'planned',
  'begun',
  'quit',
  'condition',
  'when',
  'report',
  'opinion',
  'thanks',
  'now',
  'retraction',
  'remaining',
  'finished',
  'done',
  'read',
  'finish',
  'request',
  'perhapsFinished',
  'future',
  'mention',
)
export const FILLERS = roles(
  'determiner',
  'book',
  'it',
  'praise',
  'adverb',
  'time',
  'number',
  'whole',
  'interjection',
  'counter',
  'rating',
  'tick',
  'pause',
  'colon',
  'line',
)
export const OTHER_NOUNS = roles('name', 'unknown', 'everyday', 'chore')
export const NOT_THE_BOOK = roles('medium', 'derivative', 'part', 'almost')
export const UNLINKED = no('')

/** The pieces between a cue and the title, or the clause, that comes next. */
export function objectAfter(pieces: readonly Piece[], at: number): Piece[] {
  const object = after(pieces, at, CLAUSE_ENDS)
  const line = object.findIndex((piece, i) => piece.role === 'line' && has(object.slice(0, i), OTHER_NOUNS))
  return line < 0 ? object : object.slice(0, line)
}

/** The title that the cue at `at` governs, if one follows. */
export function linkForward(pieces: readonly Piece[], at: number): Link | undefined {
  const gap = after(pieces, at, CLAUSE_ENDS)
  const end = at + gap.length + 1
  // "The book I just finished is Dune"
  if (
    is(pieces[end], PATTERNS.copula) &&
    pieces[end + 1]?.mention &&
    gap.every((piece) => FILLERS.has(piece.role) && !BREAKS.has(piece.role))
  )
    return {
      at: end + 1,
      stance: pieces[at]?.role === 'counter' && !is(pieces[end], WORD.was) ? PERHAPS_TO_COME : YES,
    }
  if (!pieces[end]?.mention) return undefined
  const stance = judgeGap(gap, pieces, end)
  return stance === UNLINKED ? undefined : { at: end, stance }
}

function judgeGap(gap: Piece[], pieces: readonly Piece[], at: number): Stance {
  const cut = gap.findLastIndex((piece) => BREAKS.has(piece.role) || piece.role === 'and')
  const [far, near] = [gap.slice(0, Math.max(cut, 0)), gap.slice(cut + 1)]
  if (has(near, NOT_THE_BOOK) || (has(far, NOT_THE_BOOK) && gap[cut]?.role !== 'and')) return notTheBook(gap)
  if (is(near.at(-1), WORD.that) && pieces[at + 1]?.role === 'auxiliary') return UNLINKED
  const lead = judgeLead(near, pieces[at])
  if (cut < 0 || lead === UNLINKED) return lead
  const isHeading = gap.some((piece) => piece.role === 'colon')
  const free = standsFree(pieces, at)
  if (has(far, NOT_THE_BOOK)) return free ? maybe('it may not be the book that is finished') : UNLINKED
  const noun = far.findIndex((piece) => OTHER_NOUNS.has(piece.role))
  const isAside =
    noun < 0 ||
    has(far.slice(0, noun), roles('preposition', 'of')) ||
    far.some(
      (piece, i) =>
        piece.role === 'book' && i > noun && (far[noun]?.role !== 'name' || !isCapitalised(piece.words[0])),
    )
  if (isAside) {
    if (gap[cut]?.role === 'and' && !free) return UNLINKED
    return free || (isHeading && far.length === 0 && gap[cut]?.role === 'colon') || isPraised(pieces, at)
      ? lead
      : UNLINKED
  }
  // The title follows something that is no entry: another book, a chore, or the first half of a longer title.
  if (!free || far[noun]?.role === 'chore') return UNLINKED
  if (
    (has(gap.slice(noun), roles('colon')) && !has(gap, roles('line'))) ||
    gap[cut]?.role === 'colon' ||
    gap[cut]?.text === '('
  )
    return maybe('the title may be part of a longer one')
  const endsAfterComma =
    gap[cut]?.text === ',' && pieces[at + 1]?.role !== 'and' && pieces[at + 2]?.role !== 'and'
  const isList =
    has(gap, roles('line', 'by')) ||
    gap.filter((piece) => piece.role === 'and' || piece.text === ',').length > 1 ||
    (pieces[at]?.mention?.distinct && !endsAfterComma) ||
    gap.some((piece) => is(piece, PATTERNS.both) || piece.role === 'time')
  const hasArticle =
    ARTICLES.has(pieces[at]?.words[0]?.text ?? '') && /^\p{Lu}/u.test(pieces[at]?.words[0]?.raw ?? '')
  return (isList || (hasArticle && !endsAfterComma)) && far[noun]?.role !== 'everyday'
    ? lead
    : maybe('the title may be part of a longer one')
}

/** Judges the words that lead straight up to a title: "my copy of", "the wonderful", "children of". */
export function judgeLead(near: Piece[], title: Piece | undefined): Stance {
  const last = near.at(-1)
  if (!last) return YES
  if (PATTERNS.some.test(last.text)) return no('only a part of the book is meant')
  if (last.role === 'of' || (is(last, WORD.for) && is(near.at(-2), PATTERNS.audio))) {
    const owner = near.at(-2)
    return owner?.role === 'book' && !PATTERNS.startsTitles.test(owner.text) && !has(near, roles('name'))
      ? YES
      : UNLINKED
  }
  if (
    last.role === 'preposition' ||
    last.role === 'by' ||
    last.role === 'name' ||
    (last.role === 'determiner' && near.at(-2)?.role === 'preposition')
  )
    return UNLINKED
  if (near.some((piece, i) => piece.role === 'preposition' && i > 0 && OTHER_NOUNS.has(near[i - 1]?.role)))
    return UNLINKED
  const hasCapitals = title?.words.some((word) => /^\p{Lu}\p{Ll}/u.test(word.raw))
  const isMarked = title?.mention?.distinct || hasCapitals
  if (near.every((piece) => FILLERS.has(piece.role) || piece.role === 'of' || piece.role === 'preposition')) {
    return isMarked ||
      (!oneOf(last.role, 'praise', 'number', 'time') && !(last.role === 'book' && near.length === 1))
      ? YES
      : maybe('the title may be part of a longer one')
  }
  if (has(near, roles('name'))) return last.role === 'book' ? YES : UNLINKED
  if (last.role === 'book' || (hasCapitals && near[0]?.role === 'determiner')) return YES
  return isMarked ? maybe('the title may be part of a longer one') : UNLINKED
}

export function notTheBook(pieces: readonly Piece[]): Stance {
  return no(
    has(pieces, roles('part', 'almost'))
      ? 'only a part of the book is meant'
      : 'something other than the book is meant',
  )
}
