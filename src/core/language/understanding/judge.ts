import { judgeAfterthoughts } from './afterthoughts.ts'
import { isUnderPlan, linkAntecedent, linkSubjects } from './antecedent.ts'
import { judgeCue } from './cues.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { linkList } from './enumerations.ts'
import { BREAKS, CUES, is, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { type Link, linkForward, NOT_THE_BOOK, notTheBook, objectAfter, OTHER_NOUNS } from './objects.ts'
import { after, before, has, isFirmCue, type Piece, says } from './pieces.ts'
import { no, type Stance, weakest } from './stance.ts'
import { isPraised, standsFree } from './title-clause.ts'

/** One cue, with the titles that it is about, or else the words that stand where a title would. */
export interface Statement {
  cue: Piece
  stance: Stance
  links: Link[]
  object: Piece[]
}

const MOST_CUES = 40
const ASIDES = roles('stop', 'line', 'question-mark', 'pause', 'preposition', 'and', 'by')

export function findStatements(pieces: readonly Piece[]): Statement[] {
  const cues = [...pieces.entries()].filter(([, piece]) => CUES.has(piece.role)).slice(0, MOST_CUES)
  return cues.map(([at, cue]) => {
    const object = objectOf(pieces, at)
    const stance = judgeCue(pieces, at)
    const links = linksOf(pieces, at, object).filter((link) => !pieces[link.at]?.quoted)
    const alone = has(object, NOT_THE_BOOK)
      ? notTheBook(object)
      : has(object, roles('chore'))
        ? no('no book is meant')
        : stance
    return {
      cue,
      object,
      stance: weakest(stance, alone),
      links: links.map((link) => ({
        at: link.at,
        stance: weakest(stance, link.stance, judgeAfterthoughts(pieces, at, link.at)),
      })),
    }
  })
}

/** The words of a verb's own object, without what is added about time and place. */
function objectOf(pieces: readonly Piece[], at: number): Piece[] {
  const object = objectAfter(pieces, at)
  const end = object.findIndex((piece, i) => ASIDES.has(piece.role) && !(piece.role === 'by' && i > 0))
  return end < 0 ? object : object.slice(0, end)
}

function linksOf(pieces: readonly Piece[], at: number, object: Piece[]): Link[] {
  const cue = pieces[at]
  const isMark = cue?.role === 'tick' || cue?.role === 'rating'
  const isOfIt = isFirmCue(cue) && is(object[0], WORD.it)
  const namesNothing = (isOfIt || !has(object, OTHER_NOUNS)) && !has(object, NOT_THE_BOOK)
  const subjects = namesNothing || isMark ? linkSubjects(pieces, at) : []
  // In "✅ Dune ✅ Emma", each tick is a bullet.
  const isDirect =
    pieces[at + 1]?.role === 'mention' &&
    (!isMark || (cue.role === 'tick' && pieces[at - 2]?.role === 'tick'))
  if (subjects.length > 0 && !isDirect && !(pieces[at + 1]?.role === 'colon' && pieces[at + 2]?.mention))
    return subjects
  const forward = linkForward(pieces, at)
  if (isMark) {
    // A mark after other words belongs to them, not to the title that follows.
    const opens =
      isDirect ||
      before(pieces, at, SENTENCE_ENDS).every(
        (piece) =>
          piece.words.length === 0 ||
          oneOf(
            piece.role,
            'number',
            'interjection',
            'time',
            'book',
            'praise',
            'determiner',
            'preposition',
            'counter',
          ),
      )
    const isBullet =
      forward &&
      opens &&
      !has(pieces.slice(at, forward.at), roles('line')) &&
      (standsFree(pieces, forward.at) || isPraised(pieces, forward.at))
    if (isBullet)
      return isUnderPlan(pieces, forward.at)
        ? []
        : [
            forward,
            ...linkList(pieces, forward.at).filter((link) => !has(pieces.slice(at, link.at), roles('line'))),
          ]
    return has(before(pieces, at, BREAKS), OTHER_NOUNS) &&
      !has(before(pieces, at, BREAKS), roles('mention')) &&
      cue.role === 'tick'
      ? []
      : linkAntecedent(pieces, at)
  }
  if (cue?.role === 'counter' && forward && !standsFree(pieces, forward.at) && !isPraised(pieces, forward.at))
    return []
  if (cue?.role === 'counter' && forward && has(before(pieces, at, SENTENCE_ENDS), roles('planned', 'begun')))
    return []
  const links = forward
    ? [forward]
    : namesNothing && pointsElsewhere(pieces, at, object)
      ? linkAntecedent(pieces, at)
      : []
  const [first] = links
  if (!first || first.at < at) return links
  return [
    first,
    ...linkList(pieces, first.at).map((link) => ({
      at: link.at,
      stance: weakest(first.stance, link.stance),
    })),
  ]
}

/** "Finished it" and "done!" point at a book named elsewhere. "Dinner is done" and "finished 1776" do not. */
function pointsElsewhere(pieces: readonly Piece[], at: number, object: Piece[]): boolean {
  const next = pieces[at + object.length + 1]
  const isPronoun = oneOf(
    object.find((piece) => !oneOf(piece.role, 'determiner', 'praise', 'number', 'colon'))?.role,
    'it',
    'book',
  )
  const isComplete =
    next === undefined || next.words.length === 0 || oneOf(next.role, 'and', 'but', 'preposition', 'request')
  const isBare = object.every(
    (piece) =>
      oneOf(piece.role, 'time', 'adverb', 'interjection', 'colon', 'tick', 'rating') ||
      (is(piece, PATTERNS.oneBook) && !has(pieces.slice(0, at), roles('mention'))) ||
      piece.role === 'counter' ||
      (piece.role === 'number' && (has(object, roles('time')) || says(object, PATTERNS.date))),
  )
  const isTitleLike = next?.role === 'preposition' && has(after(pieces, at, BREAKS), roles('name', 'unknown'))
  if (!isPronoun && !(isBare && isComplete && !isTitleLike)) return false
  if (is(pieces[at], PATTERNS.elliptical)) return true
  const subject = before(pieces, at, BREAKS).find((piece) => !oneOf(piece.role, 'auxiliary', 'adverb', 'now'))
  // A title that is the subject has been weighed as one already.
  return !oneOf(subject?.role, 'mention', 'chore', 'name', 'unknown', 'medium', 'derivative', 'part')
}
