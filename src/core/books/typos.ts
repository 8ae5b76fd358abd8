import { distance } from 'fastest-levenshtein'
import { Multimap } from './multimap.ts'
import { keyOf, type Word } from './words.ts'

/** 'slip' can hardly be another title. 'near' can: Dead Beat, Dead Heat. */
export type Typo = 'slip' | 'near'

const SHORTEST = 4
const TWO_EDITS_FROM = 14

/** How the key `written` misspells a title, if it does. Numbers are never misspelled. */
export function typoIn(written: string, title: readonly Word[], key = keyOf(title)): Typo | undefined {
  if (key.length < SHORTEST || Math.abs(written.length - key.length) > 2 || written === key) return undefined
  const [at, wrong, right] = differenceOf(written, key)
  const swapped = isSwap(wrong, right)
  const edits = swapped ? 1 : distance(wrong, right)
  if (edits > (key.length < TWO_EDITS_FROM ? 1 : 2) || /\d/.test(wrong + right)) return undefined
  if (swapped) return key.length > SHORTEST ? 'slip' : 'near'
  if (key.length === SHORTEST) return undefined
  const { length, offset } = wordAt(title, at)
  if (edits === 2) return 'near'
  const letter = wrong || right
  const replaced = wrong.length === right.length
  if (!replaced && letter === key[at - 1]) return 'slip'
  if (key.length >= 18) return !replaced || (length > 3 && offset > 0) ? 'slip' : 'near'
  // A changed first or last letter is how one word turns into another: Beat and Heat, Alien and Aliens.
  if (offset === 0 || offset >= length - 1)
    return key.length >= 11 && length >= 5 && offset > 0 && letter !== 's' ? 'slip' : 'near'
  return length >= (replaced ? 7 : 6) || (key.length >= 9 && length >= (replaced ? 5 : 4)) ? 'slip' : 'near'
}

/** Whether two words are at most one keystroke apart. */
export function isOneEdit(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false
  const [, left, right] = differenceOf(a, b)
  return (left.length <= 1 && right.length <= 1) || isSwap(left, right)
}

function isSwap(a: string, b: string): boolean {
  return a.length === 2 && b.length === 2 && a[0] === b[1] && a[1] === b[0]
}

/** Where two strings part, and what is left of each without their common start and end. */
function differenceOf(a: string, b: string): [number, string, string] {
  const shorter = Math.min(a.length, b.length)
  let start = 0
  while (start < shorter && a[start] === b[start]) start++
  let end = 0
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++
  return [start, a.slice(start, a.length - end), b.slice(start, b.length - end)]
}

function wordAt(title: readonly Word[], at: number): { length: number; offset: number } {
  let offset = at
  for (const [i, { key }] of title.entries()) {
    if (offset < key.length || i === title.length - 1) return { length: key.length, offset }
    offset -= key.length
  }
  return { length: 0, offset }
}

/** Finds the keys that a string may misspell without trying them all: a typo spoils only one third of a key. */
export class TypoIndex<Value> {
  readonly #remnants = new Multimap<string, { key: string; value: Value }>()

  add(key: string, value: Value): void {
    if (key.length < SHORTEST) return
    for (const remnant of remnantsOf(key, key.length)) this.#remnants.add(remnant, { key, value })
  }

  near(written: string): Value[] {
    const found: Value[] = []
    const reach = written.length < TWO_EDITS_FROM - 2 ? 1 : 2
    for (
      let length = Math.max(SHORTEST, written.length - reach);
      length <= written.length + reach;
      length++
    ) {
      for (const remnant of remnantsOf(written, length))
        for (const { key, value } of this.#remnants.get(remnant).slice(0, 200))
          if (distance(written, key) <= 2) found.push(value)
    }
    return found
  }
}

/** What is left of a key of this length without each third. The thirds overlap, for a swap across their border. */
function remnantsOf(text: string, length: number): string[] {
  return [0, 1, 2].map((third) => {
    const before = Math.floor((third * length) / 3)
    const after = Math.max(0, length - Math.floor(((third + 1) * length) / 3) - 1)
    return `${length} ${text.slice(0, before)} ${text.slice(text.length - after)}`
  })
}
