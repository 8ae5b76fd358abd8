import type { Book } from '../../core/books/book.ts'
import { cleanText, quote, withoutMarkup } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { creditsIn } from './author-names.ts'
import { nameReader } from './name-order.ts'
import { checkLength, noteOn, type Passage, type RawBook, type Reading } from './rows.ts'

const MEDIUM = /\s?\[(text|book|electronic resource|sound recording|large print|e-?book|audiobook)\]/i
/** UTF-8 that was once opened as Windows-1252 and saved again. */
const GARBLED = /Ã[\u00a1-\u00bf]|â€|\ufffd/

/** Clean titles and "First Last" names, each book once. */
export function tidyBooks(reading: Reading): { books: Book[]; notes: string[] } {
  const credited = reading.books.map((raw) => {
    for (const text of [raw.title, ...raw.authors]) checkLength(raw.place, text)
    const { title, authors } = withoutCataloguing(raw)
    if (!title) throw new UserError(`${raw.place} (${quote(raw.title)}) has no title. Add one, or remove it.`)
    return { place: raw.place, title, credits: authors.flatMap((cell) => creditsIn(cell, reading.nameStyle)) }
  })
  const namesOf = nameReader(
    credited.flatMap(({ credits }) => credits),
    reading.nameStyle,
  )

  const books = new Map<string, Book>()
  const repeated: Passage[] = []
  const authorless: Passage[] = []
  const unsure: Passage[] = []
  const garbled: Passage[] = []
  for (const { place, title, credits } of credited) {
    const names = credits.flatMap((credit) => {
      const read = namesOf(credit)
      if (!read) unsure.push({ place, text: credit.parts.join(', ') })
      return read ?? [credit.parts.join(', ')]
    })
    const authors = [...new Set(names)].join('\t')
    const key = `${title}\n${authors}`.toLowerCase()
    if (books.has(key)) {
      repeated.push({ place, text: title })
      continue
    }
    books.set(key, { title, authors })
    if (!authors) authorless.push({ place, text: title })
    if (GARBLED.test(title + authors)) garbled.push({ place, text: `${title} ${authors}` })
  }
  const notes = [
    ...noteOn('Dropped as repeats', repeated),
    ...noteOn('Kept as books with no author', authorless),
    ...noteOn('Kept as written, since the comma could follow a surname or part two names', unsure),
    ...noteOn('Some letters look damaged in the file', garbled),
  ]
  return { books: [...books.values()], notes }
}

/** Catalogues write "Dune : a novel / Frank Herbert." Other titles keep their slashes. */
function withoutCataloguing(raw: RawBook): { title: string; authors: string[] } {
  const text = cleanText(withoutMarkup(raw.title)).replace(/^(\d{3,})\.0+$/, '$1')
  const [, head, statement = ''] = /^(.+?) \/(?: (.*))?$/.exec(text) ?? []
  const surname = /^\p{L}{2,}(?=[\p{L} '’-]*,)/u.exec(cleanText(raw.authors[0] ?? ''))?.[0]
  const stated = /^\[?(?:written |edited )?by\]? ([^;]+)/.exec(statement)?.[1]
  const named =
    (surname && statement.includes(surname)) ||
    statement.replace(/\.$/, '') === cleanText(raw.authors[0] ?? '')
  if (!head || (statement && !stated && !named))
    return { title: text.replace(MEDIUM, ''), authors: raw.authors }
  const authors = stated && !raw.authors.some((cell) => cell.trim()) ? [stated] : raw.authors
  return { title: head.replace(MEDIUM, '').replace(/ ([:;]) /g, '$1 '), authors }
}
