import { z } from 'zod'
import type { Book } from '../../src/core/books/book.ts'
import type { Random } from './random.ts'
import * as spell from './spellings.ts'

export const Phrasings = z.strictObject({
  claims: z.array(z.string()).min(1),
  doubleClaims: z.array(z.string()).default([]),
  notClaims: z.array(z.string()).min(1),
})

export interface Case {
  kind: string
  /** The phrasing or the record variant that it was made from. */
  source: string
  input: { text: string } | { record: Book }
  /** Each of these must be matched. */
  wanted: Book[]
}

/** Cases that are tried against one list. */
export interface Trial {
  list: Book[]
  cases: Case[]
}

const MOST_SIBLINGS = 20
const STRANGERS = 5

/** The CSV lists some books twice. */
export function isSameRow(a: Book, b: Book) {
  return a === b || (spell.firstAuthor(a) === spell.firstAuthor(b) && titleOf(a) === titleOf(b))
}

const titleOf = (book: Book) => spell.plain(spell.withoutSeries(book.title))
const headOf = (book: Book) => spell.plain(spell.withoutSubtitle(book.title))

/** Tries each book among its author's other books and a few strangers, then again without its entry. */
export function* trialsOf(
  books: Book[],
  count: number,
  phrasings: z.infer<typeof Phrasings>,
  random: Random,
): Generator<Trial> {
  const byAuthor = Map.groupBy(books, spell.firstAuthor)
  for (const book of random.shuffled(books).slice(0, count)) {
    const siblings = random
      .shuffled(byAuthor.get(spell.firstAuthor(book)) ?? [])
      .filter((one) => !isSameRow(one, book))
    const overlaps = (one: Book) =>
      Number(titleOf(one).includes(headOf(book)) || titleOf(book).includes(headOf(one)))
    const strangers = Array.from({ length: STRANGERS }, () => random.pick(books)).filter(
      (one) => headOf(one) !== headOf(book),
    )
    const rest = [
      ...siblings.toSorted((a, b) => overlaps(b) - overlaps(a)).slice(0, MOST_SIBLINGS),
      ...strangers,
    ]
    const other = rest.length > 0 ? random.pick(rest) : undefined
    const title = spell.withoutSeries(book.title)
    const short = siblings.some((one) => headOf(one) === headOf(book)) ? title : spell.withoutSubtitle(title)
    const values = {
      title,
      fullTitle: book.title,
      shortTitle: short,
      bareTitle: spell.withoutArticle(short),
      typoTitle: spell.withTypo(short, random),
      hashtag: spell.hashtag(short),
      author: spell.firstAuthor(book),
      surname: spell.surname(book),
      other: other ? spell.withoutSeries(other.title) : 'Middlemarch',
    }
    const post = (kind: string, sources: string[], wanted: Book[]): Case => {
      const source = random.pick(sources)
      return { kind, source, input: { text: recased(fill(source, values), random) }, wanted }
    }
    const record = (kind: string, wanted: Book[]): Case => {
      const [source, variant] = random.pick(Object.entries(spell.RECORD_VARIANTS))
      return { kind, source, input: { record: variant(book, short) }, wanted }
    }
    const namesake = { title: book.title, authors: 'Perpetua Fictitious' }
    const isDouble = other && phrasings.doubleClaims.length > 0 && random.below(10) === 0
    yield {
      list: random.shuffled([book, ...rest]),
      cases: [
        isDouble
          ? post('claim', phrasings.doubleClaims, [book, other])
          : post('claim', phrasings.claims, [book]),
        post('not a claim', phrasings.notClaims, []),
        record('record', [book]),
      ],
    }
    yield {
      list: rest,
      cases: [post('claim, entry removed', phrasings.claims, []), record('record, entry removed', [])],
    }
    if (random.below(10) === 0)
      yield { list: [namesake, ...rest], cases: [record('record, other author', [])] }
  }
}

function fill(source: string, values: Record<string, string>) {
  return source.replace(/\{(\w+)\}/g, (placeholder, name) => {
    if (!Object.hasOwn(values, name)) throw new Error(`Unknown placeholder ${placeholder} in "${source}".`)
    return values[name]
  })
}

function recased(text: string, random: Random) {
  const roll = random.below(50)
  return roll < 10 ? text.toLowerCase() : roll === 10 ? text.toUpperCase() : text
}
