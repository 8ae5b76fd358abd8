import { claims } from '../../adapters/store/index.ts'
import type { Book } from '../../core/books/book.ts'
import { Catalogue } from '../../core/books/catalogue.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { readTitle } from '../../core/language/claims/read-claim.ts'
import { bookLine, quoted } from '../../core/plain-text.ts'
import { addressOf, POSTS, uriOf } from '../../core/records/uri.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../../library/context.ts'
import { queueOf } from '../../library/decisions/queue.ts'
import { didOfAccount } from '../accounts.ts'
import { chooseLists } from '../choose-list.ts'
import { libraryLanguages } from '../languages.ts'

const NUMBERS = /^(#?\d+(-\d+)?\.?[,\s]*)+$/
const ACCOUNT = /^(@\S+|did:\S+|[\w-]+(\.[\w-]+)+|https:\/\/bsky\.app\/profile\/[^/]+\/?)$/
const POST_LINK = /^https:\/\/bsky\.app\/profile\/([^/]+)\/post\/([^/?#]+)/

/** What a decision is about, as it was typed. */
export type Target =
  | { kind: 'all' }
  | { kind: 'numbers'; ranges: [number, number][] }
  | { kind: 'records'; uris: string[] }
  | { kind: 'reader'; name: string; title: string }

/** One word may be left over at the end, which is a reason. Any more could be numbers that were meant as part of it. */
export function readTarget(words: string[], how: string): { target: Target; reason?: string } {
  const [first = ''] = words
  const leading = (test: (word: string) => boolean): string[] => {
    const end = words.findIndex((word) => !test(word))
    return end < 0 ? words : words.slice(0, end)
  }
  const withReason = (target: Target, used: number): { target: Target; reason?: string } => {
    if (words.length > used + 1)
      throw new UserError(
        `${quoted(words.slice(used).join(' '))} was not understood. Give a reason as --reason "TEXT".`,
      )
    return { target, reason: words[used] }
  }
  if (first.toLowerCase() === 'all') return withReason({ kind: 'all' }, 1)
  const numbers = leading((word) => NUMBERS.test(word))
  if (numbers.length > 0) {
    const ranges = [...numbers.join(' ').matchAll(/(\d+)(?:-(\d+))?/g)].map(
      ([, from, to = from]): [number, number] => [Number(from), Number(to)],
    )
    return withReason({ kind: 'numbers', ranges }, numbers.length)
  }
  const uris = leading((word) => word.startsWith('at://') || POST_LINK.test(word))
  if (uris.length > 0) return withReason({ kind: 'records', uris }, uris.length)
  if (ACCOUNT.test(first)) return { target: { kind: 'reader', name: first, title: words.slice(1).join(' ') } }
  throw new UserError(words.length > 0 ? `${quoted(words.join(' '))} was not understood. ${how}` : how)
}

/** A record's address under its owner's DID. */
export async function recordUri(ctx: Uses<'db' | 'identities'>, given: string): Promise<string> {
  const [, repo, rkey = ''] = POST_LINK.exec(given) ?? []
  const address = repo ? { repo, collection: POSTS, rkey } : addressOf(given)
  return uriOf({ ...address, repo: await didOfAccount(ctx, 'The account', address.repo) })
}

export function claimNumbered(ctx: Uses<'db'>, number: number): Claim {
  const claim = claims.get(ctx.db, number)
  if (claim) return claim
  throw new UserError(
    `There is no claim ${number}, so nothing was changed. "biblio-bot queue" shows the numbers.`,
  )
}

/** Those of a reader's `things` that are for the book named. With no title they must all be for one book. */
export function forBook<Thing>(
  things: { thing: Thing; book: Book }[],
  { name, title }: { name: string; title: string },
  what: string,
): Thing[] {
  if (things.length === 0) throw new UserError(`${name} has no ${what}.`)
  const catalogue = new Catalogue(things.map(({ book }) => book))
  const fitting = title
    ? readTitle(title, { catalogue, languages: libraryLanguages() }).sure
    : [...things.keys()]
  if (fitting.length > 0 && catalogue.areOneBook(fitting)) return fitting.map((index) => things[index]!.thing)
  const complaint = title && fitting.length === 0 ? `${name} has no ${what} for ${quoted(title)}. ` : ''
  const choices = [...new Set(things.map(({ book }) => `  ${bookLine(book)}`))]
  throw new UserError([`${complaint}After the reader, name one of these books:`, ...choices].join('\n'))
}

export async function claimsMeant(
  ctx: Uses<'db' | 'lists' | 'identities'>,
  target: Target,
  listName?: string,
): Promise<Claim[]> {
  const lists = chooseLists(ctx.lists.all(), listName)
  const queue = queueOf(ctx).filter(({ slot }) => lists.includes(slot.list))
  const waiting = queue.map(({ claim }) => claim)
  switch (target.kind) {
    case 'all':
      return waiting
    case 'numbers':
      return target.ranges.flatMap(([from, to]) => {
        const found =
          from === to ? [claimNumbered(ctx, from)] : waiting.filter(({ id }) => id >= from && id <= to)
        if (found.length === 0) throw new UserError(`No waiting claim has a number from ${from} to ${to}.`)
        return found
      })
    case 'records': {
      const uris = await Promise.all(target.uris.map((uri) => recordUri(ctx, uri)))
      return uris.flatMap((uri) => {
        const found = [...claims.linkedTo(ctx.db, uri), ...waiting.filter(({ book }) => book?.uri === uri)]
        if (found.length === 0) throw new UserError(`No claim was made by ${quoted(uri)}.`)
        return found
      })
    }
    case 'reader': {
      const reader = await didOfAccount(ctx, 'The reader', target.name)
      const theirs = queue.filter(({ claim }) => claim.reader === reader)
      return forBook(
        theirs.map(({ claim, slot }) => ({ thing: claim, book: slot.book })),
        target,
        'waiting claim',
      )
    }
  }
}
