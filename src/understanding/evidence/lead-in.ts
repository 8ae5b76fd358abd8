import { SHADES } from '../english/shades.ts'
import { is, isPast, isVerbLike, oneOf } from '../lexicon.ts'
import {
  before,
  BREAKS,
  CLAUSE_BREAKS,
  CUES,
  has,
  roles,
  says,
  SENTENCE_ENDS,
  wordingOf,
  type Piece,
} from '../pieces.ts'

import { PERHAPS_ANOTHER, PERHAPS_TO_COME, UNEXPLAINED, weakest, YES, type Stance } from '../stance.ts'

/** These change nothing about who did what. */
const SLIGHT = roles('interjection', 'adverb', 'time', 'now')
/** These can describe a scene, but cannot report, suppose or deny anything. */
const SCENERY = roles(
  'determiner',
  'praise',
  'book',
  'number',
  'counter',
  'preposition',
  'of',
  'it',
  'everyday',
  'opinion',
  'chore',
  'whole',
)
/** With one of these before it, a statement may not be meant as a fact. */
const UNREAL = roles(
  'condition',
  'negation',
  'planned',
  'future',
  'report',
  'hedge',
  'comparison',
  'retraction',
  'remaining',
  'almost',
  'medium',
)

/** The clause of a verb, up to the verb. Both lists have the nearest piece first. */
export interface LeadIn {
  /** Its adverbs and auxiliaries. */
  group: Piece[]
  /** Its subject, and whatever stands before that. */
  rest: Piece[]
}

/** Says yes only if the verb at `at` is the writer's, and every word before it in its clause has a known, harmless job. */
export function accountForLeadIn(pieces: readonly Piece[], at: number, { group, rest }: LeadIn): Stance {
  const start = at - group.length - rest.length
  const [subject, ...frame] = rest
  const setting = weakest(accountForHeading(pieces, start), accountForPreamble(pieces, start, at))
  if (oneOf(subject?.role, 'self', 'mention', 'it')) {
    const isHarmless = subject?.role === 'self' ? isHarmlessFrame : isHarmlessLead
    return weakest(isHarmless(frame.toReversed(), pieces[start - 1]) ? YES : UNEXPLAINED, setting)
  }
  // "Still crying after finishing Dune"
  if (is(pieces[at], SHADES.afterDoing) && !has(rest, UNREAL) && !has(rest, roles('other', 'name')))
    return setting
  if (SHADES.gladTo.test(wordingOf(rest.toReversed()))) return setting
  // "Me and the book club finished"
  if (pieces[start - 1]?.role === 'and' && pieces[start - 2]?.role === 'self' && !has(rest, UNREAL))
    return setting
  return weakest(isOpener(rest) ? accountForDroppedSubject(pieces, start) : PERHAPS_ANOTHER, setting)
}

/** Words before a verb that cannot be its subject, or that are only the book: "ugh", "after lunch", "another fine book". */
function isOpener(rest: Piece[]): boolean {
  const [last] = rest
  if (says(rest, SHADES.group) && !has(rest, roles('preposition'))) return false
  const isOfBook =
    oneOf(last?.role, 'book', 'read', 'done', 'interjection') ||
    (has(rest, roles('book')) && !oneOf(last?.role, 'unknown', 'name'))
  if (isOfBook) return !has(rest, UNREAL) && !has(rest, roles('other'))
  if (oneOf(last?.role, 'determiner', 'preposition', 'of')) return is(last, SHADES.oneMore)
  if (last?.role === 'everyday' && !is(last, SHADES.reacts) && !has(rest, roles('preposition', 'when')))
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

/** "On the train I", "so glad I", "the book I", but not "rumour has it I". */
function isHarmlessFrame(frame: Piece[], link: Piece | undefined): boolean {
  // An exclamation, or a word like "glad", closes whatever came before it.
  const closed = frame.findLastIndex(
    (piece, i) =>
      piece.role === 'interjection' ||
      piece.role === 'request' ||
      SHADES.vouches.test(wordingOf(frame.slice(Math.max(0, i - 3), i + 1))),
  )
  const telling = frame
    .slice(closed + 1)
    .filter((piece) => !SLIGHT.has(piece.role) && !is(piece, SHADES.that))
  const [first] = telling
  if (!first || (telling.length === 1 && isAddress(first))) return true
  const isAdverbial =
    oneOf(first.role, 'preposition', 'when') ||
    is(first, SHADES.subordinates) ||
    is(link, SHADES.subordinates)
  if (isAdverbial)
    return (
      !has(telling, roles('condition', 'hedge', 'future', 'retraction')) && !is(telling.at(-1), SHADES.embeds)
    )
  if (is(telling.at(-1), SHADES.which)) return true
  if (has(telling, UNREAL)) return false
  const isRelative = telling.at(-1)?.role === 'book' || is(telling.at(-1), SHADES.standIn)
  return isRelative || telling.every((piece) => SCENERY.has(piece.role))
}

/** "Got Dune finished", "that's Dune done", but not "have Dune read by Friday". */
function isHarmlessLead(frame: Piece[], link: Piece | undefined): boolean {
  if (is(frame[0], SHADES.orders) && !has(frame, roles('self'))) return false
  const isHandling = (piece: Piece): boolean =>
    oneOf(piece.role, 'self', 'mention') || is(piece, SHADES.takesTitleAsObject) || is(piece, SHADES.thatIs)
  return isHarmlessFrame(
    frame.filter((piece) => !isHandling(piece)),
    link,
  )
}

/** "@ada.test I finished", "guys I finished", "that's me finished" */
function isAddress(piece: Piece | undefined): boolean {
  return is(piece, SHADES.thatIs) || (oneOf(piece?.role, 'other', 'unknown', 'name') && !isVerbLike(piece))
}

/** A verb with no subject is the writer's, unless the words before it are about somebody else. */
function accountForDroppedSubject(pieces: readonly Piece[], start: number): Stance {
  const link = pieces[start - 1]
  if (!link || link.role === 'but') return YES
  let end = start - 1
  while (pieces[end - 1]?.words.length === 0) end--
  const earlier = before(pieces, end, SENTENCE_ENDS).toReversed()
  if (has(earlier, roles('self', 'mention')) && link.role !== 'and') return YES
  if (has(earlier, roles('self')) || says(earlier, SHADES.setsScene)) return YES
  const telling = earlier.filter(
    (piece) => !SLIGHT.has(piece.role) && !oneOf(piece.role, 'determiner', 'pause', 'praise', 'number'),
  )
  const [opening, verb] = telling
  const isName = oneOf(opening?.role, 'unknown', 'name') && !isVerbLike(opening)
  const acts = oneOf(verb?.role, 'begun', 'finished', 'read', 'opinion') || isPast(verb)
  const isAnother =
    (opening?.role === 'other' && verb !== undefined && !has(earlier, roles('report'))) ||
    (isName && acts && link.role === 'and') ||
    says(earlier, SHADES.thirdPerson)
  return isAnother ? PERHAPS_ANOTHER : YES
}

/** "Update: ..." is the writer's own news. "Jess: ..." and "Things I never said: ..." may not be. */
function accountForHeading(pieces: readonly Piece[], start: number): Stance {
  if (pieces[start - 1]?.role !== 'colon' || pieces[start - 1]?.text !== ':') return YES
  const heading = before(pieces, start - 1, BREAKS)
  if (
    has(heading, roles('mention')) ||
    has(heading, CUES) ||
    SHADES.vouches.test(wordingOf(heading.toReversed()))
  )
    return YES
  const isName =
    heading.length === 1 && oneOf(heading[0]?.role, 'unknown', 'name') && !is(heading[0], SHADES.announces)
  const isAnothers = heading.some((piece) => piece.role === 'other' && !is(piece, SHADES.addressee))
  if (isName || isAnothers) return PERHAPS_ANOTHER
  const isRecast = has(
    heading,
    roles('condition', 'negation', 'planned', 'future', 'report', 'retraction', 'medium'),
  )
  return isRecast ||
    heading[0]?.role === 'chore' ||
    (is(heading.at(-1), SHADES.me) && has(heading, roles('preposition')))
    ? UNEXPLAINED
    : YES
}

/** The clause before may set a condition: "With any luck, finished Dune", "One more hour and I'm done". */
function accountForPreamble(pieces: readonly Piece[], start: number, at: number): Stance {
  const link = pieces[start - 1]
  if (!oneOf(link?.role, 'and', 'pause')) return YES
  const clause = before(pieces, start - 1, CLAUSE_BREAKS)
  if (
    link?.role === 'pause' &&
    clause.length <= 3 &&
    oneOf(clause[0]?.role, 'condition', 'report', 'hedge', 'future') &&
    !has(clause, roles('time', 'number'))
  )
    return UNEXPLAINED
  const isPresent = pieces[at]?.role === 'done' || says(pieces.slice(start, at + 1), SHADES.perfectOrPresent)
  const isAmount =
    !has(clause, roles('auxiliary', 'future')) &&
    !clause.some(isPast) &&
    (has(clause, roles('part', 'time')) || says(clause, SHADES.oneMore))
  const isNow = says(pieces.slice(start, at + 1), SHADES.recent)
  return link?.role === 'and' && isPresent && isAmount && !isNow ? PERHAPS_TO_COME : YES
}
