import { PATTERNS } from './english/patterns.ts'
import { BREAKS, is, isPast, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { after, before, has, type Piece, says, wordingOf } from './pieces.ts'
import { DENIED, maybe, no, NOT_YET, SOMEONE_ELSE, type Stance, UNEXPLAINED, YES } from './stance.ts'

/** All that a polite request needs before it: "could I please get a". */
const POLITE = roles(
  'self',
  'other',
  'planned',
  'auxiliary',
  'determiner',
  'number',
  'interjection',
  'adverb',
  'opinion',
  'time',
  'now',
  'it',
  'mention',
  'request',
  'finished',
  'done',
  'read',
  'book',
  'preposition',
)

/** "It took me a month to finish" and "stayed up till 3 to finish" are over. A plan to finish is not. */
export function judgeInfinitive(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  if (has(clause, roles('planned', 'question', 'almost', 'thanks'))) return NOT_YET
  if (has(clause, roles('other')) && clause[0]?.role !== 'self') return SOMEONE_ELSE
  if (has(clause, roles('negation'))) return DENIED
  if (PATTERNS.pastEffort.test(wordingOf(clause.toReversed()))) return YES
  if (has(clause, roles('condition', 'future'))) return NOT_YET
  const later = after(pieces, at, BREAKS)
  const hintsAtPast =
    clause.some(isPast) ||
    says(clause, PATTERNS.beforePastVerb) ||
    says(later, PATTERNS.pastEffect) ||
    says(later, PATTERNS.pastTime)
  const isPlain = clause.every((piece) =>
    oneOf(piece.role, 'self', 'auxiliary', 'adverb', 'time', 'when', 'now', 'interjection'),
  )
  const isHeaded = pieces[at - 1]?.role === 'colon' && is(pieces[at], PATTERNS.inflected)
  return hintsAtPast || isHeaded || !isPlain ? UNEXPLAINED : NOT_YET
}

/** Asking for a stamp is a claim. Asking about stamps, or thanking for one, is not. */
export function judgeRequest(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  const sentence = [...before(pieces, at, SENTENCE_ENDS), ...after(pieces, at, SENTENCE_ENDS)]
  if (has(clause, roles('negation', 'thanks', 'question', 'report', 'quit', 'begun')))
    return no('it only speaks of a stamp')
  if (has(sentence, roles('condition', 'when', 'future')) || says(clause, PATTERNS.stampToCome))
    return NOT_YET
  if (
    clause.some((piece) => piece.role === 'other' && !PATTERNS.addressee.test(piece.text)) ||
    says(clause, PATTERNS.anothers)
  )
    return SOMEONE_ELSE
  if (says(clause, PATTERNS.asksAboutStamps)) return maybe('it may only ask about stamps')
  const isAboutStamps = is(pieces[at], PATTERNS.stampWord) || has(sentence, roles('finished', 'done', 'read'))
  if (!isAboutStamps) return is(pieces[at], PATTERNS.addsToList) ? no('it claims nothing') : UNEXPLAINED
  if (has(pieces, roles('begun', 'almost', 'part')) && !has(pieces, roles('finished', 'done')))
    return maybe('the book may not be finished')
  // "I'd love a stamp" asks for one, and "love the stamp" does not.
  const isAdmiring = has(clause, roles('opinion')) && !has(clause, roles('planned'))
  return !isAdmiring && clause.every((piece) => POLITE.has(piece.role) || is(piece, PATTERNS.asksFor))
    ? YES
    : UNEXPLAINED
}
