import { EVIDENCE } from '../english/evidence.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { CLAUSE_BREAKS, is, oneOf, roles } from '../lexicon.ts'
import { after, has, isFirmCue, isPlainClaim, type Piece, says, wordingOf } from '../pieces.ts'
import {
  maybe,
  PERHAPS_ANOTHER,
  PERHAPS_PART,
  PERHAPS_TO_COME,
  type Stance,
  UNEXPLAINED,
  YES,
} from '../stance.ts'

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
const NOUNS = roles('unknown', 'name', 'everyday', 'chore', 'derivative', 'series')

/**
 * Says yes unless what follows the piece at `from` in its clause qualifies the claim. People run on without punctuation,
 * so strange words alone prove nothing. `from` is the title, or the cue where the title stands elsewhere.
 */
export function accountForTail(pieces: readonly Piece[], cue: number, from: number): Stance {
  const tail = after(pieces, from, CLAUSE_BREAKS)
  const isPlain = from !== cue && (isFirmCue(pieces[cue]) || isPlainClaim(pieces, cue))
  if (is(tail[0], EVIDENCE.attributes)) return PERHAPS_ANOTHER
  if (EVIDENCE.limits.test(wordingOf(tail))) return PERHAPS_PART
  if (isStrangeStart(pieces, cue, from, tail) || isCompound(tail, isPlain)) return UNEXPLAINED
  for (const [i, piece] of tail.entries()) {
    const later = tail.slice(i + 1)
    if (OPENERS.has(piece.role) || (isPlain && i > 3)) break
    const isLast = later.every(({ role }) => oneOf(role, 'condition', 'interjection'))
    if (piece.role === 'part' && later[0]?.role === 'number' && !has(later, roles('auxiliary', 'opinion')))
      return PERHAPS_PART
    if (piece.role === 'medium' || (is(piece, WORD.on) && later.length === 1 && later[0]?.role === 'name'))
      return maybe('a film, a series or a game may be meant')
    // "For book club tomorrow" is harmless, and "for now" is not.
    const datesClaim = isFirmCue(pieces[cue])
      ? i === 0 && (isLast || is(piece, EVIDENCE.forNow))
      : i === 0 || isLast
    if (oneOf(piece.role, 'future', 'habit') && datesClaim) return PERHAPS_TO_COME
    if (oneOf(piece.role, 'condition', 'hedge') && (isLast || !isPlain)) return UNEXPLAINED
    if (oneOf(piece.role, 'part', 'almost') && (isLast || !isPlain) && !isWholeOrPace(tail, later))
      return PERHAPS_PART
  }
  return YES
}

/** The title may only describe a noun that ends the phrase: "Dune cupcakes", "Dune themed nails for the party". */
function isCompound(tail: Piece[], isPlain: boolean): boolean {
  const end = tail.findIndex(({ role }) => !NOUNS.has(role))
  const nouns = end < 0 ? tail : tail.slice(0, end)
  if (
    nouns.length === 0 ||
    is(nouns[0], PATTERNS.quantifier) ||
    is(nouns[0], EVIDENCE.manner) ||
    (isPlain && is(nouns.at(-1), PATTERNS.reacts))
  )
    return false
  if (!isPlain) return !is(nouns[0], PATTERNS.reacts) || nouns[0]?.role === 'unknown'
  const endsPhrase = end < 0 || oneOf(tail[end]?.role, 'preposition', 'by', 'time', 'future', 'number')
  const isName = nouns.length === 1 || (nouns.length === 2 && !oneOf(nouns[1]?.role, 'everyday', 'chore'))
  return isName && endsPhrase && !says(nouns, PATTERNS.adjective)
}

/** Words that would open a new clause elsewhere, but here carry this one on. */
function isStrangeStart(pieces: readonly Piece[], cue: number, from: number, tail: Piece[]): boolean {
  const [first, second] = tail
  const isCutOff = pieces.slice(cue, from).some((piece) => piece.words.length === 0)
  // "Finished Dune would be a fine thing to say", "I read Dune was banned"
  if (from !== cue && isFirmCue(pieces[cue]))
    return EVIDENCE.isAThing.test(wordingOf(tail)) || wordingOf(tail) === 'review'
  if (is(first, EVIDENCE.predicates)) return !isCutOff && !has(tail, roles('opinion', 'self', 'it'))
  // "Mark Dune as started"
  if (is(first, WORD.as) && oneOf(second?.role, 'begun', 'planned', 'quit', 'negation', 'unknown'))
    return true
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

/** "all 800 pages", "at 30 pages an hour" */
function isWholeOrPace(tail: Piece[], later: Piece[]): boolean {
  return (
    says(tail, EVIDENCE.wholeOrLast) || has(later, roles('auxiliary', 'opinion', 'book', 'time', 'everyday'))
  )
}
