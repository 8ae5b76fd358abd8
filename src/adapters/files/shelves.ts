import { looseKey, quote, some } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import type { Reading } from './rows.ts'

/** What the apps' own pages call the shelves that they export under other names. */
const SHOWN_NAMES: Record<string, string> = { wanttoread: 'toread', dnf: 'didnotfinish' }

/** Keeps the books on one shelf. With none chosen, it keeps all and says which there are. */
export function chooseShelf(reading: Reading, shelf: string | undefined): Reading {
  const { books, shelves = [], notes } = reading
  const counts = Map.groupBy(
    shelves.flatMap((names) => [...new Set(names)]),
    (name) => name,
  )
  const existing = some(
    [...counts]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name, all]) => `${quote(name)} (${all.length})`),
    30,
  )
  if (!shelf) {
    if (counts.size < 2) return reading
    return {
      ...reading,
      notes: [...notes, `All shelves were read. To take one, choose a shelf (--shelf): ${existing}.`],
    }
  }
  if (counts.size === 0) {
    throw new UserError(
      `The file has no shelves, so ${quote(shelf)} cannot be chosen. Leave the shelf (--shelf) out.`,
    )
  }
  const keyOf = (name: string): string => looseKey(name) || name
  const key = [keyOf(shelf), SHOWN_NAMES[keyOf(shelf)]].find((wanted) =>
    counts.keys().some((name) => keyOf(name) === wanted),
  )
  if (!key)
    throw new UserError(`The file has no shelf ${quote(shelf)}. Choose a shelf (--shelf) from: ${existing}.`)
  const kept = books.filter((_, i) => shelves[i]?.some((name) => keyOf(name) === key))
  return {
    ...reading,
    books: kept,
    notes: [...notes, `Shelf ${quote(shelf)} has ${kept.length} of the file's ${books.length} books.`],
  }
}
