import { EVIDENCE } from '../english/evidence.ts'
import { PATTERNS, WORD } from '../english/patterns.ts'
import { CLAUSE_BREAKS, is, oneOf, roles, SENTENCE_ENDS } from '../lexicon.ts'
import { after, has, isFirmCue, isPlainClaim, type Piece, says, wordingOf } from '../pieces.ts'
import { maybe, PERHAPS_ANOTHER, PERHAPS_PART, type Stance, UNEXPLAINED, weakest, YES } from '../stance.ts'

const NOUN_PHRASE = roles(
  'determiner',
  'number',
  'praise',
  'interjection',
  'adverb',
  'of',
  'it',
  'book',
  'part',
  'medium',
  'derivative',
)
const SLIGHT = roles('time', 'adverb', 'now', 'interjection', 'it', 'but')
const UNFINISHED = maybe('the book may not be finished')

/** Says yes only if the later clauses about the same book leave the claim that ends at `from` standing. */
export function accountForRemarks(pieces: readonly Piece[], cue: number, from: number): Stance {
  const end = from + after(pieces, from, CLAUSE_BREAKS).length + 1
  const isPlain = isPlainClaim(pieces, cue)
  // A plain claim is corrected at once or not at all.
  const remarks = remarksFrom(pieces, from).slice(0, isPlain ? 3 : undefined)
  const isFirm = isFirmCue(pieces[cue]) || (isPlain && !says(remarks.flat(), PATTERNS.underway))
  return weakest(
    SENTENCE_ENDS.has(pieces[end]?.role) || pieces[end]?.role === 'and'
      ? YES
      : judgeTag(after(pieces, end, CLAUSE_BREAKS)),
    EVIDENCE.takesBack.test(wordingOf(remarks[0] ?? [])) ? UNFINISHED : YES,
    ...remarks.map((clause) => judgeRemark(clause, isFirm)),
    is(pieces[cue], PATTERNS.doneWith) ? judgeMood(pieces) : YES,
  )
}

/** The writer's own clauses from `start` on, until the post turns to another book. */
function remarksFrom(pieces: readonly Piece[], start: number): Piece[][] {
  const remarks: Piece[][] = []
  for (let at = start; at < pieces.length;) {
    const clause = after(pieces, at, CLAUSE_BREAKS)
    at += clause.length + 1
    const isHeading = pieces[at]?.role === 'colon' && has(clause, roles('begun', 'planned', 'now'))
    const namesAnother = clause.some(
      (piece, i) =>
        piece.mention ||
        (oneOf(piece.role, 'name', 'unknown') && oneOf(clause[i - 1]?.role, 'begun', 'planned')),
    )
    if (isHeading || namesAnother || says(clause, EVIDENCE.anotherBook)) break
    // "The good: the writing" is a verdict, and corrects nothing.
    const isVerdict =
      pieces[at - clause.length - 1]?.role === 'colon' &&
      has(remarks.at(-1) ?? [], roles('praise', 'opinion'))
    const isScored = pieces[at]?.role === 'colon' && pieces[at + 1]?.role === 'rating'
    if (clause.length > 0 && !clause[0]?.quoted && !isVerdict && !isScored) remarks.push(clause)
  }
  return remarks
}

/** What is tagged on to the claim's own sentence: ", says my brother", ", or so I tell myself". */
function judgeTag(clause: Piece[]): Stance {
  if (is(clause[0], WORD.or) || EVIDENCE.isAThing.test(wordingOf(clause))) return UNEXPLAINED
  const verb = clause.findIndex((piece) => is(piece, EVIDENCE.attributes))
  const isAttribution =
    (verb === 0 && !says(clause, WORD.about)) ||
    (verb > 0 &&
      verb <= 2 &&
      clause.slice(verb + 1).every((piece) => oneOf(piece.role, 'adverb', 'self', 'preposition')))
  return isAttribution ? PERHAPS_ANOTHER : YES
}

function judgeRemark(clause: Piece[], isFirm: boolean): Stance {
  if (isCorrection(clause.filter((piece) => !is(piece, EVIDENCE.iMean))) || says(clause, EVIDENCE.redefines))
    return PERHAPS_PART
  if (has(clause, roles('other', 'question', 'condition'))) return YES
  if (isUnread(clause) || isUnderway(clause, isFirm)) return UNFINISHED
  // "Read" and "done" say so little that any loose talk of pages or halves outweighs them.
  const isMeasured =
    clause.some((piece, i) => oneOf(piece.role, 'part', 'habit') && clause[i + 1]?.role !== 'unknown') &&
    !says(clause, EVIDENCE.wholeOrLast) &&
    !has(clause, roles('praise', 'opinion', 'book'))
  return !isFirm && isMeasured ? PERHAPS_PART : YES
}

/** A bare noun says what was really finished: "The first chapter." "Well, the jigsaw." */
function isCorrection(clause: Piece[]): boolean {
  if (!clause.every((piece) => NOUN_PHRASE.has(piece.role)) || clause.at(-1)?.role === 'book') return false
  if (has(clause, roles('medium'))) return true
  const isExclaimed =
    has(clause, roles('praise')) ||
    says(clause, EVIDENCE.wholeOrLast) ||
    EVIDENCE.exclaims.test(wordingOf(clause))
  return has(clause, roles('part', 'derivative')) && !isExclaimed
}

/** "Haven't opened it", "now I need to read the book" */
function isUnread(clause: Piece[]): boolean {
  const verb = clause.findIndex((piece) => is(piece, EVIDENCE.opens))
  const [earlier, object] = [clause.slice(0, Math.max(verb, 0)), clause.slice(verb + 1)]
  if (says(clause, EVIDENCE.again) || has(clause, roles('when'))) return false
  if (has(clause.slice(0, verb + 1), roles('planned', 'now'))) return EVIDENCE.theBook.test(wordingOf(object))
  return (
    says(earlier, EVIDENCE.denies) &&
    (object.every((piece) => SLIGHT.has(piece.role)) || EVIDENCE.theBook.test(wordingOf(object)))
  )
}

/** "I'm on page 4", "starting tonight" */
function isUnderway(clause: Piece[], isFirm: boolean): boolean {
  const at = clause.findLastIndex((piece) => piece.role === 'begun')
  if (at < 0 || says(clause, PATTERNS.superlative) || says(clause, EVIDENCE.again)) return false
  const isBare = clause.slice(at + 1).every((piece) => SLIGHT.has(piece.role))
  return (
    isBare &&
    (isFirm
      ? is(clause[at], EVIDENCE.atPage)
      : is(clause[at], PATTERNS.underway) || is(clause[at], EVIDENCE.setsOut))
  )
}

/** "Done with Dune" also means giving up, so the post must sound content, or say little else. */
function judgeMood(pieces: readonly Piece[]): Stance {
  const isSour = says(pieces, EVIDENCE.sour)
  const isContent =
    says(pieces, EVIDENCE.reachedEnd) ||
    has(pieces, roles('rating', 'counter')) ||
    (!isSour && has(pieces, roles('praise', 'opinion', 'tick', 'request')))
  const isPlain =
    !isSour &&
    !has(pieces, roles('negation')) &&
    pieces.filter((piece) => piece.role === 'unknown').length < 3
  return isContent || isPlain ? YES : maybe('the book may have been given up')
}
