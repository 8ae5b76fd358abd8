import { isLiked, isTopic, isUnderPlan } from './antecedent.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import type { Statement } from './judge.ts'
import { CLAUSE_BREAKS, CUES, is, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { OTHER_NOUNS } from './objects.ts'
import { after, before, has, type Piece, says } from './pieces.ts'
import { ASKED, maybe, no, type Stance } from './stance.ts'
import { standsFree } from './title-clause.ts'

export const UNTIED = maybe('it is not clear what is finished')

const UNSAID = 'it does not say that the book is finished'
const DISCLAIMERS: [ReturnType<typeof roles>, string][] = [
  [roles('quit'), 'the book was given up'],
  [roles('medium', 'derivative'), 'something other than the book is meant'],
  [roles('begun', 'almost', 'remaining', 'part'), 'the book is not yet finished'],
  [roles('planned', 'future', 'condition', 'now'), 'the finishing is still to come'],
  [roles('negation', 'other', 'comparison', 'thanks', 'report', 'question', 'habit'), UNSAID],
]

/** What to make of a title that no cue is tied to. It is never sure, but often worth a question. */
export function judgeLooseTitle(pieces: readonly Piece[], at: number, statements: Statement[]): Stance {
  const title = pieces[at]
  if (title?.quoted) return no('those words are a quotation')
  if (mayBeClaimed(pieces, at, statements)) return UNTIED
  const rest = after(pieces, at, SENTENCE_ENDS)
  const sentence = [...before(pieces, at, SENTENCE_ENDS), ...rest]
  const why = disclaimerIn(sentence)
  if (why) return no(why)
  const isWholePost = pieces.every(
    (piece) => piece === title || piece.words.length === 0 || piece.role === 'interjection',
  )
  if (pieces[at + rest.length + 1]?.role === 'question-mark' && !isWholePost) return ASKED
  const followsStrangeVerb =
    oneOf(pieces[at - 1]?.role, 'unknown', 'preposition') &&
    !has(sentence, CUES) &&
    (says(sentence, PATTERNS.recent) || is(pieces[at - 1], PATTERNS.pastTense))
  const isWorthAsking = isTopic(pieces, at) || isLiked(pieces, at) || followsStrangeVerb
  const isDisclaimed =
    has(pieces, roles('quit', 'begun', 'almost', 'remaining', 'medium', 'chore')) ||
    (title?.mention?.faint && !isWholePost)
  return (isWorthAsking && !isDisclaimed ? maybe : no)(UNSAID)
}

function disclaimerIn(pieces: Piece[]): string | undefined {
  return DISCLAIMERS.find(([kinds]) => has(pieces, kinds))?.[1]
}

/** Whether something is finished, and nothing says that it is not this book. */
function mayBeClaimed(pieces: readonly Piece[], at: number, statements: Statement[]): boolean {
  const lead = before(pieces, at, CLAUSE_BREAKS)
  const rest = after(pieces, at, CLAUSE_BREAKS)
  if (isUnderPlan(pieces, at)) return false
  const signals = statements.filter(({ stance }) => stance.says !== 'no')
  // An item of an enumeration, however that is worded.
  const sentenceStart = at - before(pieces, at, SENTENCE_ENDS).length
  const followsClaim = signals.some(({ links }) =>
    links.some(
      (link) =>
        link.at >= sentenceStart &&
        link.at < at &&
        link.stance.says !== 'no' &&
        !has(pieces.slice(link.at, at), roles('begun', 'planned', 'quit', 'comparison', 'negation', 'now')),
    ),
  )
  if (
    followsClaim &&
    !disclaimerIn(lead) &&
    !has(lead, roles('self', 'of', 'by')) &&
    (standsFree(pieces, at) || (rest.every(({ role }) => role === 'now') && rest.length > 0))
  )
    return true
  if (pieces[at]?.mention?.faint || (lead[0]?.role === 'of' && OTHER_NOUNS.has(lead[1]?.role))) return false
  const isOpen = signals.some(
    ({ links, object }) => links.length === 0 && !has(object, roles('name')) && object[0]?.role !== 'unknown',
  )
  const isElsewhere = has(
    [...lead, ...rest],
    roles(
      'quit',
      'medium',
      'derivative',
      'comparison',
      'planned',
      'now',
      'future',
      'begun',
      'part',
      'negation',
    ),
  )
  return isOpen && !isElsewhere && !is(lead[0], WORD.for)
}
