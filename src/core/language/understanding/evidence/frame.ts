import { EVIDENCE } from '../english/evidence.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { is, isVerbLike, oneOf, roles } from '../lexicon.ts'
import { has, type Piece, says, wordingOf } from '../pieces.ts'

/** These change nothing about who did what. */
export const SLIGHT = roles('interjection', 'adverb', 'time', 'now')
/** These can describe a scene, but cannot report, suppose or deny anything. */
export const SCENERY = roles(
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
export const UNREAL = roles(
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

/** Whether the words before "I" leave its statement a fact: "on the train I", "so glad I", but not "rumour has it I". */
export function isHarmlessFrame(frame: Piece[]): boolean {
  const closed = frame.findLastIndex((_, i) => closesAt(frame, i))
  // "I can't confirm", "who told you"
  const voucher =
    frame[closed]?.role === 'request' ? [] : frame.slice(Math.max(0, closed - 3), Math.max(0, closed))
  if (says(voucher, EVIDENCE.disowns)) return false
  const telling = frame.slice(closed + 1).filter((piece) => !SLIGHT.has(piece.role) && !is(piece, WORD.that))
  // "The sooner I", "the second I"
  if (is(frame[0], WORD.the) && frame.length === 2 && oneOf(frame[1]?.role, 'adverb', 'number')) return false
  const [first, last] = [telling[0], telling.at(-1)]
  if (!first || (telling.length === 1 && isAddress(first)) || is(last, WORD.which)) return true
  if (is(frame.at(-1), WORD.that)) return !says(telling, EVIDENCE.embeds) && !has(telling, UNREAL)
  // Otherwise only the nearest words can make it less than a fact.
  const near = telling.slice(-4)
  if (says(near, EVIDENCE.embeds)) return false
  const isSetting = first.role === 'preposition' && !oneOf(last?.role, 'condition', 'hedge', 'future')
  return isSetting || !(has(near, roles('report')) || UNREAL.has(last?.role))
}

/** The same for a title as the subject: "got Dune finished", "that's Dune done", but not "have Dune read by Friday". */
export function isHarmlessLead(frame: Piece[]): boolean {
  if (is(frame[0], EVIDENCE.orders) && !has(frame, roles('self'))) return false
  const isHandling = (piece: Piece): boolean =>
    oneOf(piece.role, 'self', 'mention') ||
    is(piece, PATTERNS.takesTitleAsObject) ||
    is(piece, EVIDENCE.thatIs)
  return isHarmlessFrame(frame.filter((piece) => !isHandling(piece)))
}

/** An exclamation, or a word like "glad", closes whatever came before it. */
function closesAt(frame: Piece[], at: number): boolean {
  return (
    (oneOf(frame[at]?.role, 'interjection', 'request', 'perhapsFinished', 'done') &&
      frame[at - 1]?.role !== 'determiner') ||
    EVIDENCE.vouches.test(wordingOf(frame.slice(Math.max(0, at - 3), at + 1)))
  )
}

/** "@ada.test I finished", "guys I finished", "that's me finished" */
function isAddress(piece: Piece): boolean {
  return is(piece, EVIDENCE.thatIs) || (oneOf(piece.role, 'other', 'unknown', 'name') && !isVerbLike(piece))
}
