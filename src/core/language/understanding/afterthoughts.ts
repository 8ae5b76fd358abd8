import { PATTERNS, WORD } from './english/patterns.ts'
import { accountForRemarks } from './evidence/remarks.ts'
import { accountForTail } from './evidence/tail.ts'
import { BREAKS, is, oneOf, roles, SENTENCE_ENDS } from './lexicon.ts'
import { notTheBook } from './objects.ts'
import { after, before, has, isFirmCue, isPlainClaim, type Piece, says, wordingOf } from './pieces.ts'
import { judgeRetractions } from './retractions.ts'
import { ASKED, maybe, type Stance, weakest, YES } from './stance.ts'

const SLIGHT = roles(
  'determiner',
  'praise',
  'interjection',
  'adverb',
  'time',
  'number',
  'pause',
  'colon',
  'stop',
  'preposition',
  'line',
)

/** Whether what follows the title at `at` is accounted for, or takes the claim back: "Dune (the film)", "Dune... almost". */
export function judgeAfterthoughts(pieces: readonly Piece[], cue: number, at: number): Stance {
  const from = Math.max(cue, at)
  const rest = after(pieces, from, roles('mention'))
  const isObject = at > cue && !has(pieces.slice(cue, at), roles('stop', 'question-mark'))
  return weakest(
    judgeKind(pieces, cue, at),
    judgeQuestion(pieces, cue, from),
    judgeRetractions(pieces, cue, from),
    judgeSetting(pieces, rest),
    accountForTail(pieces, cue, isObject ? at : cue),
    accountForRemarks(pieces, cue, from),
  )
}

function judgeKind(pieces: readonly Piece[], cue: number, at: number): Stance {
  const next = pieces[at + 1]
  if (next?.role === 'series') return maybe('a series may be meant')
  if (next?.role === 'medium' && PATTERNS.watches.test(next.text)) return YES
  // "Dune almost broke me", "Dune parts of it drag"
  const [, second, third] = after(pieces, at, BREAKS)
  const opensRemark =
    (third ?? second?.role === 'opinion') && !oneOf(second?.role, 'number', 'done', 'finished', 'and', 'but')
  if (opensRemark && (next?.role === 'almost' || is(next, PATTERNS.vaguePart))) return YES
  if (next && oneOf(next.role, 'medium', 'derivative', 'part', 'almost', 'chore') && !is(next, WORD.about))
    return notTheBook([next])
  let noun = at + 1
  while (SLIGHT.has(pieces[noun]?.role)) noun++
  const piece = pieces[noun]
  const between = pieces.slice(at + 1, noun)
  if (piece?.role === 'part') {
    // Pages that come before a later "finished it" are only the story of getting there.
    if (
      noun < cue &&
      isFirmCue(pieces[cue]) &&
      has(pieces.slice(noun, cue), roles('self', 'and', 'but', 'stop'))
    )
      return YES
    const isPlace = PATTERNS.upTo.test(wordingOf(between))
    const isNumbered =
      pieces[noun + 1]?.role === 'number' &&
      !has(between, SENTENCE_ENDS) &&
      !oneOf(pieces[noun + 2]?.role, 'auxiliary', 'opinion', 'everyday', 'unknown')
    const isFirst = says([piece, ...between], PATTERNS.first) && !has(between, roles('praise'))
    const endsClause =
      !pieces[noun + 1] || BREAKS.has(pieces[noun + 1]?.role) || is(pieces[noun + 1], PATTERNS.limiting)
    return isPlace || isNumbered || (isFirst && endsClause) ? notTheBook([piece]) : YES
  }
  if (piece?.role !== 'medium' && !is(piece, PATTERNS.otherForm)) return YES
  if (!piece || PATTERNS.watches.test(piece.text)) return YES
  // "The film is next" speaks of the film. "Great film" speaks of what was finished.
  const more = after(pieces, noun, BREAKS)
  const isAside =
    has(between, BREAKS) &&
    has(more, roles('auxiliary', 'planned', 'future', 'now', 'everyday', 'unknown', 'opinion'))
  return isAside ||
    says(between, PATTERNS.because) ||
    pieces[noun + more.length + 1]?.role === 'question-mark'
    ? YES
    : notTheBook([piece])
}

function judgeQuestion(pieces: readonly Piece[], cue: number, from: number): Stance {
  const rest = after(pieces, from, BREAKS)
  if (pieces[from + rest.length + 1]?.role !== 'question-mark') return YES
  const lead = before(pieces, cue, BREAKS)
  const isOwn = has(lead, roles('self'))
  const isPolite =
    pieces[cue]?.role === 'request' ||
    is(pieces[cue], PATTERNS.boast) ||
    (isOwn && has(before(pieces, cue, SENTENCE_ENDS), roles('request', 'interjection')))
  // "finished dune what should i read next?"
  const asksSomethingElse =
    has(rest, roles('question', 'self', 'auxiliary', 'request', 'planned')) ||
    (rest.length > 1 && isPlainClaim(pieces, cue) && (isOwn || is(lead[0], PATTERNS.recent))) ||
    (has(rest, roles('other')) && rest.length > 2) ||
    has(rest, roles('and')) ||
    (isOwn && has(rest, roles('preposition', 'time')))
  if (isPolite || (asksSomethingElse && !PATTERNS.invites.test(wordingOf(rest)))) return YES
  return isOwn || is(lead[0], PATTERNS.recent) ? maybe('it may be a question') : ASKED
}

/** Talk of episodes or consoles, with no word of reading, suggests that no book is meant. */
function judgeSetting(pieces: readonly Piece[], rest: Piece[]): Stance {
  const isOfBooks = pieces.some(
    (piece) =>
      piece.role === 'book' || PATTERNS.ofReading.test(piece.text) || PATTERNS.byline.test(piece.text),
  )
  const isOnScreen = rest
    .slice(0, 10)
    .some((piece) => piece.role === 'medium' && PATTERNS.onScreen.test(piece.text))
  const turnsTo =
    has(rest, roles('now', 'comparison', 'when')) ||
    (rest.some((piece) => PATTERNS.turnsTo.test(piece.text) && piece.role === 'planned') &&
      !says(rest, PATTERNS.season))
  return isOnScreen && !isOfBooks && !turnsTo ? maybe('a film, a series or a game may be meant') : YES
}
