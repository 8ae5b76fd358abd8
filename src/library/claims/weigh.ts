import * as claims from '../../adapters/store/claims.ts'
import * as sightings from '../../adapters/store/sightings.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { compareBooks } from '../../core/books/same-book.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { type Evidence, judge, type Outcome } from '../../core/claims/judge.ts'
import { stands } from '../../core/stamps/stamp.ts'
import type { Context } from '../context.ts'
import type { Entry } from '../lists/served-lists.ts'

/** Puts the shelf and what the database knows before the judge. */
export function weigh(ctx: Context, claim: Claim, entry: Entry, shelf: ShelfBook[]): Outcome {
  const { db, lists } = ctx
  const { list } = entry
  // A vague record can fit two entries, and earns only one of them.
  const spent = stamps.ofReader(db, claim.reader).filter((stamp) => stamp.list === list.uri && stands(stamp))
  const evidence = shelf.flatMap((book): Evidence[] => {
    const { verdict, books } = lists.catalogue.matchRecord(book)
    if (!lists.entriesAt(books).includes(entry) || spent.some((stamp) => stamp.book === book.uri)) return []
    if (claim.posts.length === 0 && !book.lists.includes(list.uri)) return []
    return [
      {
        book,
        misfit: verdict === 'match' ? undefined : misfitOf(book, entry),
        seenAt: sightings.firstSeen(db, claim.reader, book) ?? ctx.now(),
      },
    ]
  })
  const lastRuling = claims
    .history(db, claim.reader, entry.id)
    .findLast(({ state }) => state === 'stamped' || state === 'rejected' || state === 'revoked')
  const overruled = lastRuling !== undefined && lastRuling.state !== 'stamped'
  return judge({
    claim,
    evidence,
    overruled,
    due: list.due,
    earliest: list.policy.earliest,
    approval: list.policy.approval,
  })
}

function misfitOf(book: ShelfBook, entry: Entry): Evidence['misfit'] {
  return compareBooks(book, entry).endsWith('-author') ? 'author' : 'title'
}
