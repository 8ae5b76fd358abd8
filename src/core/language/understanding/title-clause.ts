import { PATTERNS, WORD } from './english/patterns.ts'
import { is, oneOf, roles } from './lexicon.ts'
import { after, has, type Piece } from './pieces.ts'

/** After a title, these show that it is the subject of a new clause, or not finished at all. */
const PREDICATES = roles(
  'auxiliary',
  'planned',
  'begun',
  'quit',
  'future',
  'negation',
  'almost',
  'now',
  'medium',
  'opinion',
  'remaining',
)

export function restOfClause(pieces: readonly Piece[], at: number): Piece[] {
  return after(
    pieces,
    at,
    roles(
      'stop',
      'line',
      'question-mark',
      'pause',
      'colon',
      'and',
      'but',
      'mention',
      'self',
      'question',
      'tick',
      'rating',
      'when',
    ),
  )
}

/** Whether the title at `at` is a bare item, with no verb or note of its own. */
export function standsFree(pieces: readonly Piece[], at: number): boolean {
  const rest = restOfClause(pieces, at)
  const end = at + rest.length + 1
  if (
    rest.some(
      (piece, i) =>
        PREDICATES.has(piece.role) &&
        !is(piece, PATTERNS.soFar) &&
        !(piece.role === 'almost' && rest[i - 1]?.role === 'preposition'),
    ) ||
    pieces[end]?.role === 'question-mark' ||
    oneOf(rest[0]?.role, 'unknown', 'everyday')
  )
    return false
  if (pieces[end]?.role !== 'pause' && pieces[end]?.role !== 'colon') return true
  // "Emma (halfway)", "Emma - next", but not "Emma, next up is Dune".
  const note = after(pieces, end, roles('stop', 'line', 'question-mark', 'pause', 'colon', 'mention'))
  const isAboutNext =
    pieces[end + note.length + 1]?.role === 'mention' || (pieces[end]?.text === ',' && note.length > 2)
  return (
    isAboutNext ||
    (!has(note, roles('planned', 'begun', 'quit', 'future', 'almost', 'remaining', 'part')) &&
      !note.some((piece, i) => piece.role === 'negation' && PATTERNS.notYet.test(note[i + 1]?.text ?? 'yet')))
  )
}

/** "Dune was wonderful", "Dune wrecked me" */
export function isPraised(pieces: readonly Piece[], at: number): boolean {
  const rest = restOfClause(pieces, at).filter((piece) => piece.role !== 'adverb')
  if (has(rest, roles('planned', 'begun', 'future', 'medium', 'comparison', 'quit'))) return false
  return (
    rest[0]?.role === 'opinion' ||
    is(rest[0], WORD.was) ||
    (is(rest[0], PATTERNS.copula) && has(rest, roles('praise', 'book', 'everyday')))
  )
}
