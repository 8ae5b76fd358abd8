import type { Book } from '../books/book.ts'
import { Catalogue } from '../books/catalogue.ts'
import type { StoredSlot } from './slot.ts'

/**
 * A list's slots, on it and off it, once it has these books. A book keeps its slot through reordering and respelling.
 * New slots are numbered from `nextId`.
 */
export function slotsAfterEdit(
  before: StoredSlot[],
  edit: { uri: string; books: Book[] },
  nextId: number,
): StoredSlot[] {
  const kept = keptSlotIds(before, edit.books)
  const placed = edit.books.map(({ title, authors }, position) => {
    return {
      id: kept[position] ?? nextId + position,
      list: edit.uri,
      position,
      title,
      authors,
      successor: null,
    }
  })
  const wasOn = new Set(before.filter(({ position }) => position !== null).map(({ id }) => id))
  const arrivals = placed.filter(({ id }) => !wasOn.has(id))
  const off = before.filter(({ id }) => !kept.includes(id))
  // A book that was taken off earlier may have stood beside one that now returns, and so is another book.
  const mayFollow = (old: StoredSlot, next: StoredSlot): boolean => wasOn.has(old.id) || next.id >= nextId
  return [...placed, ...withSuccessors(off, arrivals, mayFollow)]
}

/**
 * A book whose place is taken by a namesake has been corrected, and its claims, decisions and stamps count for that
 * one. It keeps a slot of its own, so that all of them are its own again if it comes back.
 */
export function withSuccessors(
  off: StoredSlot[],
  arrivals: StoredSlot[],
  mayFollow: (old: StoredSlot, next: StoredSlot) => boolean,
): StoredSlot[] {
  const catalogue = new Catalogue(arrivals)
  return off.map((old) => {
    const namesakes = catalogue.matchRecord(old).books.flatMap((index) => arrivals[index] ?? [])
    const [only, another] = namesakes.filter((next) => mayFollow(old, next))
    return { ...old, position: null, successor: only && !another ? only.id : old.successor }
  })
}

/** The ids of the slots that this one has succeeded, directly or not. */
export function predecessorsOf(id: number, slots: StoredSlot[]): number[] {
  return slots
    .filter(({ successor }) => successor === id)
    .flatMap((old) => [old.id, ...predecessorsOf(old.id, slots)])
}

/** Null for a book that is new. */
function keptSlotIds(before: StoredSlot[], books: Book[]): (number | null)[] {
  const keyOf = (book: Book): string => `${book.title}\n${book.authors}`
  const byText = Map.groupBy(before, keyOf)
  const unchanged = books.map((book) => byText.get(keyOf(book))?.shift()?.id)

  const spare = [...byText.values()].flat()
  const catalogue = new Catalogue(spare)
  const taken = new Set<number>()
  const respelled = (book: Book): number | undefined => {
    const { verdict, books: found } = catalogue.matchRecord(book)
    const index = verdict === 'match' ? found.find((candidate) => !taken.has(candidate)) : undefined
    if (index === undefined) return undefined
    taken.add(index)
    return spare[index]?.id
  }
  return books.map((book, position) => unchanged[position] ?? respelled(book) ?? null)
}
