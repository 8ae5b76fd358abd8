import type { Catalogue } from '../../books/catalogue.ts'
import { areOtherUnits } from '../../books/title.ts'
import { ARTICLES } from '../../books/vocabulary.ts'
import { lettersOf } from '../../books/words.ts'
import { type Byline, bylineOf } from './byline.ts'
import type { Edge, Place } from './edges/place.ts'
import { endOfTitle } from './edges/title-end.ts'
import { startOfTitle } from './edges/title-start.ts'
import { WORD } from './english/patterns.ts'
import { is } from './lexicon.ts'
import { isTitleSlot, plainnessOf } from './plain-titles.ts'
import { isCapitalised, isJoined, type Post, standsOut } from './post.ts'
import { findSpans, type Hit, isFirm, type Span } from './spans.ts'
import { titleIndexOf } from './title-index.ts'

/** A place where a post names an entry. It covers the title with its author and series note. */
export interface Mention {
  start: number
  end: number
  entries: number[]
  /** Why it is not certain which book is named. */
  doubt?: string
  /** Marked as a title by quotation marks, an author or its sheer length. */
  distinct: boolean
  /** Only a piece or a near miss of a title, which counts only where something is claimed. */
  faint: boolean
  /** The "?" or "!" that belongs to the title and ends no sentence. */
  ownMark: string
}

interface Candidate extends Hit, Byline {
  edge: Edge
  titleEnd: number
}

const KINDS = ['whole', 'head', 'stem', 'tail', 'loose']
const MOST_SPANS = 200

/** With `titlesOnly`, the text is known to name a book, so that "it" is It. */
export function findMentions(post: Post, catalogue: Catalogue, titlesOnly = false): Mention[] {
  const spans = findSpans(post, titleIndexOf(catalogue)).slice(0, MOST_SPANS)
  const firm = spans.filter((span) => span.hits.some(isFirm))
  const titleStarts = new Set(firm.map(({ start }) => start))
  const titleEnds = new Set(
    firm.flatMap(({ start, end, hits }) => [
      end,
      bylineOf(post, start, end, catalogue.known[hits[0]?.name.entry ?? -1]?.people ?? []).end,
    ]),
  )
  const found = spans.flatMap((span) => {
    const place = { post, start: span.start, end: span.end, titleStarts, titleEnds }
    const candidates = bestOf(
      span.hits.map((hit) => candidateOf(hit, place, catalogue)),
      post,
      span,
      catalogue,
    )
    const [best] = candidates
    if (!best) return []
    const mention = mentionOf(best, candidates, place, catalogue, titlesOnly)
    const letters = lettersOf(post.words.slice(span.start, span.end)).length
    const byline = [...post.words.slice(best.start, span.start), ...post.words.slice(best.titleEnd, best.end)]
    const weight = letters + (best.author === 'fits' ? lettersOf(byline).length : 0)
    return mention
      ? [{ mention, isLonger: best.edge === 'longer', weight: weight - (isFirm(best) ? 0 : 1.5) }]
      : []
  })
  // The longest reading of a stretch wins, so Dune is not found inside Dune Messiah.
  const taken: typeof found = []
  for (const one of found.sort((a, b) => b.weight - a.weight)) {
    if (taken.every(({ mention }) => one.mention.end <= mention.start || one.mention.start >= mention.end))
      taken.push(one)
  }
  return taken
    .filter(({ isLonger }) => !isLonger)
    .map(({ mention }) => mention)
    .sort((a, b) => a.start - b.start)
}

function candidateOf(hit: Hit, place: Place, catalogue: Catalogue): Candidate {
  const { post, start } = place
  const people = catalogue.known[hit.name.entry]?.people ?? []
  const direct = bylineOf(post, start, place.end, people)
  const isSigned = direct.end > place.end && direct.author === 'fits'
  const { end, edge } = isSigned ? { end: place.end, edge: 'clean' as const } : endOfTitle(place, hit.name)
  const byline = end === place.end ? direct : bylineOf(post, start, end, people)
  const opening = startOfTitle({ ...place, start: byline.start })
  return {
    ...hit,
    ...byline,
    titleEnd: end,
    edge: opening === 'clean' || edge === 'longer' ? edge : opening,
  }
}

function bestOf(candidates: Candidate[], post: Post, span: Span, catalogue: Catalogue): Candidate[] {
  const said = lettersOf(post.words.slice(span.start, span.end))
  const authorOf = ({ name }: Candidate): string | undefined =>
    catalogue.known[name.entry]?.people[0]?.names.at(-1)
  const narrowings: ((candidate: Candidate, all: Candidate[]) => boolean)[] = [
    ({ edge }) => edge !== 'longer',
    ({ author }) => author === 'fits',
    ({ name }) => name.kind !== 'loose',
    ({ typo }) => typo === undefined,
    ({ edge }) => edge === 'clean',
    ({ name }) => !areOtherUnits(post.words.slice(span.start, span.end), name.words),
    // "Quiet" is as much Quiet: The Power of Introverts as it is somebody else's Quiet.
    (one, all) =>
      all.every(
        (other) =>
          rankOf(one) <= rankOf(other) || (one.name.kind === 'head' && authorOf(one) !== authorOf(other)),
      ),
    ({ name }) => lettersOf(name.words) === said,
  ]
  return narrowings.reduce((left, keeps) => {
    const kept = left.filter((candidate) => keeps(candidate, left))
    return kept.length > 0 ? kept : left
  }, candidates)
}

function rankOf({ name }: Candidate): number {
  return KINDS.indexOf(name.kind)
}

function mentionOf(
  best: Candidate,
  candidates: Candidate[],
  place: Place,
  catalogue: Catalogue,
  titlesOnly: boolean,
): Mention | undefined {
  const { post, start, end } = place
  const quote = post.quotes[start]
  const isMarked =
    best.author === 'fits' || (quote?.start === start && quote.end <= best.end) || best.end - end > 2
  const plainness = isMarked || titlesOnly ? 'title' : plainnessOf(place)
  if (plainness === 'ordinary') return undefined
  const isFaint =
    best.author !== 'fits' && (best.name.kind === 'loose' || best.typo === 'near' || plainness === 'either')
  // Among thousands of titles, almost any word nearly spells one.
  if (isFaint && !isMarked && !titlesOnly && !isTitleSlot({ ...place, start: best.start })) return undefined
  const entries = catalogue.withDuplicates(candidates.map(({ name }) => name.entry))
  const doubt =
    doubtOf(best, candidates, place) ??
    (plainness === 'either' ? 'these may be ordinary words rather than a title' : undefined)
  return {
    start: best.start,
    end: best.end,
    entries,
    doubt: catalogue.areOneBook(entries) ? doubt : 'several entries have that title',
    distinct: isMarked || best.name.words.filter((word) => word.key !== '').length > 2,
    ownMark: best.end === end ? markOf(best, catalogue) : '',
    faint: isFaint,
  }
}

function markOf({ name }: Candidate, { books }: Catalogue): string {
  const title = books[name.entry]?.title ?? ''
  return ['?', '!', '.'].find((mark) => title.includes(`${name.words.at(-1)?.raw}${mark}`)) ?? ''
}

function doubtOf(
  { name, typo, author, edge }: Candidate,
  candidates: Candidate[],
  { post, start, end }: Place,
): string | undefined {
  if (candidates.some((candidate) => candidate.author === 'other')) return 'the post names another author'
  if (name.kind === 'loose') return 'the post gives only a piece of the title'
  if (areOtherUnits(post.words.slice(start, end), name.words))
    return 'a "book" and a "volume" of a series may differ'
  if (edge === 'unclear') return 'the title may go on, and name another book'
  if (typo === 'near') return 'the title is spelled differently'
  const addsArticle = is(post.words[start], WORD.the) && !ARTICLES.has(name.words[0]?.text ?? '')
  const isOtherTitle =
    addsArticle &&
    standsOut(post, start) &&
    isJoined(post, start + 1) &&
    isCapitalised(post.words[start + 1]) &&
    name.words.length <= 2
  return isOtherTitle && author !== 'fits' ? 'the entry has no "The"' : undefined
}
