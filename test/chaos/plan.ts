import { distance } from 'fastest-levenshtein'
import type { Dice } from './dice.ts'

export type Mode = 'auto' | 'manual'

/**
 * `plain`: the record, then the claim. `waiting`: the record comes after the bot has asked for it. `racing`: it comes
 * right behind the claim. `late`: it is dated after the due date. `deleted`: the claim goes before the record comes.
 * `rejected`: the librarian says no. `edited`: the record gets another author while it is with the librarian, who
 * approves what they were first shown, and then what they are shown next.
 */
export type Story = 'plain' | 'waiting' | 'racing' | 'late' | 'deleted' | 'rejected' | 'edited'

export interface PlannedBook {
  title: string
  authors: string
  mode: Mode
  /** Set once its list is published. */
  list?: string
}

export interface PlannedClaim {
  book: PlannedBook
  reader: number
  story: Story
  /** Whether the librarian replies to the claim itself, and not to the bot. */
  decidedUnderClaim: boolean
  /** Whether the reader saves the record again, spelled otherwise, right behind the claim. */
  resaved: boolean
  /** AT-URIs, set as the story is acted out. */
  post?: string
  record?: string
  decisions: string[]
}

const STORIES: Story[] = [
  'plain',
  'plain',
  'plain',
  'plain',
  'waiting',
  'waiting',
  'racing',
  'late',
  'deleted',
]
const SYLLABLES = 'bra cor del fen gal hur jor kel lum mar nor pel quin ros sul tor ul ven wyn zar'.split(' ')

export const earnsStamp = ({ story }: PlannedClaim) =>
  ['plain', 'waiting', 'racing', 'edited'].includes(story)

/** Each invented book has two claims, so it is owed one announcement if both are stamped, and otherwise none. */
export function plan(
  dice: Dice,
  count: number,
): { readers: number; books: PlannedBook[]; claims: PlannedClaim[] } {
  const readers = Math.max(4, Math.ceil(count / 10))
  const stories = { auto: dice.deck(STORIES), manual: dice.deck<Story>([...STORIES, 'rejected', 'edited']) }
  const words: string[] = []
  const word = (): string => {
    const made = Array.from({ length: 4 }, () => dice.pick(SYLLABLES)).join('')
    if (words.some((other) => distance(other, made) < 4)) return word()
    words.push(made)
    return made[0]!.toUpperCase() + made.slice(1)
  }
  const books = Array.from({ length: Math.ceil(count / 2) }, (_, index): PlannedBook => {
    return { title: `The ${word()} ${word()}`, authors: `Ada ${word()}`, mode: index % 2 ? 'manual' : 'auto' }
  })
  const claims = books.flatMap((book) => {
    const first = dice.below(readers)
    return [first, (first + 1 + dice.below(readers - 1)) % readers].map((reader) => ({
      book,
      reader,
      story: stories[book.mode](),
      decidedUnderClaim: dice.below(2) === 0,
      resaved: dice.below(3) === 0,
      decisions: [],
    }))
  })
  return { readers, books, claims: claims.slice(0, count) }
}
