import { cleanText } from '../../core/plain-text.ts'
import { isFooter } from './footer.ts'
import { namesAuthor, namesTitle } from './header.ts'
import type { Line } from './list-lines.ts'
import { authorsComeFirst } from './name-likeness.ts'
import { noteOn, type Reading } from './rows.ts'
import { type Split, splitAuthorFirst, splitLine, usualJoint } from './split-line.ts'

interface Item extends Line {
  split?: Split
}

const SURELY_A_HEADING =
  /\b(reading (list|challenge|program(me)?|club|group)|book ?(list|club)|(summer|winter|spring|autumn|fall|holiday|required|recommended) read(s|ing)|staff picks|to[- ]read|(my|our) (favou?rite )?books)\b/i
const MAYBE_A_HEADING =
  /\b(reading|reads|books|titles|list|challenge|picks|favou?rites|library|grade|classics|20\d\d)\b/i
const SECTION =
  /^((non-?)?fiction|poetry|biograph(y|ies)|graphic novels|picture books|young adults?|teens|adults|kids|children|fantasy|science fiction|mysteries|classics)$/i
const ORDER_REMEDY = 'Add a first line that says "Title - Author" or "Author - Title".'

/** One book on each line, as in "1. Dune by Frank Herbert". */
export function readTypedList(lines: Line[]): Reading {
  const legend = lines.slice(0, 5).find((line) => statedOrder(line.text))
  const stated = legend && statedOrder(legend.text)
  const listed = lines.filter((line) => line !== legend)
  const usual = usualJoint(listed) ?? (stated && 'dash')
  const ordered = usual !== undefined && usual !== 'by'
  const forward = (stated === 'author' ? [] : listed).map((line) => itemOf(line, splitLine(line, usual)))
  const pairs = forward.flatMap(({ place, split }) =>
    split && split.joint === usual ? [{ place, left: split.title, right: split.author }] : [],
  )
  const reversed = stated ? stated === 'author' : ordered && authorsComeFirst(pairs, ORDER_REMEDY)
  const all = reversed ? listed.map((line) => itemOf(line, splitAuthorFirst(line))) : forward
  const skipped = new Set(notBooks(all, usual !== undefined))
  const items = all.filter((item) => !skipped.has(item))

  const books = items.map(({ place, text, split }) => ({
    place,
    title: unwrapped(split?.title ?? text),
    authors: split ? [split.author] : [],
  }))
  const order = reversed ? 'author, then title' : 'title, then author'
  const notes = [
    ...noteOn('Skipped as not books', [...skipped]),
    ...(ordered && !stated ? [`Each line was read as ${order}.`] : []),
    ...noteOn(
      'Check that these were rightly divided into title and author',
      items.filter(({ split }) => split && (split.likeness < 1 || (!reversed && split.joint !== usual))),
    ),
    ...noteOn(
      'Left out what follows the author',
      items.flatMap(({ place, split }) => (split?.remark ? [{ place, text: split.remark }] : [])),
    ),
  ]
  return { books, format: 'typed list', notes }
}

function itemOf(line: Line, split: Split | undefined): Item {
  return line.heading ? line : { ...line, split }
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
  const markedList = markedCount > 0 && markedCount >= unmarkedBooks && markedCount * 4 >= items.length
  const doubleSpaced = items.length > 2 && items.slice(0, -1).every(({ setOff }) => setOff)
  const firstWithAuthor = items.findIndex(({ split }) => split?.likeness)

  return items.filter(({ text, marked, heading, setOff, split }, i) => {
    if (marked) return false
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
    if (!hasAuthors) return i === 0 && standsAlone && MAYBE_A_HEADING.test(text)
    const aloneWithoutAuthor = i === 0 && items.length > 2 && items.slice(1).every((item) => item.split)
    if (SECTION.test(text) || (aloneWithoutAuthor && !split && /^(?!The |An? |.* by )\S+ /.test(text)))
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
