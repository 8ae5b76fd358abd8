import { PATTERNS } from './english/patterns.ts'
import { CUES, is, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { CLAUSE_ENDS, FILLERS, judgeLead, type Link, NOT_THE_BOOK, UNLINKED } from './objects.ts'
import { after, before, has, type Piece, says } from './pieces.ts'
import { maybe, type Stance, weakest, YES } from './stance.ts'
import { restOfClause, standsFree } from './title-clause.ts'

/** The further titles of a list that starts with the one at `at`: "Dune, Emma and Beloved", or one to a line. */
export function linkList(pieces: readonly Piece[], at: number): Link[] {
  const links: Link[] = []
  const startsLine = (i: number): boolean =>
    has(pieces.slice(0, i), roles('line')) &&
    before(pieces, i, roles('line')).every((piece) =>
      oneOf(piece.role, 'pause', 'number', 'stop', 'tick', 'colon'),
    )
  for (let last = at; ;) {
    const gap = after(pieces, last, roles('mention'))
    const next = last + gap.length + 1
    if (!pieces[next]) return links
    const stance = startsLine(next) ? judgeLine(gap, startsLine(at)) : judgeConjunction(gap, pieces, next)
    if (stance === UNLINKED || (!startsLine(next) && !standsFree(pieces, next) && !runsOn(pieces, next)))
      return links
    if (standsFree(pieces, next) || runsOn(pieces, next)) links.push({ at: next, stance })
    last = next
  }
}

/** "finished Dune and Emma loved both" */
function runsOn(pieces: readonly Piece[], at: number): boolean {
  const [first, second] = [pieces[at + 1], pieces[at + 2]]
  return first?.role === 'opinion' && is(second, PATTERNS.both)
}

function judgeLine(gap: Piece[], isList: boolean): Stance {
  const between = gap.slice(gap.findIndex((piece) => piece.role === 'line'))
  const isHeading =
    (has(between, CUES) && !has(between, roles('tick', 'rating'))) ||
    has(
      between,
      roles('planned', 'begun', 'quit', 'negation', 'future', 'now', 'medium', 'other', 'opinion'),
    ) ||
    between.some(
      (piece, i) =>
        piece.role === 'colon' && between[i - 1]?.role !== 'number' && between[i - 1]?.role !== 'line',
    )
  if (isHeading || (has(gap, roles('planned', 'begun')) && has(gap, roles('colon')))) return UNLINKED
  return isList || gap.every((piece) => FILLERS.has(piece.role)) ? YES : UNLINKED
}

function judgeConjunction(gap: Piece[], pieces: readonly Piece[], next: number): Stance {
  const plain = gap.filter(
    (piece, i) =>
      !(piece.role === 'stop' && (gap[i - 1]?.role === 'number' || has(gap.slice(i), roles('and')))),
  )
  const outside = withoutBrackets(plain)
  const cut = outside.findLastIndex(
    (piece) => piece.role === 'and' || piece.role === 'pause' || piece.role === 'number',
  )
  if (cut < 0 || has(outside, CLAUSE_ENDS) || has(outside, NOT_THE_BOOK) || has(outside, SENTENCE_ENDS))
    return UNLINKED
  const lead = judgeLead(outside.slice(cut + 1), pieces[next])
  if (lead === UNLINKED) return UNLINKED
  // "finished Dune, then Emma" may be a plan.
  const isPlan =
    says(outside, PATTERNS.then) &&
    !has(restOfClause(pieces, next), roles('time')) &&
    !has(outside, roles('time'))
  return weakest(
    lead,
    isPlan && outside[0]?.role === 'pause' ? maybe('the second book may be still to come') : YES,
  )
}

function withoutBrackets(gap: Piece[]): Piece[] {
  const open = gap.findIndex((piece) => piece.text === '(')
  const close = gap.findIndex((piece, i) => i > open && piece.text === ')')
  return open < 0 || close < 0 ? gap : gap.toSpliced(open, close - open)
}
