import { SHADES } from './english/shades.ts'
import { oneOf } from './lexicon.ts'
import { after, before, BREAKS, has, roles, SENTENCE_ENDS, type Piece } from './pieces.ts'
import { maybe, no, NOT_YET, SOMEONE_ELSE, YES, type Stance } from './stance.ts'

/** "It took me a month to finish" and "stayed up till 3 to finish" are over. Any other "finish" is to come. */
export function judgeInfinitive(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  const isBarred = has(
    clause,
    roles('negation', 'planned', 'other', 'condition', 'question', 'almost', 'thanks', 'future'),
  )
  const isPast = clause.some((piece) => SHADES.pastEffort.test(piece.text))
  if (isPast && !has(clause, roles('negation', 'planned', 'other', 'question', 'almost'))) return YES
  if (isBarred) return NOT_YET
  const isGerund = SHADES.gerund.test(pieces[at]?.text ?? '')
  if (isGerund)
    return after(pieces, at, BREAKS).some((piece) => SHADES.pastEffect.test(piece.text)) ||
      clause.some((piece) => SHADES.pastFeeling.test(piece.text))
      ? maybe('the post does not say it outright')
      : NOT_YET
  if (clause[0]?.text === 'to')
    return has(clause, roles('praise', 'everyday')) ? maybe('the post does not say it outright') : NOT_YET
  const isOver =
    SHADES.beforePastVerb.test(clause[0]?.text ?? '') ||
    after(pieces, at, BREAKS).some((piece) => SHADES.pastTime.test(piece.text))
  return isOver && clause.every((piece) => oneOf(piece.role, 'adverb', 'self', 'auxiliary'))
    ? maybe('"finish" may be a slip for "finished"')
    : NOT_YET
}

/** Asking for a stamp is a claim. Asking about stamps, or thanking for one, is not. */
export function judgeRequest(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  const sentence = [...before(pieces, at, SENTENCE_ENDS), ...after(pieces, at, SENTENCE_ENDS)]
  if (has(clause, roles('negation', 'thanks', 'question', 'report', 'quit', 'begun')))
    return no('it only speaks of a stamp')
  if (
    has(sentence, roles('condition', 'when', 'future')) ||
    clause.some((piece) => SHADES.stampToCome.test(piece.text))
  )
    return NOT_YET
  if (
    clause.some((piece) => piece.role === 'other' && !SHADES.addressee.test(piece.text)) ||
    clause.some((piece) => SHADES.anothers.test(piece.text))
  )
    return SOMEONE_ELSE
  if (clause.some((piece) => SHADES.asksAboutStamps.test(piece.text)))
    return maybe('it may only ask about stamps')
  const isAboutStamps =
    SHADES.stampWord.test(pieces[at]?.text ?? '') || has(sentence, roles('finished', 'done', 'read'))
  if (has(pieces, roles('begun', 'almost', 'part')) && !has(pieces, roles('finished', 'done')))
    return maybe('the book may not be finished')
  return isAboutStamps
    ? YES
    : SHADES.addsToList.test(pieces[at]?.text ?? '')
      ? no('it claims nothing')
      : maybe('the post does not say it outright')
}
