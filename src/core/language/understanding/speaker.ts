import { EVIDENCE } from './english/evidence.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { UNREAL } from './evidence/frame.ts'
import { accountForLeadIn, type LeadIn } from './evidence/lead-in.ts'
import { BREAKS, CLAUSE_BREAKS, is, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { before, has, isPlainClaim, type Piece, says, wordingOf } from './pieces.ts'
import {
  ASKED,
  DENIED,
  no,
  NOT_YET,
  PERHAPS_ANOTHER,
  PERHAPS_TO_COME,
  SOMEONE_ELSE,
  type Stance,
  YES,
} from './stance.ts'

const SUBJECTS = roles('self', 'other')
const REPORTED = no('it only reports what someone says')

/** Whose deed the verb at `at` is. */
export function judgeSubject(pieces: readonly Piece[], at: number, leadIn: LeadIn): Stance {
  if (isShareText(pieces, at)) return YES
  const { group, rest } = leadIn
  if (isPlainClaim(pieces, at) && isRunOn(leadIn)) return YES
  const refusal =
    rest.length > 0 ? refuseSubject(pieces, at, leadIn) : refuseUnspoken(pieces, at - group.length, group)
  return refusal ?? accountForLeadIn(pieces, at, leadIn)
}

/** The words before the verb are a remark of their own, and not its subject: "still crying just finished". */
function isRunOn({ group, rest }: LeadIn): boolean {
  const [last, previous] = rest
  if (has(group, roles('auxiliary')) || says(rest, PATTERNS.group) || is(last, EVIDENCE.fellow)) return false
  // "Day 4 of covid finished", "took a sick day finished"
  const isScene =
    oneOf(rest.at(-1)?.role, 'time', 'preposition') && oneOf(previous?.role, 'preposition', 'of')
  if (isScene || is(group.at(-1), PATTERNS.timeNoun))
    return !has(rest, UNREAL) && !has(rest, roles('other', 'name', 'question', 'self'))
  if (previous?.role === 'determiner') return false
  // "Work was awful finished", "train delayed finished"
  const isClause = is(last, PATTERNS.participle)
    ? oneOf(previous?.role, 'everyday', 'chore', 'auxiliary', 'self')
    : oneOf(last?.role, 'everyday', 'praise', 'it', 'chore') && has(rest, roles('auxiliary', 'self'))
  if (isClause && !has(rest, UNREAL) && !has(rest, roles('other', 'question', 'name'))) return true
  if (has(rest, roles('preposition', 'of'))) return false
  return oneOf(last?.role, 'everyday', 'unknown', 'chore')
    ? is(last, PATTERNS.gerund)
    : oneOf(last?.role, 'praise', 'opinion', 'interjection') && says(group, PATTERNS.recent)
}

/** BookWyrm shares a reader's own news as "NAME finished reading T", and nothing more. */
function isShareText(pieces: readonly Piece[], at: number): boolean {
  const isName =
    at > 0 && at <= 3 && pieces.slice(0, at).every((piece) => oneOf(piece.role, 'unknown', 'name'))
  const rest = pieces.slice(at + 1).filter((piece) => !oneOf(piece.role, 'interjection', 'pause', 'line'))
  return isName && is(pieces[at], PATTERNS.shareVerb) && rest.length === 1
}

function refuseSubject(pieces: readonly Piece[], at: number, { group, rest }: LeadIn): Stance | undefined {
  const [subject, previous] = rest

  switch (subject?.role) {
    case 'self':
      // "The man next to me finished", "everyone but me has finished"
      if (is(subject, WORD.me) && (previous?.role === 'preposition' || says(group, PATTERNS.possesses)))
        return SOMEONE_ELSE
      return refuseFrame(pieces[at], group, rest)
    case 'mention':
      // A title can be somebody's name: "Emma finished Dune".
      return pieces[at + 1]?.mention ? PERHAPS_ANOTHER : refuseFrame(pieces[at], group, rest)
    case 'it':
      return refuseFrame(pieces[at], group, rest)
    case 'other':
      return SOMEONE_ELSE
    case 'question':
      return ASKED
    case 'report':
    case 'thanks':
      return REPORTED
    case 'condition':
    case 'when':
    case 'retraction':
      return NOT_YET
    case 'begun':
      return is(subject, PATTERNS.helperVerb) && !has(rest, roles('other'))
        ? refuseFrame(pieces[at], group, rest)
        : NOT_YET
    case 'unknown':
    case 'name': {
      const isPerson =
        subject.role === 'name' ||
        /^\p{Lu}/u.test(subject.words[0]?.raw ?? '') ||
        has(rest, roles('determiner')) ||
        says(group, WORD.has)
      return isPerson && !has(rest, roles('self')) && pieces[at]?.role !== 'done' ? SOMEONE_ELSE : undefined
    }
    default:
      return refuseNoun(pieces[at], { group, rest })
  }
}

/** Any other word before the verb: "glad to have finished", "my book club has finished". */
function refuseNoun(cue: Piece | undefined, { group, rest }: LeadIn): Stance | undefined {
  const [subject, previous] = rest
  if (is(subject, WORD.to)) {
    if (
      PATTERNS.gladTo.test(wordingOf(rest.toReversed())) &&
      !has(rest, roles('planned', 'other', 'negation'))
    )
      return undefined
    return NOT_YET
  }
  if (is(subject, PATTERNS.group) && says(group, WORD.has)) return SOMEONE_ELSE
  if (previous?.role === 'self' && rest[2]?.role === 'other') return SOMEONE_ELSE
  return refuseFrame(cue, group, rest)
}

/** A verb with no subject may carry on from another's: "she bought it and finished it". */
function refuseUnspoken(pieces: readonly Piece[], start: number, group: Piece[]): Stance | undefined {
  const link = pieces[start - 1]
  if (is(group.at(-1), WORD.has)) return PERHAPS_ANOTHER
  if (link?.role !== 'and' && link?.role !== 'pause' && link?.role !== 'but') return undefined
  const earlier = before(pieces, start - 1, SENTENCE_ENDS)
  const clause = before(pieces, start - 1, BREAKS)
  if (link.role === 'and' && has(clause, roles('planned', 'condition')) && pieces[start]?.role !== 'finished')
    return NOT_YET
  // An aside may part a verb from its subject: "I haven't, sadly, finished", "my mum (78!) finished".
  const aside =
    link.text === ')'
      ? pieces.slice(0, start).findLastIndex((piece) => piece.text === '(')
      : start - clause.length - 2
  const stranded =
    link.role === 'pause' && pieces[aside]?.role === 'pause' ? before(pieces, aside, CLAUSE_BREAKS) : []
  if (stranded[0]?.role === 'other' && stranded[1]?.role === 'determiner' && stranded.length === 2)
    return SOMEONE_ELSE
  if (isDenial(stranded) || (link.role === 'pause' && isDenial(earlier))) return DENIED
  if (says(earlier, PATTERNS.congratulates)) return PERHAPS_ANOTHER
  const opening = earlier.findLast(
    (piece) =>
      !oneOf(piece.role, 'determiner', 'interjection', 'adverb', 'time', 'pause', 'praise', 'number'),
  )
  const isAnothers = opening?.role === 'other' && earlier[0] !== opening && !has(earlier, roles('self'))
  return isAnothers && link.role === 'and' && !says(earlier, PATTERNS.setsScene) ? SOMEONE_ELSE : undefined
}

function isDenial(nearestFirst: Piece[]): boolean {
  const near = nearestFirst.slice(0, 3)
  // "Didn't" cannot go with "finished", so it denies something else.
  return (
    near[0]?.role === 'negation' &&
    !is(near[0], PATTERNS.didNot) &&
    has(near, roles('self')) &&
    !has(near, roles('mention'))
  )
}

/** Looks at what stands before the subject: "if I", "have I", "she said I". */
function refuseFrame(
  cue: Piece | undefined,
  group: Piece[],
  [subject, ...earlier]: Piece[],
): Stance | undefined {
  const frame = earlier.filter((piece) => piece.role !== 'adverb' && !is(piece, WORD.that))
  const [next] = frame
  const isPast =
    cue?.role !== 'done' && ![cue, subject, ...group].some((piece) => is(piece, PATTERNS.perfectOrPresent))
  if (oneOf(next?.role, 'condition', 'retraction')) return no('it is only supposed')
  if (next?.role === 'request')
    return has(frame, roles('negation', 'condition', 'question', 'when')) ? NOT_YET : undefined
  if (next?.role === 'when')
    return !isPast
      ? NOT_YET
      : is(next, WORD.before) || (frame.length > 1 && !says(group, PATTERNS.recent))
        ? PERHAPS_TO_COME
        : undefined
  if (next?.role === 'report' && !oneOf(frame[1]?.role, 'determiner', 'praise')) return REPORTED
  if (next?.role === 'hedge' && has(frame, roles('negation'))) return DENIED
  if (is(next, PATTERNS.modal)) return ASKED
  if (subject?.role === 'self')
    return is(next, PATTERNS.asksOfSelf) && frame[1]?.role !== 'self' ? ASKED : undefined
  if (is(next, PATTERNS.asksOfTitle) && frame.length === 1) return ASKED
  if (has(frame, roles('planned', 'condition', 'negation', 'almost', 'question'))) return NOT_YET
  return frame.find((piece) => SUBJECTS.has(piece.role))?.role === 'other' ? SOMEONE_ELSE : undefined
}
