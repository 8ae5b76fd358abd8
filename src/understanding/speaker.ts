import { SHADES } from './english/shades.ts'
import { oneOf } from './lexicon.ts'
import { before, BREAKS, has, roles, says, SENTENCE_ENDS, type Piece } from './pieces.ts'
import { maybe, no, NOT_YET, SOMEONE_ELSE, YES, type Stance } from './stance.ts'

export const CLAUSE_STARTS = roles(
  'stop',
  'line',
  'question-mark',
  'colon',
  'pause',
  'but',
  'and',
  'tick',
  'rating',
)
const SUBJECTS = roles('self', 'other')
const ASKED = no('it is a question')

/** Whose deed the verb at `at` is. `group` holds its adverbs and auxiliaries, `rest` the clause before them, nearest first. */
export function judgeSubject(pieces: readonly Piece[], at: number, group: Piece[], rest: Piece[]): Stance {
  const [subject] = rest
  const start = at - group.length - rest.length
  if (!subject) return judgeUnspoken(pieces, start, group)
  // "The man next to me finished", "everyone but me has finished"
  if (subject.text === 'me' && (rest[1]?.role === 'preposition' || says(group, SHADES.possesses)))
    return SOMEONE_ELSE
  if (subject.role !== 'self' && rest[1]?.role === 'self' && rest[2]?.role === 'other') return SOMEONE_ELSE
  // A title can be somebody's name: "Emma finished Dune".
  if (subject.mention && pieces[at + 1]?.mention) return maybe('it may be said of someone else')
  if (subject.role === 'self' || subject.role === 'mention' || subject.role === 'it')
    return judgeFrame(pieces[at], group, rest)
  if (subject.role === 'other') return SOMEONE_ELSE
  if (subject.role === 'question') return ASKED
  if (subject.text === 'to' || subject.role === 'begun')
    return subject.role === 'begun' && SHADES.helperVerb.test(subject.text) && !has(rest, roles('other'))
      ? YES
      : NOT_YET
  if (oneOf(subject.role, 'condition', 'when', 'retraction')) return NOT_YET
  if (subject.role === 'report' || subject.role === 'thanks') return no('it only reports what someone says')
  if (subject.role === 'unknown' || subject.role === 'name') {
    if (isShareText(pieces, at)) return YES
    const isPerson =
      subject.role === 'name' ||
      /^\p{Lu}/u.test(subject.words[0]?.raw ?? '') ||
      has(rest, roles('determiner')) ||
      group.some((piece) => piece.text === 'has')
    return isPerson && !has(rest.slice(1), roles('self')) && pieces[at]?.role !== 'done'
      ? SOMEONE_ELSE
      : maybe('it may be said of someone else')
  }
  if (SHADES.group.test(subject.text) && !has(rest, roles('self', 'preposition')))
    return group.length > 0 && group.at(-1)?.text === 'has'
      ? SOMEONE_ELSE
      : maybe('it may be said of someone else')
  if (
    !has(rest, SUBJECTS) &&
    oneOf(rest.at(-1)?.role, 'unknown', 'name') &&
    has(rest, roles('preposition', 'of'))
  )
    return maybe('it may be said of someone else')
  return rest.find((piece) => SUBJECTS.has(piece.role))?.role === 'other'
    ? SOMEONE_ELSE
    : judgeFrame(pieces[at], group, rest)
}

/** BookWyrm shares a reader's own news as "NAME finished reading T", and nothing more. */
function isShareText(pieces: readonly Piece[], at: number): boolean {
  const isName =
    at <= 3 && pieces.slice(0, at).every((piece) => piece.role === 'unknown' || piece.role === 'name')
  const rest = pieces
    .slice(at + 1)
    .filter((piece) => piece.role !== 'interjection' && piece.role !== 'pause' && piece.role !== 'line')
  return isName && pieces[at]?.text === 'finished reading' && rest.length === 1
}

/** A verb with no subject is the writer's, unless it carries on from another's: "she bought it and finished it". */
function judgeUnspoken(pieces: readonly Piece[], start: number, group: Piece[]): Stance {
  const link = pieces[start - 1]
  if (group.at(-1)?.text === 'has') return maybe('it may be said of someone else')
  if (link?.role !== 'and' && link?.role !== 'pause' && link?.role !== 'but') return YES
  const earlier = before(pieces, start - 1, SENTENCE_ENDS)
  const opening = earlier.findLast(
    (piece) =>
      !oneOf(piece.role, 'determiner', 'interjection', 'adverb', 'time', 'pause', 'praise', 'number'),
  )
  if (
    link.role === 'and' &&
    has(before(pieces, start - 1, BREAKS), roles('planned', 'condition')) &&
    pieces[start]?.role !== 'finished'
  )
    return NOT_YET
  // An aside may part a verb from its subject: "I haven't, sadly, finished", "my mum (78!) finished".
  const aside =
    link.text === ')'
      ? pieces.slice(0, start).findLastIndex((piece) => piece.text === '(')
      : link.role === 'pause'
        ? start - before(pieces, start - 1, BREAKS).length - 2
        : -1
  const stranded = pieces[aside]?.role === 'pause' ? before(pieces, aside, CLAUSE_STARTS) : []
  if (stranded[0]?.role === 'other' && stranded[1]?.role === 'determiner' && stranded.length === 2)
    return SOMEONE_ELSE
  const isDenial = (words: Piece[]): boolean =>
    words[0]?.role === 'negation' &&
    has(words.slice(1, 3), roles('self')) &&
    !has(words.slice(0, 3), roles('mention'))
  if (isDenial(stranded) || (link.role === 'pause' && isDenial(earlier))) return no('it is denied')
  if (earlier.some((piece) => SHADES.congratulates.test(piece.text) && piece.role === 'thanks'))
    return maybe('it may be said of someone else')
  if (opening?.role !== 'other' || has(earlier, roles('self')) || earlier[0] === opening) return YES
  if (link.role === 'and') return SOMEONE_ELSE
  return (has(earlier, roles('begun', 'finished', 'read', 'opinion', 'quit')) &&
    !has(earlier, roles('mention'))) ||
    has(earlier, roles('begun'))
    ? maybe('it may be said of someone else')
    : YES
}

/** Looks at what stands before the subject: "if I", "have I", "she said I". */
function judgeFrame(cue: Piece | undefined, group: Piece[], rest: Piece[]): Stance {
  const frame = rest.slice(1).filter((piece) => piece.role !== 'adverb' && piece.text !== 'that')
  const [next] = frame
  const isPast =
    cue?.role !== 'done' &&
    ![cue, rest[0], ...group].some((piece) => SHADES.perfectOrPresent.test(piece?.text ?? ''))
  if (next?.role === 'condition' || next?.role === 'retraction') return no('it is only supposed')
  if (next?.role === 'request')
    return has(frame, roles('negation', 'condition', 'question', 'when')) ? NOT_YET : YES
  if (next?.role === 'when' && !isPast) return NOT_YET
  if (next?.role === 'when')
    return next.text === 'before' || frame.length > 1 ? maybe('the post does not say it outright') : YES
  if (next?.role === 'report') return no('it only reports what someone says')
  if (next?.role === 'auxiliary' && SHADES.asksOfSelf.test(next.text) && rest[0]?.role === 'self')
    return ASKED
  if (SHADES.asksOfTitle.test(next?.text ?? '') && frame.length === 1 && rest[0]?.role !== 'self')
    return ASKED
  if (next?.role === 'planned' && rest[0]?.role !== 'self') return NOT_YET
  if (next?.role === 'planned' && SHADES.modal.test(next.text)) return ASKED
  if (next?.role === 'hedge')
    return has(frame, roles('negation')) ? no('it is denied') : maybe('the post hedges')
  if (next?.role === 'comparison') return maybe('the post does not say it outright')
  if (rest[0]?.role !== 'self') {
    if (has(frame, roles('planned', 'condition', 'when', 'negation', 'almost', 'question'))) return NOT_YET
    if (frame.find((piece) => SUBJECTS.has(piece.role))?.role === 'other') return SOMEONE_ELSE
  }
  if (has(frame, roles('question')) && has(frame, roles('auxiliary', 'planned')))
    return maybe('it may be a question')
  const isDoubted = rest[1]?.text === 'that' && has(frame, roles('negation'))
  return isDoubted || has(frame, roles('report')) || (has(frame, roles('condition')) && !has(frame, SUBJECTS))
    ? maybe('the post does not say it outright')
    : YES
}
