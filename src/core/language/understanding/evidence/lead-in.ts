import { EVIDENCE } from '../english/evidence.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { CUES, is, isPast, isVerbLike, oneOf, roles, SENTENCE_ENDS } from '../lexicon.ts'
import { before, has, type Piece, says, wordingOf } from '../pieces.ts'
import { PERHAPS_ANOTHER, type Stance, UNEXPLAINED, weakest, YES } from '../stance.ts'
import { isHarmlessFrame, isHarmlessLead, SCENERY, SLIGHT, UNREAL } from './frame.ts'
import { accountForHeading, accountForPreamble } from './preamble.ts'

/** The clause of a verb, up to the verb. Both lists have the nearest piece first. */
export interface LeadIn {
  /** Its adverbs and auxiliaries. */
  group: Piece[]
  /** Its subject, and whatever stands before that. */
  rest: Piece[]
}

/** Says yes only if the verb at `at` is the writer's, and the words before it in its clause leave it a fact. */
export function accountForLeadIn(pieces: readonly Piece[], at: number, { group, rest }: LeadIn): Stance {
  const start = at - group.length - rest.length
  const [subject, ...frame] = rest
  const setting = weakest(accountForHeading(pieces, start), accountForPreamble(pieces, start, at))
  if (oneOf(subject?.role, 'self', 'mention', 'it')) {
    const isHarmless = subject?.role === 'self' ? isHarmlessFrame : isHarmlessLead
    // "By Sunday I'd finished it" looks back.
    const isOver = is(subject, WORD.id)
    const telling = frame.filter(({ role }) => !isOver || role !== 'future')
    return weakest(isHarmless(telling.toReversed()) ? YES : UNEXPLAINED, setting)
  }
  // "Still crying after finishing Dune"
  if (is(pieces[at], PATTERNS.afterDoing) && !has(rest, UNREAL) && !has(rest, roles('other', 'name')))
    return setting
  if (PATTERNS.gladTo.test(wordingOf(rest.toReversed()))) return setting
  // "Me and the book club finished"
  if (pieces[start - 1]?.role === 'and' && pieces[start - 2]?.role === 'self' && !has(rest, UNREAL))
    return setting
  return weakest(isOpener(rest) ? accountForDroppedSubject(pieces, start) : PERHAPS_ANOTHER, setting)
}

/** Words before a verb that cannot be its subject, or that are only the book: "ugh", "after lunch", "another fine book". */
function isOpener(rest: Piece[]): boolean {
  const [last] = rest
  if (is(last, EVIDENCE.fellow) && rest.length > 1) return false
  if (says(rest, PATTERNS.group) && !has(rest, roles('preposition'))) return false
  const isOfBook =
    oneOf(last?.role, 'book', 'read', 'done', 'interjection') ||
    (has(rest, roles('book')) && !oneOf(last?.role, 'unknown', 'name'))
  if (isOfBook) return !has(rest, UNREAL) && !has(rest, roles('other'))
  if (oneOf(last?.role, 'determiner', 'preposition', 'of')) return is(last, EVIDENCE.oneMore)
  if (last?.role === 'everyday' && !is(last, PATTERNS.reacts) && !has(rest, roles('preposition', 'when')))
    return false
  return rest.every(
    ({ role }) => SLIGHT.has(role) || SCENERY.has(role) || CUES.has(role) || oneOf(role, 'when', 'begun'),
  )
}

/** A mark has no subject, so only the title and small words may stand before it: not "Predicting 5 stars". */
export function accountForMark(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  const isPlain = !has(clause, roles('unknown', 'name', 'report', 'future', 'hedge'))
  return weakest(isPlain ? YES : UNEXPLAINED, accountForHeading(pieces, at - clause.length))
}

/** A verb with no subject is the writer's, unless the words before it are about somebody else. */
function accountForDroppedSubject(pieces: readonly Piece[], start: number): Stance {
  const link = pieces[start - 1]
  if (!link || link.role === 'but') return YES
  let end = start - 1
  while (pieces[end - 1]?.words.length === 0) end--
  const earlier = before(pieces, end, SENTENCE_ENDS).toReversed()
  if (has(earlier, roles('self', 'mention')) && link.role !== 'and') return YES
  const goesOnAsSelf = link.role !== 'and' && has(pieces.slice(start), roles('self'))
  if (has(earlier, roles('self')) || says(earlier, PATTERNS.setsScene) || goesOnAsSelf) return YES
  const telling = earlier.filter(
    (piece) => !SLIGHT.has(piece.role) && !oneOf(piece.role, 'determiner', 'pause', 'praise', 'number'),
  )
  const [opening, verb] = telling
  const isName = oneOf(opening?.role, 'unknown', 'name') && !isVerbLike(opening)
  const acts = oneOf(verb?.role, 'begun', 'finished', 'read', 'opinion') || isPast(verb)
  const isAnother =
    (opening?.role === 'other' &&
      !is(opening, PATTERNS.addressee) &&
      verb !== undefined &&
      verb.role !== 'preposition' &&
      !has(earlier, roles('report'))) ||
    (isName && acts && link.role === 'and') ||
    says(earlier, EVIDENCE.thirdPerson)
  return isAnother ? PERHAPS_ANOTHER : YES
}
