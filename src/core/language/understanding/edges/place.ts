import type { WordRole } from '../lexicon.ts'
import type { Post } from '../post.ts'

/** Whether a title ends where the entry's does, or goes on to name another book: "Dune Messiah". */
export type Edge = 'clean' | 'unclear' | 'longer'

/** Where a title stands in a post, and which of the post's words begin or follow another title. */
export interface Place {
  post: Post
  start: number
  end: number
  titleStarts: ReadonlySet<number>
  titleEnds: ReadonlySet<number>
}

/** The roles of words that a title is likely to be made of. */
export const NOUNS: ReadonlySet<WordRole | undefined> = new Set([
  'unknown',
  'everyday',
  'chore',
  'other',
] as const)

/** Where the run of words from `from` meets a gap that is not `within` it. */
export function endOfPhrase(post: Post, from: number, within: RegExp): number {
  let end = from + 1
  while (within.test(post.words[end]?.gap ?? '.')) end++
  return end
}
