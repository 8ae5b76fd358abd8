import { judgeCue } from './cues.ts'
import { SHADES } from './english/shades.ts'
import { oneOf } from './lexicon.ts'
import { notTheBook } from './objects.ts'
import { after, before, BREAKS, CUES, has, roles, SENTENCE_ENDS, type Piece } from './pieces.ts'
import { maybe, no, weakest, YES, type Stance } from './stance.ts'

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

/** Whether what follows the title at `at` takes the claim back: "Dune (the film)", "Dune... almost". */
export function judgeAfterthoughts(pieces: readonly Piece[], cue: number, at: number): Stance {
  const from = Math.max(cue, at)
  const rest = after(pieces, from, roles('mention'))
  return weakest(
    judgeKind(pieces, at),
    judgeQuestion(pieces, cue, from),
    judgeRetraction(pieces, cue, from, rest),
    judgeSetting(pieces, rest),
  )
}

function judgeKind(pieces: readonly Piece[], at: number): Stance {
  const next = pieces[at + 1]
  if (next?.role === 'series') return maybe('a series may be meant')
  if (next?.role === 'medium' && SHADES.watches.test(next.text)) return YES
  if (next && oneOf(next.role, 'medium', 'derivative', 'part', 'almost', 'chore') && next.text !== 'about')
    return notTheBook([next])
  let noun = at + 1
  while (SLIGHT.has(pieces[noun]?.role)) noun++
  const piece = pieces[noun]
  const between = pieces.slice(at + 1, noun)
  if (piece?.role === 'part') {
    const isPlace = SHADES.upTo.test(between.map(({ text }) => text).join(' '))
    const isNumbered =
      pieces[noun + 1]?.role === 'number' &&
      !has(between, SENTENCE_ENDS) &&
      !oneOf(pieces[noun + 2]?.role, 'auxiliary', 'opinion', 'everyday', 'unknown')
    const isFirst = SHADES.first.test(piece.text) || between.some(({ text }) => text === 'first')
    const endsClause =
      !pieces[noun + 1] ||
      BREAKS.has(pieces[noun + 1]?.role) ||
      SHADES.limiting.test(pieces[noun + 1]?.text ?? '')
    return isPlace || isNumbered || (isFirst && endsClause) ? notTheBook([piece]) : YES
  }
  if (piece?.role !== 'medium' && !SHADES.otherForm.test(piece?.text ?? '')) return YES
  if (!piece || SHADES.watches.test(piece.text)) return YES
  // "The film is next" speaks of the film. "Great film" speaks of what was finished.
  const more = after(pieces, noun, BREAKS)
  const isAside =
    has(between, BREAKS) &&
    has(more, roles('auxiliary', 'planned', 'future', 'now', 'everyday', 'unknown', 'opinion'))
  return isAside || pieces[noun + more.length + 1]?.role === 'question-mark' ? YES : notTheBook([piece])
}

function judgeQuestion(pieces: readonly Piece[], cue: number, from: number): Stance {
  const rest = after(pieces, from, BREAKS)
  const isAsked =
    pieces[from + rest.length + 1]?.role === 'question-mark' &&
    rest.every((piece) => oneOf(piece.role, 'time', 'adverb', 'but', 'other', 'now'))
  const isPolite =
    pieces[cue]?.role === 'request' ||
    SHADES.boast.test(pieces[cue]?.text ?? '') ||
    (has(before(pieces, cue, SENTENCE_ENDS), roles('request', 'interjection')) &&
      has(before(pieces, cue, BREAKS), roles('self')))
  if (!isAsked || isPolite) return YES
  return has(before(pieces, cue, BREAKS), roles('self')) || SHADES.just.test(pieces[cue - 1]?.text ?? '')
    ? maybe('it may be a question')
    : no('it is a question')
}

function judgeRetraction(pieces: readonly Piece[], cue: number, from: number, rest: Piece[]): Stance {
  const isFirm = pieces[cue]?.role === 'finished'
  const stances = rest.map((piece, i): Stance => {
    const at = from + 1 + i
    if (
      piece.quoted ||
      !(
        oneOf(piece.role, 'retraction', 'remaining', 'almost', 'negation', 'quit', 'hedge', 'begun') ||
        CUES.has(piece.role)
      )
    )
      return YES
    const clause = before(pieces, at, BREAKS)
    const more = after(pieces, at, BREAKS)
    const isAboutAnother =
      pieces[at + more.length]?.mention !== undefined ||
      has(more, roles('mention', 'name')) ||
      has(pieces.slice(from + 1, at), roles('name', 'begun', 'planned'))
    const isAlone = [...clause.slice(0, i), ...more].every((other) =>
      oneOf(other.role, 'interjection', 'adverb', 'but', 'comparison'),
    )
    if (piece.role === 'retraction')
      return isAlone || !SHADES.retractsOnlyAlone.test(piece.text) ? no('the post takes it back') : YES
    if (isAboutAnother) return YES
    if (piece.role === 'remaining')
      return has(pieces.slice(from, at + more.length + 1), roles('condition')) ||
        clause.some(({ text }) => SHADES.wasLeft.test(text))
        ? YES
        : no('some of the book is left')
    if (piece.role === 'almost' || piece.role === 'negation')
      return (isAlone || (more.length === 1 && more[0]?.text === 'yet')) &&
        piece.text !== 'about' &&
        !(piece.text === 'no' && isFirm)
        ? no('the post takes it back')
        : YES
    if (piece.role === 'hedge')
      return isAlone || (more.length === 0 && piece.text === 'think') ? maybe('the post hedges') : YES
    if (piece.role === 'quit')
      return has(clause, roles('negation', 'almost', 'planned', 'when', 'other')) ||
        (has(more, roles('everyday', 'chore', 'unknown')) && isFirm)
        ? YES
        : isFirm
          ? maybe('the book may have been given up')
          : no('the book was given up')
    if (piece.role === 'begun')
      return !isFirm &&
        SHADES.underway.test(piece.text) &&
        pieces[at + more.length + 1]?.role !== 'colon' &&
        more.every((other) => other.role !== 'determiner')
        ? no('the book is still being read')
        : YES
    const isDenied =
      oneOf(piece.role, 'finished', 'done', 'finish') &&
      has(clause, roles('negation', 'almost')) &&
      !has(clause, roles('other')) &&
      !has(more, roles('determiner', 'everyday', 'unknown', 'number'))
    if (
      !isDenied ||
      judgeCue(pieces, at).says !== 'no' ||
      clause.some(({ text }) => text === 'thought' || text === 'think')
    )
      return YES
    return isFirm
      ? clause.some(({ text }) => text === 'didnt') && has(clause, roles('almost'))
        ? YES
        : maybe('the post also says that it is not finished')
      : no('the post says that it is not finished')
  })
  return weakest(...stances)
}

/** Talk of episodes or consoles, with no word of reading, suggests that no book is meant. */
function judgeSetting(pieces: readonly Piece[], rest: Piece[]): Stance {
  const isOfBooks = pieces.some(
    (piece) => piece.role === 'book' || SHADES.ofReading.test(piece.text) || SHADES.byline.test(piece.text),
  )
  const isOnScreen = pieces.some((piece) => piece.role === 'medium' && SHADES.onScreen.test(piece.text))
  const turnsTo =
    has(rest, roles('now', 'comparison', 'when')) ||
    (rest.some((piece) => SHADES.turnsTo.test(piece.text) && piece.role === 'planned') &&
      !rest.some((piece) => SHADES.season.test(piece.text)))
  return isOnScreen && !isOfBooks && !turnsTo ? maybe('a film, a series or a game may be meant') : YES
}
