import { PATTERNS } from './english/patterns.ts'
import { BREAKS, oneOf, type Role, roles } from './lexicon.ts'
import { after, before, has, isPlainClaim, type Piece, says } from './pieces.ts'
import { maybe, no, type Stance, weakest, YES } from './stance.ts'

/** A piece that comes after a claim, in its own clause. */
interface Remark {
  piece: Piece
  /** Its clause before it, nearest first, and after it. */
  earlier: Piece[]
  later: Piece[]
  /** Nothing but small words share its clause. */
  isAlone: boolean
  /** The claim said "finished", rather than "done" or "✅". */
  isFirm: boolean
  /** A colon follows, so it heads the next list. */
  isHeading: boolean
}

const REACH = 4
const TAKEN_BACK = no('the post takes it back')

const RULES: Partial<Record<Role, (remark: Remark) => Stance>> = {
  retraction: ({ piece, isAlone }) =>
    isAlone || !PATTERNS.retractsOnlyAlone.test(piece.text) ? TAKEN_BACK : YES,
  remaining: ({ earlier }) =>
    has(earlier, roles('condition')) || says(earlier, PATTERNS.wasLeft)
      ? YES
      : no('some of the book is left'),
  hedge: ({ isAlone, later, earlier }) =>
    isAlone || (later.length === 0 && earlier[0]?.role === 'self') ? maybe('the post hedges') : YES,
  begun: ({ piece, earlier, isFirm, isHeading }) =>
    !isFirm &&
    !isHeading &&
    PATTERNS.underway.test(piece.text) &&
    !says(earlier, PATTERNS.superlative) &&
    earlier.filter(({ mention }) => mention).length < 2
      ? no('the book is still being read')
      : YES,
  almost: judgeLoneWord,
  negation: judgeLoneWord,
  quit: judgeQuitting,
  finished: judgeDenial,
  done: judgeDenial,
  finish: judgeDenial,
}

/** Whether the words after `from`, up to the next title, take back what the cue said. */
export function judgeRetractions(pieces: readonly Piece[], cue: number, from: number): Stance {
  const isPlain = isPlainClaim(pieces, cue)
  const isFirm = isPlain || pieces[cue]?.role === 'finished'
  const rest = after(pieces, from, roles('mention'))
  const stances = rest.map((piece, i) => {
    const rule = RULES[piece.role]
    if (!rule || piece.quoted) return YES
    const at = from + 1 + i
    const [earlier, later] = [before(pieces, at, BREAKS), after(pieces, at, BREAKS)]
    const isAboutAnother =
      has(later, roles('mention', 'name')) || has(rest.slice(0, i), roles('name', 'begun', 'planned'))
    // Far from a plain claim, such words have found another subject.
    const isFar = isPlain && rest.slice(0, i).filter(({ words }) => words.length > 0).length > REACH
    if (piece.role === 'retraction' ? isFar && earlier.length > 1 : isAboutAnother || isFar) return YES
    const isAlone = [...earlier.slice(0, i), ...later].every(({ role }) =>
      oneOf(role, 'interjection', 'adverb', 'but', 'comparison'),
    )
    return rule({
      piece,
      earlier,
      later,
      isAlone,
      isFirm,
      isHeading: pieces[at + later.length + 1]?.role === 'colon',
    })
  })
  return weakest(...stances)
}

/** "Well, almost." "Not!" */
function judgeLoneWord({ piece, isAlone, isFirm }: Remark): Stance {
  return isAlone && !(isFirm && PATTERNS.merelyGrumbles.test(piece.text)) ? TAKEN_BACK : YES
}

/** "DNF at 30%", as against "I almost gave up" and "skipped lunch". */
function judgeQuitting({ earlier, later, isFirm }: Remark): Stance {
  if (has(earlier, roles('negation', 'almost', 'planned', 'when', 'other'))) return YES
  if (!isFirm) return no('the book was given up')
  return has(later, roles('everyday', 'chore', 'unknown', 'time', 'when', 'but'))
    ? YES
    : maybe('the book may have been given up')
}

/** "I haven't finished it", as against "never finished a book so fast" and "I almost didn't finish". */
function judgeDenial({ earlier, later, isFirm }: Remark): Stance {
  const isDenied = has(earlier, roles('negation')) !== has(earlier, roles('almost'))
  const isOtherMatter =
    has(earlier, roles('other', 'report', 'hedge')) ||
    has(later, roles('determiner', 'everyday', 'unknown', 'number'))
  if (!isDenied || isOtherMatter) return YES
  return (isFirm ? maybe : no)('the post also says that it is not finished')
}
