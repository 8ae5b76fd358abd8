import { SHADES } from './english/shades.ts'
import { oneOf } from './lexicon.ts'
import { after, before, BREAKS, has, roles, says, SENTENCE_ENDS, type Piece } from './pieces.ts'
import { maybe, no, NOT_YET, SOMEONE_ELSE, YES, type Stance } from './stance.ts'

/** "It took me a month to finish" and "stayed up till 3 to finish" are over. Any other "finish" is to come. */
export function judgeInfinitive(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  const isBarred = has(
    clause,
    roles('negation', 'planned', 'other', 'condition', 'question', 'almost', 'thanks', 'future'),
  )
  const isPast = says(clause, SHADES.pastEffort)
  if (isPast && !has(clause, roles('negation', 'planned', 'other', 'question', 'almost'))) return YES
  if (isBarred) return NOT_YET
  const isGerund = SHADES.gerund.test(pieces[at]?.text ?? '')
  if (isGerund)
    return says(after(pieces, at, BREAKS), SHADES.pastEffect) || says(clause, SHADES.pastFeeling)
      ? maybe('the post does not say it outright')
      : NOT_YET
  if (clause[0]?.text === 'to')
    return has(clause, roles('praise', 'everyday')) ? maybe('the post does not say it outright') : NOT_YET
  const isOver =
    SHADES.beforePastVerb.test(clause[0]?.text ?? '') || says(after(pieces, at, BREAKS), SHADES.pastTime)
  return isOver && clause.every((piece) => oneOf(piece.role, 'adverb', 'self', 'auxiliary'))
    ? maybe('"finish" may be a slip for "finished"')
    : NOT_YET
}

/** Asking for a stamp is a claim. Asking about stamps, or thanking for one, is not. */
export function judgeRequest(pieces: readonly Piece[], at: number, clause: Piece[]): Stance {
  const sentence = [...before(pieces, at, SENTENCE_ENDS), ...after(pieces, at, SENTENCE_ENDS)]
  if (has(clause, roles('negation', 'thanks', 'question', 'report', 'quit', 'begun')))
    return no('it only speaks of a stamp')
  if (has(sentence, roles('condition', 'when', 'future')) || says(clause, SHADES.stampToCome)) return NOT_YET
  if (
    clause.some((piece) => piece.role === 'other' && !SHADES.addressee.test(piece.text)) ||
    says(clause, SHADES.anothers)
  )
    return SOMEONE_ELSE
  if (says(clause, SHADES.asksAboutStamps)) return maybe('it may only ask about stamps')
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
