import { EVIDENCE } from '../english/evidence.ts'
import { SHADES } from '../english/shades.ts'
import { WORD } from '../english/words.ts'
import { is, oneOf } from '../lexicon.ts'
import { after, CLAUSE_BREAKS, has, isFirmCue, roles, says, wordingOf, type Piece } from '../pieces.ts'
import { maybe, PERHAPS_PART, PERHAPS_TO_COME, UNEXPLAINED, YES, type Stance } from '../stance.ts'

/** A new clause begins at these, even where the writer left out the punctuation. */
const OPENERS = roles(
  'self',
  'other',
  'question',
  'opinion',
  'when',
  'now',
  'thanks',
  'request',
  'negation',
  'begun',
  'planned',
  'quit',
  'auxiliary',
  'advice',
  'comparison',
  'finished',
  'done',
  'read',
  'perhapsFinished',
  'finish',
  'mention',
)
/** After one of these the claim is complete, so that strange words begin something else. */
const CLOSERS = roles('time', 'interjection', 'rating', 'counter', 'praise', 'adverb')
const HARMLESS = roles('determiner', 'book', 'number', 'it', 'whole', 'everyday', 'of')
const PREPOSITIONS = roles('preposition', 'by')

/**
 * Says yes only if what follows the piece at `from` in its clause is of a known, harmless kind: a time, a place, a
 * format, a verdict or a new clause. `from` is the title, or the cue where the title stands elsewhere.
 */
export function accountForTail(pieces: readonly Piece[], cue: number, from: number): Stance {
  const tail = after(pieces, from, CLAUSE_BREAKS)
  if (EVIDENCE.limits.test(wordingOf(tail))) return PERHAPS_PART
  if (isStrangeStart(pieces, cue, from, tail)) return UNEXPLAINED
  let isClosed = false
  for (const [i, piece] of tail.entries()) {
    const later = tail.slice(i + 1)
    if (OPENERS.has(piece.role)) return YES
    if (piece.role === 'future' || piece.role === 'habit')
      return isClosed && later.length > 0 ? YES : PERHAPS_TO_COME
    if (piece.role === 'condition')
      return is(piece, EVIDENCE.supposes) && later.length > 0 && pieces[cue]?.role !== 'done'
        ? YES
        : UNEXPLAINED
    if (PREPOSITIONS.has(piece.role) || (isClosed && is(piece, WORD.about))) {
      if (isPlatform(piece, later)) return maybe('a film, a series or a game may be meant')
      isClosed = true
    } else if (oneOf(piece.role, 'part', 'almost')) {
      if (!isWholeOrPace(tail.slice(0, i), piece, later)) return PERHAPS_PART
    } else if (oneOf(piece.role, 'unknown', 'name', 'chore', 'derivative', 'series')) {
      // "this past weekend", "sitting in the garden"
      const isAdverbial = (i > 0 && has(later, roles('time'))) || (from !== cue && is(piece, EVIDENCE.manner))
      if (!isClosed && !isAdverbial) return UNEXPLAINED
      isClosed = true
    } else if (piece.role === 'everyday' && i === 0 && !is(piece, SHADES.reacts)) return UNEXPLAINED
    else if (CLOSERS.has(piece.role) || is(piece, SHADES.reacts)) isClosed = true
    else if (!HARMLESS.has(piece.role)) return UNEXPLAINED
  }
  return YES
}

/** Words that would open a new clause elsewhere, but here carry this one on. */
function isStrangeStart(pieces: readonly Piece[], cue: number, from: number, tail: Piece[]): boolean {
  const [first, second] = tail
  const isCutOff = pieces.slice(cue, from).some((piece) => piece.words.length === 0)
  // "I read Dune was banned", "finished Dune would be nice"
  if (is(first, EVIDENCE.predicates))
    return (
      !isCutOff &&
      !has(tail, roles('opinion', 'self', 'it')) &&
      !(isFirmCue(pieces[cue]) && is(first, SHADES.copula) && has(tail, roles('praise')))
    )
  // "Mark Dune as started"
  if (is(first, WORD.as) && oneOf(second?.role, 'begun', 'planned', 'quit', 'negation', 'unknown'))
    return true
  if (is(first, WORD.review) && !second) return true
  if (from !== cue) return false
  // "Dune finished me", "Dune finished third", "Dune, read by Scott Brick", "Dune read like a manual"
  return (
    (is(first, EVIDENCE.notOfReading) && !has(tail, roles('praise'))) ||
    (is(first, WORD.to) && pieces[cue]?.role === 'done') ||
    (is(first, EVIDENCE.ranks) && !oneOf(second?.role, 'time', 'of', 'book')) ||
    (first?.role === 'by' && second?.role !== 'time') ||
    (first?.role === 'comparison' && pieces[cue]?.role === 'read')
  )
}

/** "on Viaplay". The days and reading apps that the vocabulary knows are no names. */
function isPlatform(preposition: Piece, [next, second]: Piece[]): boolean {
  return is(preposition, WORD.on) && next?.role === 'name' && second?.role !== 'time'
}

/** "all 800 pages", "at 30 pages an hour", "nearly in tears" */
function isWholeOrPace(earlier: Piece[], piece: Piece, later: Piece[]): boolean {
  if (piece.role === 'almost')
    return oneOf(later[0]?.role, 'preposition', 'everyday', 'number', 'time', 'unknown', 'quit', 'negation')
  return (
    says([...earlier, ...later], EVIDENCE.wholeOrLast) ||
    has(later, roles('auxiliary', 'opinion', 'book', 'time'))
  )
}
