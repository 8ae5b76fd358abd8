import type { Word } from '../../books/words.ts'
import { PATTERNS } from './english/patterns.ts'
import { BREAKS, is, type Role, roles } from './lexicon.ts'
import type { Mention } from './mentions.ts'

/** A post as the rules see it: titles, phrases of the vocabulary and punctuation, in order. */
export interface Piece {
  role: Role
  /** Its words in lower case, or its sign. */
  text: string
  words: Word[]
  /** Inside somebody's quoted words. */
  quoted: boolean
  mention?: Mention
}

/** "Finished" can hardly mean anything else, whereas "read", "done", "devoured" and ✅ can. */
export function isFirmCue(cue: Piece | undefined): boolean {
  return cue?.role === 'finished' && !PATTERNS.looseVerb.test(cue.text)
}

/** A past verb with the title as its object: "finished Dune", "I read Dune". It stands unless something speaks against it. */
export function isPlainClaim(pieces: readonly Piece[], at: number): boolean {
  const object = pieces.slice(at + 1, at + 4).find(({ words }) => words.length > 0)
  const isOwn = pieces[at]?.role === 'read' && has(before(pieces, at, BREAKS).slice(0, 3), roles('self'))
  return (
    object?.role === 'mention' &&
    !is(pieces[at], PATTERNS.doneWith) &&
    (isOwn || pieces[at]?.role === 'finished')
  )
}

export function wordingOf(pieces: readonly Piece[]): string {
  return pieces.map(({ text, mention }) => (mention ? '_' : text)).join(' ')
}

/** The pieces after `at`, up to the first whose role is among `ends`. */
export function after(pieces: readonly Piece[], at: number, ends: ReadonlySet<Role | undefined>): Piece[] {
  let end = at + 1
  while (end < pieces.length && !ends.has(pieces[end]?.role)) end++
  return pieces.slice(at + 1, end)
}

/** The pieces before `at`, nearest first, back to the first whose role is among `ends`. */
export function before(pieces: readonly Piece[], at: number, ends: ReadonlySet<Role | undefined>): Piece[] {
  let start = at
  while (start > 0 && !ends.has(pieces[start - 1]?.role)) start--
  return pieces.slice(start, at).reverse()
}

export function has(pieces: readonly Piece[], wanted: ReadonlySet<Role | undefined>): boolean {
  return pieces.some((piece) => wanted.has(piece.role))
}

export function says(pieces: readonly Piece[], wording: RegExp): boolean {
  return pieces.some((piece) => is(piece, wording))
}
