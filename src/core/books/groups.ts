import { BookIndex } from './book-index.ts'
import { Multimap } from './multimap.ts'
import { compareKnown, type KnownBook } from './same-book.ts'
import { unitOf } from './title.ts'

interface Group {
  id: number
  /** Its most detailed entry. */
  founder: KnownBook
  spellings: KnownBook[]
}

/**
 * Gives entries that are the same book the same number. Detailed entries go first, and a vaguer one joins a
 * group only if it fits no other as well: "Home" with no author must not join Morrison's to Robinson's.
 */
export function groupBooks(books: readonly KnownBook[], lists: readonly unknown[]): number[] {
  const ids = books.map((_, i) => i)
  const groups: Group[] = []
  const index = new BookIndex()
  const bySpelling = new Map<string, Group>()
  const listsOf = new Multimap<string | undefined, unknown>()
  books.forEach(({ titles }, i) => listsOf.add(titles[0]?.key, lists[i]))
  const shareList = (a: KnownBook, b: KnownBook): boolean =>
    listsOf.get(a.titles[0]?.key).some((list) => listsOf.get(b.titles[0]?.key).includes(list))
  const ordered = books
    .map((book, i) => ({ book, i, detail: detailOf(book) }))
    .sort((a, b) => b.detail - a.detail)
  for (const { book, i } of ordered) {
    if (book.titles.every(({ key }) => key === '')) continue
    const spelling = spellingOf(book)
    let group = bySpelling.get(spelling)
    if (!group) {
      const candidates = index.candidatesFor(book).flatMap((place) => groups[place] ?? [])
      group = onlyFit(
        book,
        candidates.filter((one) => fits(book, one, shareList)),
      )
      group ??= { id: groups.length, founder: book, spellings: [] }
      groups[group.id] = group
      group.spellings.push(book)
      index.add(book, group.id)
      bySpelling.set(spelling, group)
    }
    ids[i] = books.length + group.id
  }
  return ids
}

function onlyFit(book: KnownBook, fitting: Group[]): Group | undefined {
  const equal = fitting.filter(({ founder }) => compareKnown(book, founder).titleFit === 'equal')
  const best = equal.length > 0 && book.people.length > 0 ? equal : fitting
  return best.length === 1 ? best[0] : undefined
}

function fits(
  book: KnownBook,
  { founder, spellings }: Group,
  shareList: (a: KnownBook, b: KnownBook) => boolean,
): boolean {
  // The stricter way round: a bare "Halo" on a list is not Halo: First Strike.
  const { likeness, titleFit } = compareKnown(founder, book)
  if (likeness !== 'same') return false
  if (titleFit === 'subtitled' && addsOneWord(founder, book) && shareList(founder, book)) return false
  // A founder with other titles vouches for each of them.
  return founder.titles.length > 1 || spellings.slice(1, 20).every((other) => !isOtherNumber(book, other))
}

/** Where one list holds both, one word of subtitle may be all that marks a sequel: "Humans of New York: Stories". */
function addsOneWord({ titles: [longer] }: KnownBook, { titles: [shorter] }: KnownBook): boolean {
  const added = longer?.parts.slice(shorter?.parts.length) ?? []
  return added.length === 1 && added[0]?.words.length === 1 && shorter?.parts.length === 1
}

function isOtherNumber(a: KnownBook, b: KnownBook): boolean {
  const bothDetailed = [a, b].every(
    ({ titles: [title] }) => title && title.parts.length + title.series.length > 1,
  )
  return bothDetailed && compareKnown(a, b).titleFit === 'different'
}

function detailOf({ titles, people }: KnownBook): number {
  const { parts = [], series = [] } = titles[0] ?? {}
  const letters = people.reduce((sum, { names }) => sum + names.join('').length, 0)
  const title = 10 * titles.length + 2 * parts.length + Math.min(series.length, 1)
  return (people.length > 0 ? 1e9 : 0) + title * 1e4 + letters
}

function spellingOf({ titles, people }: KnownBook): string {
  const numbered = titles.map(({ key, parts, series }) => [
    key,
    unitOf(parts.flatMap((part) => part.words)),
    series.map((one) => one.key + one.number),
  ])
  return JSON.stringify([numbered, people.map(({ names }) => names)])
}
