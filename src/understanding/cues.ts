import { SHADES } from './english/shades.ts'
import { judgeInfinitive, judgeRequest } from './indirect-claims.ts'
import { oneOf } from './lexicon.ts'
import { after, before, BREAKS, CUES, has, roles, says, SENTENCE_ENDS, type Piece } from './pieces.ts'
import { CLAUSE_STARTS, judgeSubject } from './speaker.ts'
import { maybe, no, NOT_YET, SOMEONE_ELSE, weakest, YES, type Stance } from './stance.ts'

/** What may stand between a subject and its verb. */
const VERB_GROUP = roles(
  'adverb',
  'auxiliary',
  'time',
  'now',
  'hedge',
  'habit',
  'future',
  'negation',
  'almost',
  'planned',
)

/** Whether the cue at `at` ("finished", "done", "✅") says that the writer really has finished something. */
export function judgeCue(pieces: readonly Piece[], at: number): Stance {
  const cue = pieces[at]
  if (!cue || cue.quoted) return no('those words are a quotation')
  const earlier = before(pieces, at, SENTENCE_ENDS)
  if (
    has(earlier, roles('remaining')) &&
    !(
      cue.role === 'finished' &&
      has(
        earlier.filter((piece) => piece.text === 'had'),
        roles('auxiliary'),
      )
    )
  )
    return NOT_YET
  const clause = before(pieces, at, CLAUSE_STARTS)
  const heading = judgeHeading(pieces, at - clause.length - 1)
  if (cue.role === 'request') return weakest(heading, judgeRequest(pieces, at, clause))
  if (cue.role === 'finish') return judgeInfinitive(pieces, at, clause)
  if (cue.role === 'tick' || cue.role === 'rating' || cue.role === 'counter') {
    return has(clause, roles('planned', 'begun', 'negation', 'quit', 'condition', 'almost', 'other'))
      ? NOT_YET
      : heading
  }
  const size = clause.findIndex((piece) => !VERB_GROUP.has(piece.role))
  const group = size < 0 ? clause : clause.slice(0, size)
  const rest = clause.slice(group.length)
  const subject = SHADES.ownSubject.test(cue.text) ? YES : judgeSubject(pieces, at, group, rest)
  if (SHADES.elliptical.test(cue.text)) return judgeGroup(cue, [], [])
  return weakest(judgeGroup(cue, group, rest), subject, heading, judgeTense(pieces, at, group, rest))
}

function judgeGroup(cue: Piece, group: Piece[], rest: Piece[]): Stance {
  // With no subject, "no" is an exclamation and "next" only the order of events.
  const meant = group.filter((piece) => piece.text !== 'no' || rest.length > 0)
  if (has(meant, roles('negation'))) return no('it is denied')
  if (has(meant, roles('almost'))) return no('the book is not yet finished')
  if (has(meant, roles('planned', 'future'))) return NOT_YET
  if (says(group, SHADES.passiveToCome)) return NOT_YET
  if (has(group, roles('hedge', 'habit'))) return maybe('the post hedges')
  return cue.role === 'perhapsFinished' ? maybe(`"${cue.text}" need not mean finished`) : YES
}

/** "Goal: ...", "Example: ...", "My sister: ..." */
function judgeHeading(pieces: readonly Piece[], colon: number): Stance {
  if (pieces[colon]?.role !== 'colon') return YES
  const heading = before(pieces, colon, BREAKS)
  if (has(heading, roles('mention')) || has(heading, CUES)) return YES
  if (has(heading, roles('planned', 'report', 'condition', 'future')))
    return no('it stands under a plan or an example')
  const isName =
    heading.length === 1 &&
    heading[0]?.role === 'unknown' &&
    /^\p{Lu}\p{Ll}/u.test(heading[0].words[0]?.raw ?? '')
  return isName || heading[0]?.role === 'other' ? maybe('it may be said of someone else') : YES
}

function judgeTense(pieces: readonly Piece[], at: number, group: Piece[], rest: Piece[]): Stance {
  const cue = pieces[at]
  const later = after(
    pieces,
    at,
    roles('stop', 'line', 'question-mark', 'pause', 'but', 'and', 'begun', 'planned', 'self', 'now'),
  )
  const sentence = [...before(pieces, at, SENTENCE_ENDS), ...after(pieces, at, SENTENCE_ENDS)]
  if (SHADES.imperative.test(cue?.text ?? '') && rest.length === 0 && has(sentence, roles('advice')))
    return maybe('"read" may be advice')
  if (SHADES.afterDoing.test(cue?.text ?? '') && says(sentence, SHADES.intends))
    return maybe('the finishing may be still to come')
  if (SHADES.wraps.test(cue?.text ?? '') && says(sentence, SHADES.gift))
    return maybe('a present may be meant')
  if (cue?.text === 'finished with' && has(later, roles('future'))) return NOT_YET
  if (cue?.role !== 'done' && cue?.role !== 'read') return YES
  if (has([...rest, ...later], roles('future'))) return NOT_YET
  // "Give me an hour and I'm done"
  const start = at - group.length - rest.length
  const isPromise =
    pieces[start - 1]?.role === 'and' &&
    rest[0]?.text === 'im' &&
    group.length === 0 &&
    oneOf(pieces[start - 2]?.role, 'time', 'part')
  if (cue.role === 'done') return isPromise ? maybe('the finishing may be still to come') : YES
  if (cue.text === 'reads' && rest.length > 0 && rest[0]?.role !== 'determiner') return SOMEONE_ELSE
  if (has(sentence, roles('habit'))) return maybe('"read" need not mean finished')
  if (SHADES.please.test(rest[0]?.text ?? '') || group.some((piece) => piece.text === 'do'))
    return no('it is advice')
  if (oneOf(rest[0]?.role, 'determiner', 'praise') && cue.text !== 'reads')
    return maybe('"read" need not mean finished')
  if (cue.text !== 'read' || rest.length > 0 || group.length > 0) return YES
  // A bare "Read Dune" may be advice, unless something shows that it is over.
  const others = pieces.slice(at + 1)
  if (has(later, roles('condition')) || says(sentence, SHADES.advises)) return maybe('"read" may be advice')
  const isOver =
    others[0]?.role === 'colon' ||
    at > 0 ||
    has(others, roles('time', 'rating', 'tick', 'opinion', 'request', 'book', 'done')) ||
    others.some((piece) => piece.text === 'was')
  return isOver ? YES : maybe('"read" may be advice')
}
