import type { ListedBook } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import { readTitle } from './read-claim.ts'

export type Answer = { kind: 'chosen'; choices: number[] } | { kind: 'declined' } | { kind: 'unclear' }

export function readAnswer(text: string, choices: readonly ListedBook[]): Answer {
  const { sure } = readTitle(text, new Catalogue(choices))
  if (sure.length > 0) return { kind: 'chosen', choices: sure }
  if (/^\W*(no|neither)\b/i.test(text)) return { kind: 'declined' }
  const choice = /^\W*yes\b/i.test(text) && choices.length === 1 ? 0 : Number(text) - 1
  return choices[choice] ? { kind: 'chosen', choices: [choice] } : { kind: 'unclear' }
}
