import { PATTERNS, WORD } from './english/patterns.ts'
import { BREAKS, CUES, is, isVerbLike, MARKS, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { type Link, NOT_THE_BOOK, notTheBook, OTHER_NOUNS } from './objects.ts'
import { isSetting, mayMeanAnother } from './other-referents.ts'
import { after, before, has, isFirmCue, type Piece, says } from './pieces.ts'
import { maybe, YES } from './stance.ts'
import { isPraised, standsFree } from './title-clause.ts'

const CLAUSE_STARTS = roles(
  'stop',
  'line',
  'question-mark',
  'colon',
  'pause',
  'but',
  'tick',
  'rating',
  'counter',
)
const SLIGHT = roles(
  'adverb',
  'interjection',
  'time',
  'determiner',
  'praise',
  'book',
  'number',
  'and',
  'it',
  'self',
  'auxiliary',
  'now',
  'whole',
)
const BETWEEN = roles(
  'adverb',
  'interjection',
  'time',
  'auxiliary',
  'now',
  'colon',
  'pause',
  'rating',
  'tick',
  'negation',
  'almost',
  'number',
  'hedge',
  'planned',
  'book',
)

/** Whether the title at `at` opens its clause. */
export function isTopic(pieces: readonly Piece[], at: number): boolean {
  return (
    before(pieces, at, CLAUSE_STARTS).every((piece) => SLIGHT.has(piece.role)) && !isUnderPlan(pieces, at)
  )
}

/** "Up next: Emma", also when a list comes between. */
export function isUnderPlan(pieces: readonly Piece[], at: number): boolean {
  const earlier = before(pieces, at, roles('finished', 'done', 'question-mark'))
  const colon = earlier.findIndex((piece, i) => piece.role === 'colon' && earlier[i + 1]?.role !== 'mention')
  if (
    colon < 0 ||
    earlier.slice(0, colon).some((piece, i) => piece.role === 'stop' && earlier[i + 1]?.role !== 'number')
  )
    return false
  const heading = before(pieces, at - colon - 1, BREAKS)
  const isChecklist =
    has(earlier.slice(0, colon), roles('line')) &&
    (pieces[at - 1]?.role === 'tick' || pieces[at + 1]?.role === 'tick')
  return (
    !isChecklist && has(heading, roles('planned', 'begun', 'quit', 'medium', 'negation', 'future', 'other'))
  )
}

/** The titles that stand right before a cue as its subject: "Dune is done", "Dune and Emma: finished", "Dune ✅". */
export function linkSubjects(pieces: readonly Piece[], at: number): Link[] {
  let title = at - 1
  while (BETWEEN.has(pieces[title]?.role)) title--
  if (!pieces[title]?.mention) return []
  const links = [{ at: title, stance: YES }]
  if (
    pieces
      .slice(title, at)
      .some((piece) => piece.role === 'planned' || PATTERNS.possesses.test(piece.text)) &&
    MARKS.has(pieces[at]?.role)
  )
    return []
  while (!MARKS.has(pieces[at]?.role) || pieces[title - 1]?.role === 'and') {
    const gap = before(pieces, title, roles('mention'))
    const previous = title - gap.length - 1
    const isJoint =
      gap.length > 0 &&
      gap.every(
        (piece) => piece.role === 'and' || (piece.text === ',' && (links.length > 1 || gap.length > 1)),
      )
    if (previous < 0 || !isJoint || !(isTopic(pieces, previous) || pieces[previous - 1]?.role === 'and'))
      break
    links.push({ at: (title = previous), stance: YES })
  }
  const lead = before(pieces, title, CLAUSE_STARTS)
  if (has(lead, NOT_THE_BOOK)) return links.map((link) => ({ ...link, stance: notTheBook(lead) }))
  // "Got Dune finished", "ready for my Dune stamp", "three weeks later and Dune is done"
  const isHandled =
    lead[0]?.role === 'request' ||
    (pieces[at]?.role === 'request' && lead[0]?.role === 'determiner') ||
    (oneOf(pieces[at]?.role, 'done', 'finished') && is(lead[0], PATTERNS.takesTitleAsObject)) ||
    (lead[0]?.role === 'and' &&
      !MARKS.has(pieces[at]?.role) &&
      !OTHER_NOUNS.has(lead[1]?.role) &&
      !has(lead, roles('mention')))
  if (
    isTopic(pieces, title) ||
    isHandled ||
    (is(pieces[at], PATTERNS.markedAs) && lead.length <= 3 && !has(lead, roles('name', 'preposition')))
  )
    return links
  return MARKS.has(pieces[at]?.role) && is(lead[0], PATTERNS.rates) ? links : []
}

/** The title that "finished it", or a bare "done!", points at. */
export function linkAntecedent(pieces: readonly Piece[], at: number): Link[] {
  const isMark = MARKS.has(pieces[at]?.role)
  const titles = [...pieces.keys()].filter(
    (i) => pieces[i]?.mention && !pieces[i].quoted && !pieces[i].mention.faint,
  )
  const earlier = titles.filter(
    (i) => i < at && (isMark ? isAlone(pieces, i) || isLiked(pieces, i) : isSpokenOf(pieces, i, at)),
  )
  const nearest = earlier.at(-1)
  const later = titles.find((i) => i > at)
  if (nearest !== undefined) {
    const between = pieces.slice(nearest + 1, at)
    if (
      isMark &&
      (has(between, roles('planned', 'begun', 'quit', 'name', 'mention', 'negation', 'other', 'almost')) ||
        is(between[0], PATTERNS.possesses) ||
        (pieces[at]?.role === 'tick' && has(between, roles('line')) && later !== undefined))
    )
      return []
    const isPlural = is(pieces[at + 1], PATTERNS.plural)
    // A title that another cue has claimed is no candidate.
    const candidates = earlier.filter((i) => !CUES.has(pieces[i - 1]?.role))
    if (isPlural) return earlier.map((i) => ({ at: i, stance: YES }))
    const lead = before(pieces, nearest, CLAUSE_STARTS)
    const wasPutOff =
      (has(lead, roles('quit')) && !has(lead, roles('almost'))) ||
      between.some((piece) => is(piece, WORD.yet))
    const isResumed =
      pieces[at + 1]?.role === 'it' ||
      (isFirmCue(pieces[at]) && (has(between, roles('but', 'self')) || is(pieces[at + 1], PATTERNS.resumes)))
    if (wasPutOff && (!isResumed || is(pieces[at], PATTERNS.doneWith))) return []
    const isClear =
      candidates.length <= 1 &&
      !mayMeanAnother(pieces, nearest, at) &&
      !mayBeLonger(lead, isFirmCue(pieces[at]))
    return (isClear ? [nearest] : candidates.slice(-3)).map((i) => ({
      at: i,
      stance: isClear ? YES : maybe('it is not clear what is finished'),
    }))
  }
  if (later === undefined || isUnderPlan(pieces, later)) return []
  const between = pieces.slice(at + 1, later)
  if (
    has(between, roles('planned', 'begun', 'quit', 'name', 'now', 'comparison', 'medium')) ||
    is(between.at(-1), WORD.since) ||
    (isMark && has(between, SENTENCE_ENDS) && pieces[at]?.role === 'tick' && !isAlone(pieces, later))
  )
    return []
  const isNamed = isTopic(pieces, later) && (standsFree(pieces, later) || isPraised(pieces, later))
  return isNamed || isLiked(pieces, later) ? [{ at: later, stance: YES }] : []
}

/** "started prelude to foundation" */
function mayBeLonger([link, word]: Piece[], isFirm: boolean): boolean {
  const mayJoin =
    word?.role === 'name' || (word?.role === 'unknown' && (!isFirm || is(link, PATTERNS.extendsTitle)))
  return link?.role === 'preposition' && mayJoin && !isVerbLike(word)
}

function isAlone(pieces: readonly Piece[], at: number): boolean {
  return isTopic(pieces, at) && (standsFree(pieces, at) || isPraised(pieces, at))
}

/** "Loved Dune" */
export function isLiked(pieces: readonly Piece[], at: number): boolean {
  const [verb, ...rest] = before(pieces, at, CLAUSE_STARTS)
  return (
    verb?.role === 'opinion' &&
    !PATTERNS.standingOpinion.test(verb.text) &&
    rest.every((piece) => SLIGHT.has(piece.role))
  )
}

/** Whether the title is what its clause is about, rather than a comparison or a place. */
function isSpokenOf(pieces: readonly Piece[], at: number, cue: number): boolean {
  const lead = before(pieces, at, CLAUSE_STARTS)
  const rest = after(pieces, at, roles('stop', 'line', 'question-mark', 'pause', 'but', 'and', 'self'))
  if (
    lead[0]?.role === 'comparison' ||
    lead.some((piece, i) =>
      piece.role === 'almost'
        ? CUES.has(lead[i + 1]?.role)
        : NOT_THE_BOOK.has(piece.role) && !isSetting(pieces, at - 1 - i, cue),
    ) ||
    oneOf(rest[0]?.role, 'medium', 'derivative', 'part')
  )
    return false
  if ((says(lead, PATTERNS.movingOn) && !says(lead, PATTERNS.irregularPast)) || says(rest, PATTERNS.next))
    return false
  if (lead[0]?.role === 'of')
    return (
      lead[1]?.role === 'book' ||
      (isFirmCue(pieces[cue]) && (!oneOf(lead[1]?.role, 'name', 'unknown') || isVerbLike(lead[1])))
    )
  return (
    !oneOf(lead[0]?.role, 'unknown', 'name', 'everyday') ||
    (pieces[at]?.mention?.distinct ?? false) ||
    isVerbLike(lead[0]) ||
    is(lead[0], PATTERNS.takesTitleAsObject) ||
    (lead[0]?.role !== 'name' && /^\p{Lu}\p{Ll}/u.test(pieces[at]?.words[0]?.raw ?? ''))
  )
}
