import { PATTERNS, WORD } from './english/patterns.ts'
import { accountForMark, type LeadIn } from './evidence/lead-in.ts'
import { judgeInfinitive, judgeRequest } from './indirect-claims.ts'
import { BREAKS, CLAUSE_BREAKS, CUES, is, isPast, MARKS, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { after, before, has, isFirmCue, type Piece, says } from './pieces.ts'
import { judgeSubject } from './speaker.ts'
import {
  DENIED,
  maybe,
  no,
  NOT_YET,
  PERHAPS_ANOTHER,
  PERHAPS_TO_COME,
  SOMEONE_ELSE,
  type Stance,
  weakest,
  YES,
} from './stance.ts'

const CLAUSE_STARTS = new Set([...CLAUSE_BREAKS, 'rating' as const])
const ADVICE = maybe('"read" may be advice')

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
  const isSimplePast = cue.role === 'finished' && !says(earlier.slice(0, 3), PATTERNS.perfectOrPresent)
  if (has(earlier, roles('remaining')) && !isSimplePast) return NOT_YET
  const clause = before(pieces, at, CLAUSE_STARTS)
  if (isUnderExample(pieces, at - clause.length - 1)) return no('it stands under a plan or an example')
  if (cue.role === 'request') return judgeRequest(pieces, at, clause)
  if (cue.role === 'finish') return judgeInfinitive(pieces, at, clause)
  if (MARKS.has(cue.role)) {
    return has(clause, roles('planned', 'begun', 'negation', 'quit', 'condition', 'almost', 'other'))
      ? NOT_YET
      : accountForMark(pieces, at, clause)
  }
  if (is(cue, PATTERNS.elliptical)) return judgeGroup(cue, { group: [], rest: [] })
  const size = clause.findIndex((piece) => !VERB_GROUP.has(piece.role))
  const group = size < 0 ? clause : clause.slice(0, size)
  const leadIn = { group, rest: clause.slice(group.length) }
  const subject = is(cue, PATTERNS.ownSubject) ? YES : judgeSubject(pieces, at, leadIn)
  return weakest(judgeGroup(cue, leadIn), subject, judgeTense(pieces, at, leadIn))
}

function judgeGroup(cue: Piece, { group, rest }: LeadIn): Stance {
  // With no subject, "no" is an exclamation.
  const meant = group.filter((piece) => !is(piece, WORD.no) || rest.length > 0)
  if (has(meant, roles('negation'))) return DENIED
  if (has(meant, roles('almost'))) return no('the book is not yet finished')
  const isOver = isFirmCue(cue) && !says([...meant, ...rest.slice(0, 1)], PATTERNS.perfectOrPresent)
  if (has(meant, roles('planned')) || (has(meant, roles('future')) && !isOver)) return NOT_YET
  if (says(group, PATTERNS.passiveToCome) && !is(rest[0], WORD.to)) return NOT_YET
  if (has(group, roles('hedge', 'habit'))) return maybe('the post hedges')
  return cue.role === 'perhapsFinished' ? maybe(`"${cue.text}" need not mean finished`) : YES
}

/** "Goal: ...", "Example: ..." */
function isUnderExample(pieces: readonly Piece[], colon: number): boolean {
  const heading = pieces[colon]?.role === 'colon' ? before(pieces, colon, BREAKS) : []
  return (
    !has(heading, roles('mention')) &&
    !has(heading, CUES) &&
    oneOf(heading[0]?.role, 'planned', 'report', 'condition', 'future')
  )
}

/** "Done", "read" and "after finishing" are the same in every tense. */
function judgeTense(pieces: readonly Piece[], at: number, leadIn: LeadIn): Stance {
  const cue = pieces[at]
  const later = after(
    pieces,
    at,
    roles('stop', 'line', 'question-mark', 'pause', 'but', 'and', 'begun', 'planned', 'self', 'now'),
  )
  const sentence = [...before(pieces, at, SENTENCE_ENDS), ...after(pieces, at, SENTENCE_ENDS)]
  const isTenseless = oneOf(cue?.role, 'done', 'read') || is(cue, PATTERNS.doneWith)
  if (isTenseless && has([...leadIn.rest, ...later], roles('future'))) return NOT_YET
  if (
    is(cue, PATTERNS.imperative) &&
    leadIn.rest.length === 0 &&
    (has(sentence, roles('advice')) || says(later, PATTERNS.urges))
  )
    return ADVICE
  // "Dune was finished in 1965"
  if (leadIn.rest[0]?.mention && says(leadIn.group, WORD.was)) return PERHAPS_ANOTHER
  if (is(cue, PATTERNS.afterDoing) && says(sentence, PATTERNS.intends)) return PERHAPS_TO_COME
  if (is(cue, PATTERNS.wraps) && says(sentence, PATTERNS.gift)) return maybe('a present may be meant')
  return cue?.role === 'read' ? judgeRead(pieces, at, leadIn, sentence) : YES
}

function judgeRead(pieces: readonly Piece[], at: number, { group, rest }: LeadIn, sentence: Piece[]): Stance {
  const [subject] = rest
  if (is(pieces[at], WORD.reads)) return subject && subject.role !== 'determiner' ? SOMEONE_ELSE : YES
  if (is(subject, PATTERNS.please) || says(group, WORD.do)) return no('it is advice')
  // "A great read", "Dune read aloud at 7"
  const isNoVerb =
    oneOf(subject?.role, 'determiner', 'praise') ||
    (subject?.role === 'mention' &&
      group.length === 0 &&
      oneOf(pieces[at + 1]?.role, 'adverb', 'preposition', 'time'))
  if (
    isNoVerb ||
    has([...group, ...rest, ...after(pieces, at, roles('stop', 'line', 'and', 'but'))], roles('habit'))
  )
    return maybe('"read" need not mean finished')
  const hasSubject = has([...rest, ...group], roles('self', 'mention', 'it', 'book', 'time', 'auxiliary'))
  if (hasSubject || !is(pieces[at], WORD.read)) return YES
  // A bare "Read Dune" may be advice, unless something shows that it is over.
  if (says(sentence, PATTERNS.advises) && !has(sentence, roles('self'))) return ADVICE
  const others = pieces.toSpliced(at, 1)
  const isOver =
    pieces[at + 1]?.role === 'colon' ||
    says(sentence, PATTERNS.during) ||
    has(before(pieces, at, SENTENCE_ENDS), roles('mention')) ||
    has(
      others,
      roles('time', 'rating', 'tick', 'opinion', 'request', 'book', 'done', 'finished', 'counter'),
    ) ||
    others.some(
      (piece) =>
        isPast(piece) || is(piece, PATTERNS.recent) || (piece.role === 'self' && !is(piece, WORD.me)),
    )
  return isOver ? YES : ADVICE
}
