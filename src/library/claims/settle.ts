import * as claims from '../../adapters/store/claims.ts'
import * as decisions from '../../adapters/store/decisions.ts'
import * as lists from '../../adapters/store/lists.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import * as state from '../../adapters/store/state.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { hasUnshownMisfit, type Outcome } from '../../core/claims/judge.ts'
import type { Context } from '../context.ts'
import type { Entry } from '../lists/served-lists.ts'
import { heldStamp, issueStamp } from '../stamps/issue.ts'
import { signerFor } from '../stamps/signer.ts'
import { weigh } from './weigh.ts'

/** Where a claim stands after a look at the shelf. */
export interface Settled {
  claim: Claim
  /** Absent when the entry is no longer served. */
  entry?: Entry
  outcome?: Outcome
  /** Nobody has been told this yet. */
  isNews: boolean
}

/** Moves an open claim to where the facts put it, and issues its stamp if it has earned one. */
export function settle(ctx: Context, claim: Claim, shelf: ShelfBook[]): Settled {
  const { db } = ctx
  const now = ctx.now()
  const move = (changes: Partial<Claim>): Claim =>
    claims.update(db, claim, { ...changes, checkedAt: now }, now)
  const entry = ctx.lists.entry(claim.entryId)
  if (!entry) {
    // A slip in the settings, or a broken edit of the list, must not cost anyone their claim.
    const list = lists.entry(db, claim.entryId)?.list ?? ''
    const gone = ctx.lists.serves(list) && !ctx.lists.problems.has(list)
    return {
      claim: move({ state: gone ? 'closed' : claim.state === 'checking' ? 'waiting' : claim.state }),
      isNews: false,
    }
  }
  const held = heldStamp(ctx, claim.reader, entry)
  if (held) return { claim: move({ state: 'stamped', stamp: held.uri }), entry, isNews: false }

  // An approval lapses with its librarian's place on the list.
  const approver = entry.list.librarians.find((did) => did === claim.approvedBy) ?? null
  const outcome = weigh(ctx, { ...claim, approvedBy: approver }, entry, shelf)
  const { book } = outcome
  const settled = (changes: Partial<Claim>, isNews: boolean): Settled => ({
    claim: move({ book, ...changes }),
    entry,
    outcome,
    isNews,
  })
  switch (outcome.kind) {
    case 'late':
      return settled({ state: 'late', reasons: [] }, true)
    case 'wait': {
      if (claim.posts.length === 0) return settled({ state: 'withdrawn' }, false)
      // After the due date a record can only be backdated, which an earlier approval does not cover.
      const approvedBy = now < entry.list.due ? approver : null
      const isNews = claim.state === 'checking' || (claim.state === 'queued' && approver !== null)
      return settled({ state: 'waiting', reasons: [outcome.lack], approvedBy }, isNews)
    }
    case 'queue': {
      const newDoubt = hasUnshownMisfit(claim, outcome.book, outcome.doubts)
      return settled(
        { state: 'queued', reasons: outcome.doubts, approvedBy: null },
        claim.state !== 'queued' || claim.approvedBy !== null || newDoubt,
      )
    }
    case 'stamp': {
      // A librarian's own stamp on this very record, which was too vague to tell the entry from.
      const vague = stamps
        .ofReader(db, claim.reader)
        .find(
          (stamp) =>
            stamp.book === outcome.book.uri &&
            stamp.list === entry.list.uri &&
            stamp.entryId === null &&
            entry.list.librarians.includes(stamp.issuer),
        )
      if (vague) {
        stamps.update(db, vague.uri, { entryId: entry.id, valid: 1 })
        return settled({ state: 'stamped', stamp: vague.uri }, false)
      }
      const issuer = signerFor(ctx, entry.list, approver)
      if (!issuer) return settled({ state: 'unsigned' }, state.firstTime(db, `unsigned ${claim.id}`))
      const stamp = issueStamp(ctx, { reader: claim.reader, entry, book: outcome.book, issuer })
      if (approver === null) {
        const ruling = {
          action: 'approve',
          decidedBy: ctx.roles.bot,
          reason: null,
          via: 'auto',
          at: now,
        } as const
        decisions.record(db, { reader: claim.reader, claimId: claim.id, stamp, ...ruling })
      }
      return settled({ state: 'stamped', stamp }, true)
    }
  }
}
