import { EVIDENCE } from '../english/evidence.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { BREAKS, CLAUSE_BREAKS, CUES, is, isPast, oneOf, roles } from '../lexicon.ts'
import { before, has, type Piece, says, wordingOf } from '../pieces.ts'
import { PERHAPS_ANOTHER, PERHAPS_TO_COME, type Stance, UNEXPLAINED, YES } from '../stance.ts'

/** "Update: ..." is the writer's own news. "Jess: ..." and "Things I never said: ..." may not be. */
export function accountForHeading(pieces: readonly Piece[], start: number): Stance {
  if (pieces[start - 1]?.role !== 'colon' || pieces[start - 1]?.text !== ':') return YES
  const heading = before(pieces, start - 1, BREAKS)
  if (
    has(heading, roles('mention')) ||
    has(heading, CUES) ||
    says(heading, PATTERNS.announces) ||
    EVIDENCE.vouches.test(wordingOf(heading.toReversed()))
  )
    return YES
  const isName = heading.length === 1 && oneOf(heading[0]?.role, 'unknown', 'name')
  const isAnothers = heading.some(
    (piece) => piece.role === 'other' && (piece === heading.at(-1) || !is(piece, PATTERNS.addressee)),
  )
  if (isName || isAnothers) return PERHAPS_ANOTHER
  const isRecast = has(heading, roles('condition', 'planned', 'future', 'report', 'retraction', 'medium'))
  return isRecast ||
    (has(heading, roles('negation')) && !says(heading, WORD.no)) ||
    heading[0]?.role === 'chore' ||
    (is(heading.at(-1), WORD.me) && has(heading, roles('preposition')))
    ? UNEXPLAINED
    : YES
}

/** The clause before may set a condition: "With any luck, finished Dune", "One more hour and I'm done". */
export function accountForPreamble(pieces: readonly Piece[], start: number, at: number): Stance {
  const link = pieces[start - 1]
  if (!oneOf(link?.role, 'and', 'pause')) return YES
  const clause = before(pieces, start - 1, CLAUSE_BREAKS)
  if (
    link?.role === 'pause' &&
    clause.length <= 3 &&
    oneOf(clause[0]?.role, 'condition', 'report', 'hedge', 'future') &&
    !has(clause, roles('time', 'number', 'planned')) &&
    !is(clause[0], EVIDENCE.vouches)
  )
    return UNEXPLAINED
  const isPresent =
    pieces[at]?.role === 'done' || says(pieces.slice(start, at + 1), PATTERNS.perfectOrPresent)
  const isAmount =
    !has(clause, roles('auxiliary', 'future')) &&
    !clause.some(isPast) &&
    (has(clause, roles('part', 'time')) || says(clause, EVIDENCE.oneMore))
  const isNow = says(pieces.slice(start, at + 1), PATTERNS.recent)
  return link?.role === 'and' && isPresent && isAmount && !isNow ? PERHAPS_TO_COME : YES
}
