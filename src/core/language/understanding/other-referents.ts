import { PATTERNS, WORD } from './english/patterns.ts'
import { BREAKS, CLAUSE_BREAKS, is, oneOf, roles } from './lexicon.ts'
import { after, before, has, isFirmCue, type Piece, says } from './pieces.ts'

const THINGS = roles('name', 'chore', 'part', 'medium', 'derivative')
const MODIFIERS = roles('determiner', 'praise', 'number', 'name')

/** Whether the "it" of the cue may be something that is named between the title and the cue. */
export function mayMeanAnother(pieces: readonly Piece[], title: number, cue: number): boolean {
  const between = pieces.slice(title + 1, cue)
  if (says(between, PATTERNS.another) || bringsInAnother(pieces, title, between)) return true
  if (!isFirmCue(pieces[cue])) return has(between, THINGS)
  // Whoever puts a book aside turns to something else, unless they say that they came back.
  const isAside = has(before(pieces, title, CLAUSE_BREAKS), roles('quit')) || is(between[0], WORD.aside)
  if (isAside && !has(between, roles('but')) && !says(between, PATTERNS.resumes)) {
    if (has(between, roles('name', 'chore', 'book')) || says(between.slice(0, 3), PATTERNS.otherErrand))
      return true
  }
  return between.some((piece, i) => THINGS.has(piece.role) && !isSetting(pieces, title + 1 + i, cue))
}

/** "Grabbed a romance", "swapped Dune for Emma", "knitted a scarf while listening to Dune" */
function bringsInAnother(pieces: readonly Piece[], title: number, between: Piece[]): boolean {
  const earlier = before(pieces, title, BREAKS)
  const meanwhile = earlier.findIndex((piece) => is(piece, WORD.while))
  if (meanwhile >= 0 && says(earlier.slice(meanwhile), PATTERNS.indefinite)) return true
  if (says(earlier, PATTERNS.swaps)) return true
  return between.some((piece, i) => {
    const isNew =
      is(piece, WORD.something) ||
      (is(piece, PATTERNS.indefinite) &&
        between[i + 1]?.role === 'book' &&
        !is(between[i + 1], PATTERNS.format))
    return isNew && between[i - 1]?.role === 'begun'
  })
}

/** Where, when and how the reading went is only the story of it: "at work", "stalled at chapter 12", "60 pages". */
export function isSetting(pieces: readonly Piece[], at: number, cue: number): boolean {
  const piece = pieces[at]
  const earlier = before(pieces, at, CLAUSE_BREAKS)
  const lead = earlier.find(({ role }) => !MODIFIERS.has(role))
  if (!isFirmCue(pieces[cue]) || oneOf(piece?.role, 'medium', 'derivative')) return false
  if (piece?.role !== 'part')
    return (
      oneOf(lead?.role, 'preposition', 'when', 'of') ||
      (pieces[at - 1]?.role === 'colon' && is(pieces[at - 2], WORD.author))
    )
  const later = pieces.slice(cue)
  if (says(later.slice(0, 2), PATTERNS.wholeBook)) return true
  if (later.some(({ role }, i) => role === 'part' && later[i + 1]?.role === 'number')) return false
  return (
    is(piece, PATTERNS.pages) ||
    is(pieces[at + 1], PATTERNS.pages) ||
    has(earlier, roles('negation', 'quit')) ||
    (oneOf(lead?.role, 'preposition', 'when', 'condition') && !is(lead, WORD.to)) ||
    after(pieces, at, CLAUSE_BREAKS)
      .slice(0, 2)
      .some(({ role }) => role === 'auxiliary')
  )
}
