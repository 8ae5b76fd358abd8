import { isAmong, namesIn } from '../../books/authors.ts'
import type { Catalogue } from '../../books/catalogue.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { type Finding, findingsOf, leftovers } from './findings.ts'
import { findStatements, type Statement } from './judge.ts'
import { is, oneOf, roles } from './lexicon.ts'
import { findMentions, type Mention } from './mentions.ts'
import { OTHER_NOUNS } from './objects.ts'
import { has, type Piece } from './pieces.ts'
import { parsePost, type Post } from './post.ts'
import type { Stance } from './stance.ts'
import { piecesOf } from './tagging.ts'
import { titleIndexOf } from './title-index.ts'

export type ClaimReading =
  /** `sure` holds every entry that is a claimed book. `unsure` holds the choices for one question. */
  | { kind: 'claim'; sure: number[]; unsure: number[]; why: string }
  /** Something is finished, but no book is named. */
  | { kind: 'unnamed'; why: string }
  /** A named book is finished, but it is no entry. */
  | { kind: 'unlisted'; why: string }
  /** `books` holds the entries that are merely spoken of. */
  | { kind: 'not-a-claim'; books: number[]; why: string }

const UNLISTED: ClaimReading = {
  kind: 'unlisted',
  why: 'The post says that a book is finished, but that book is no entry.',
}

/** Finds the titles in a post, then judges the words around them. */
export function readClaim(text: string, catalogue: Catalogue): ClaimReading {
  const post = parsePost(text)
  if (post.words.length === 0 && !/[\p{Extended_Pictographic}?]/u.test(text.replace(/[✅✔☑📚📖]/gu, ''))) {
    return { kind: 'unnamed', why: 'The post names no book.' }
  }
  const pieces = piecesOf(post, findMentions(post, catalogue))
  const statements = findStatements(pieces)
  const findings = findingsOf(pieces, statements)

  const unlinked = statements.filter(
    ({ cue, links, stance }) =>
      links.length === 0 && stance.says !== 'no' && !oneOf(cue.role, 'rating', 'perhapsFinished', 'finish'),
  )
  const named = unlinked.find(({ object, cue }) => has(object, OTHER_NOUNS) && cue.role !== 'tick')
  const stated = findings.filter(({ isClaimed }) => isClaimed)
  const reading =
    claimOf(stated, catalogue) ?? (named ? readUnlisted(named, catalogue) : claimOf(findings, catalogue))
  if (reading) return reading
  if (
    findings.every(({ mention }) => mention.faint) &&
    unlinked.some((statement) => isUnnamedClaim(statement, pieces))
  ) {
    if (namesSomeBook(pieces)) return UNLISTED
    return { kind: 'unnamed', why: 'The post says that something is finished, but names no book.' }
  }
  return (
    claimOf(leftovers(findings, statements, pieces), catalogue) ?? notAClaim(findings, statements, catalogue)
  )
}

/** Reads text that is only a title, perhaps with its author. */
export function readTitle(text: string, catalogue: Catalogue): { sure: number[]; unsure: number[] } {
  const post = parsePost(text)
  const mentions = findMentions(post, catalogue, true)
  const longest = mentions.toSorted((a, b) => b.end - b.start - (a.end - a.start))[0]
  const tried = [mentions, longest ? [longest] : []].find((some) => some.length > 0 && coversPost(post, some))
  if (tried) {
    const entriesOf = (some: Mention[]): number[] =>
      catalogue.withDuplicates(some.flatMap(({ entries }) => entries))
    return {
      sure: entriesOf(tried.filter(({ doubt }) => !doubt)),
      unsure: entriesOf(tried.filter(({ doubt }) => doubt)),
    }
  }
  const reading = readClaim(text, catalogue)
  if (reading.kind === 'claim') return { sure: reading.sure, unsure: reading.unsure }
  return { sure: [], unsure: booksByAuthor(piecesOf(post, []), catalogue) }
}

/** Whether nothing but courtesies, and the "and" of a list, stand beside these titles. */
function coversPost(post: Post, mentions: Mention[]): boolean {
  const pieces = piecesOf(post, mentions)
  const isSlight = (piece: Piece, i: number): boolean =>
    oneOf(piece.role, 'mention', 'interjection', 'book') ||
    (piece.words.length === 0 && piece.role !== 'planned') ||
    PATTERNS.beforeTitle.test(piece.text) ||
    (piece.role === 'and' && pieces[i + 1]?.role === 'mention')
  return (
    pieces.every(isSlight) &&
    pieces.every(
      (piece, i) =>
        !piece.mention ||
        piece.mention === mentions[0] ||
        pieces[i - 1]?.role === 'and' ||
        pieces[i - 1]?.words.length === 0,
    )
  )
}

function claimOf(findings: Finding[], catalogue: Catalogue): ClaimReading | undefined {
  const saying = (says: Stance['says']): Finding[] => findings.filter(({ stance }) => stance.says === says)
  const sure = entriesOf(saying('yes'), catalogue)
  const unsure = entriesOf(saying('maybe'), catalogue).filter((entry) => !sure.includes(entry))
  if (sure.length + unsure.length === 0) return undefined
  const cue = saying('yes')[0]?.cue
  const sentences = [
    cue && `The post says "${cue.text}" of ${titlesOf(sure, catalogue)}.`,
    unsure.length > 0 &&
      `The post may mean ${titlesOf(unsure, catalogue, 'or')}, but ${saying('maybe')[0]?.stance.why}.`,
  ]
  return { kind: 'claim', sure, unsure, why: sentences.filter(Boolean).join(' ') }
}

function readUnlisted({ object }: Statement, catalogue: Catalogue): ClaimReading | undefined {
  const unsure = booksByAuthor(object, catalogue)
  if (unsure.length > 0)
    return { kind: 'claim', sure: [], unsure, why: 'The post names an author, but no title.' }
  if (!has(object, roles('name')) && !has(object, roles('unknown'))) return undefined
  if (is(object.at(-1), WORD.one) || object.at(-1)?.role === 'book')
    return { kind: 'unnamed', why: 'The post describes a book, but gives no title.' }
  return UNLISTED
}

/** Whether unknown words stand where a title would: "Emma by Jane Austen", "started Emma", "Emma: done". */
function namesSomeBook(pieces: readonly Piece[]): boolean {
  return pieces.some((piece, i) => {
    if (piece.role !== 'name' && piece.role !== 'unknown') return false
    const [previous, next, second] = [pieces[i - 1], pieces[i + 1], pieces[i + 2]]
    const isSubject =
      next?.role === 'auxiliary' ||
      next?.role === 'tick' ||
      next?.role === 'done' ||
      (next?.words.length === 0 &&
        oneOf(second?.role, 'done', 'finished', 'tick') &&
        (next.role === 'colon' || piece.role === 'name'))
    const isObject =
      oneOf(previous?.role, 'begun', 'opinion', 'request', 'tick', 'by') ||
      (previous?.role === 'line' &&
        piece.words[0]?.raw !== piece.words[0]?.text &&
        (next?.role === 'name' || next?.role === 'line'))
    return (
      (isSubject && (piece.role === 'name' || previous?.role !== 'determiner')) ||
      isObject ||
      next?.role === 'by'
    )
  })
}

/** "the Le Guin one", "the new book by Ishiguro" */
function booksByAuthor(pieces: readonly Piece[], catalogue: Catalogue): number[] {
  const words = pieces.filter((piece) => OTHER_NOUNS.has(piece.role)).flatMap((piece) => piece.words)
  const names = namesIn(words)
    .filter((name) => !WORD.the.test(name))
    .map((name, i, all) =>
      i === all.length - 1 && /'s$/.test(words.at(-1)?.raw ?? '') ? name.slice(0, -1) : name,
    )
  const entries = titleIndexOf(catalogue)
    .surnames.get(names.at(-1) ?? '')
    .slice(0, 50)
  return catalogue.withDuplicates(
    entries.filter((entry) => isAmong(names, catalogue.known[entry]?.people ?? [])),
  )
}

function isUnnamedClaim({ cue, object }: Statement, pieces: readonly Piece[]): boolean {
  const at = pieces.indexOf(cue)
  if (pieces[at + object.length + 1]?.role === 'question-mark' && cue.role !== 'request') return false
  if (
    has(pieces, roles('retraction', 'medium')) ||
    oneOf(pieces[at - 1]?.role, 'chore', 'derivative', 'part')
  )
    return false
  return (
    oneOf(cue.role, 'finished', 'done', 'request') ||
    has(object, roles('it', 'book')) ||
    !has(pieces, OTHER_NOUNS)
  )
}

function notAClaim(findings: Finding[], statements: Statement[], catalogue: Catalogue): ClaimReading {
  const firm = findings.filter(({ mention }) => !mention.faint)
  const books = entriesOf(firm, catalogue)
  const reason = firm[0]?.stance.why ?? statements.find(({ stance }) => stance.says === 'no')?.stance.why
  const why =
    books.length > 0
      ? `The post speaks of ${titlesOf(books, catalogue)}, but ${reason}.`
      : reason
        ? `The post speaks of finishing, but ${reason}.`
        : 'The post does not say that a book is finished.'
  return { kind: 'not-a-claim', books, why }
}

function entriesOf(findings: Finding[], catalogue: Catalogue): number[] {
  return catalogue.withDuplicates(findings.flatMap(({ mention }) => mention.entries))
}

function titlesOf(entries: number[], catalogue: Catalogue, link = 'and'): string {
  const titles = new Set(entries.map((entry) => `"${catalogue.books[catalogue.groupOf(entry)]?.title}"`))
  return [...titles].join(` ${link} `)
}
