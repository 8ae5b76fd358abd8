import { cleanText } from '../../core/plain-text.ts'
import { citationsIn } from './citations.ts'
import { splitAtName, splitAtStress } from './evident-split.ts'
import { isFooter, isProse } from './footer.ts'
import { namesAuthor, namesTitle } from './header.ts'
import { DATE_OR_GENRE } from './list-words.ts'
import { authorsComeFirst } from './name-likeness.ts'
import { type Line, noteOn, type Reading } from './rows.ts'
import { type Split, splitAuthorFirst, splitLine, usualJoint } from './split-line.ts'

interface Item extends Line {
  split?: Split
  /** It divides as the others do, and at a full name. */
  isSure?: boolean
}

const SURELY_A_HEADING =
  /\b(reading (list|challenge|program(me)?|club|group)|book ?(list|club)|(summer|winter|spring|autumn|fall|holiday|required|recommended) read(s|ing)|staff picks|^references$|bibliography|to[- ]read|(my|our) (favou?rite )?books)\b/i
const MAYBE_A_HEADING =
  /\b(reading|reads|books|titles|list|challenge|picks|favou?rites|library|grade|classics|20\d\d)\b/i
const NO_BOOK_YET = /^(tb[acd]|no (meeting|book)\b.*|to be (announced|decided|chosen))\W*$/i
const ORDER_REMEDY = 'Add a first line that says "Title - Author" or "Author - Title".'

/** One book on each line, as in "1. Dune by Frank Herbert". */
export function readTypedList(lines: Line[]): Reading {
  const legend = lines.slice(0, 5).find((line) => statedOrder(line.text))
  const stated = legend && statedOrder(legend.text)
  const listed = lines.filter((line) => line !== legend)
  const cited = citationsIn(listed)
  const evident = new Map(listed.map((line, i) => [line, splitAtStress(line) ?? cited[i]]))
  const rest = listed.filter((line) => !evident.get(line))
  const isMostlyEvident = rest.length * 2 < listed.length || cited.length > 0
  const usual = isMostlyEvident ? undefined : (usualJoint(rest) ?? (stated && 'dash'))
  const ordered = usual !== undefined && usual !== 'by'
  const forward = new Map((stated === 'author' ? [] : rest).map((line) => [line, splitLine(line, usual)]))
  const pairs = [...forward].flatMap(([{ place, heading }, split]) =>
    split && split.joint === usual && !heading ? [{ place, left: split.title, right: split.author }] : [],
  )
  const reversed = stated ? stated === 'author' : ordered && authorsComeFirst(pairs, ORDER_REMEDY)
  const hasAuthors = usual !== undefined || (listed.length - rest.length) * 4 > listed.length

  const all = listed.map((line): Item => {
    if (line.heading) return line
    const sure = evident.get(line)
    const split = sure ?? (reversed ? splitAuthorFirst(line) : forward.get(line))
    const isUsual = sure !== undefined || reversed || split?.joint === (usual ?? (hasAuthors && 'by'))
    const mayHaveName = hasAuthors && !split && !isProse(line.text)
    return {
      ...line,
      split: mayHaveName ? splitAtName(line) : split,
      isSure: isUsual && split?.likeness === 1,
    }
  })
  const order = reversed ? 'author, then title' : 'title, then author'
  return readingOf(all, hasAuthors, ordered && !stated ? [`Each line was read as ${order}.`] : [])
}

function readingOf(all: Item[], hasAuthors: boolean, how: string[]): Reading {
  const skipped = new Set(notBooks(all, hasAuthors))
  const items = all.filter((item) => !skipped.has(item))
  const books = items.map(({ place, text, split, isSure }) => ({
    place,
    title: unwrapped(split?.title ?? text),
    authors: split ? [split.author] : [],
    ...(split && !isSure && { doubt: 'title and author may be wrongly divided' }),
  }))
  const leftOut = (what: string, part: (item: Item) => string | undefined): string[] =>
    noteOn(
      `Left out what ${what}`,
      items.map((item) => ({ place: item.place, text: part(item) ?? '' })).filter(({ text }) => text),
    )
  const notes = [
    ...noteOn('Skipped as not books', [...skipped]),
    ...how,
    ...leftOut('comes before the book', ({ label }) => label),
    ...leftOut('follows the book', ({ split }) => split?.remark),
  ]
  return { books, format: 'typed list', notes }
}

/** What a line such as "Author - Title" says comes first. */
function statedOrder(text: string): 'title' | 'author' | undefined {
  const [first = '', second = '', ...rest] = text.replace(/:$/, '').split(/\s(?:by|and|[-–—/|&])\s|[\t:,]/i)
  if (rest.length > 0) return undefined
  if (namesTitle(first) && namesAuthor(second)) return 'title'
  return namesAuthor(first) && namesTitle(second) ? 'author' : undefined
}

/** Headings, remarks and footers. A bare line that could be a title is kept, and noted as having no author. */
function notBooks(items: Item[], hasAuthors: boolean): Item[] {
  const firstMarked = items.findIndex(({ marked }) => marked)
  const unmarkedBooks = items.filter(({ marked, split }) => !marked && split?.likeness === 1).length
  const markedCount = items.filter(({ marked }) => marked).length
  const markedList =
    markedCount > 0 &&
    markedCount >= unmarkedBooks &&
    (markedCount * 4 >= items.length || items.filter(({ marked, split }) => marked && split).length > 2)
  const marksHeadings = unmarkedBooks > markedCount && !items.some(({ marked, split }) => marked && split)
  const [noneStressed, someLower] = [
    !items.some((item) => item.split && item.stressed),
    items.some((item) => item.split && /\p{Ll}/u.test(item.split.title)),
  ]
  const standsOut = ({ text, stressed }: Item): boolean =>
    (stressed === text && noneStressed) ||
    (/^[\p{Lu} &-]{6,}$/u.test(text) && someLower) ||
    /^20[2-9]\d$/.test(text)
  const doubleSpaced = items.length > 2 && items.slice(0, -1).every(({ setOff }) => setOff)
  const firstWithAuthor = items.findIndex(({ split }) => split?.likeness)

  return items.filter(({ text, marked, heading, setOff, split }, i) => {
    if (NO_BOOK_YET.test(text) && !(split?.likeness === 1 && / by /.test(text))) return true
    if (marked) return marksHeadings
    if (hasAuthors && isProse(text) && split?.likeness !== 1) return true
    if (
      heading ||
      (isFooter(text) && (!split?.likeness || (/^\S+( \S+)? by /.test(text) && isFooter(`${split.title}:`))))
    )
      return true
    const named = split?.likeness === 1
    const standsAlone = setOff && !doubleSpaced && i < items.length - 1
    // Between numbered books, "Loved by many readers" is a blurb.
    if (markedList)
      return (
        !named ||
        /^\p{Ll}/u.test(split.author) ||
        (i < firstMarked && (standsAlone || MAYBE_A_HEADING.test(text)))
      )
    if (
      i === 0 &&
      items.length > 1 &&
      (namesTitle(text) || (SURELY_A_HEADING.test(text) && (!named || standsAlone)))
    )
      return true
    if (named) return false
    if (hasAuthors && !split && standsOut(items[i]!)) return true
    if (!hasAuthors) return i === 0 && standsAlone && MAYBE_A_HEADING.test(text)
    const aloneWithoutAuthor = i === 0 && items.length > 2 && items.slice(1).every((item) => item.split)
    if (
      (DATE_OR_GENRE.test(text) && !/^\d+$/.test(text)) ||
      (aloneWithoutAuthor && !split && /^(?!The |An? |.* by )\S+ /.test(text))
    )
      return true
    const onTop = i < firstWithAuthor || i === 0
    return (
      (onTop && !split?.likeness && (standsAlone || MAYBE_A_HEADING.test(text))) ||
      (!split && SURELY_A_HEADING.test(text))
    )
  })
}

function unwrapped(title: string): string {
  return cleanText(title).replace(
    /^(?:"([^"]+?),?"|[“„]([^“”]+?),?[”“]|‘(.+)’|'(.+)'|«\s?(.+?)\s?»|《(.+)》)$/,
    '$1$2$3$4$5$6',
  )
}
