import { digest } from '../digest.ts'
import type { Claim } from './claim.ts'
import { mayBeAnotherBook } from './judge.ts'

/** A claim as it was put before a librarian. A decision is made on this, since the reader can edit their record. */
export interface Shown {
  claimId: number
  evidence: string
}

const BRIEF = 'brief '

/** The desk shows the book record itself. */
export function shownInFull({ id, book }: Claim): Shown {
  return { claimId: id, evidence: digest(JSON.stringify([book?.title, book?.authors])) }
}

/** A post or a queue speaks of the record only where it may be of another book. */
export function shownInBrief(claim: Claim): Shown {
  const record = mayBeAnotherBook(claim.reasons) ? shownInFull(claim).evidence : ''
  return { claimId: claim.id, evidence: BRIEF + record }
}

/** Whether somebody who was shown this has seen what they would now be approving. */
export function covers({ evidence }: Shown, claim: Claim): boolean {
  if (claim.state !== 'queued') return true
  if (!evidence.startsWith(BRIEF)) return evidence === shownInFull(claim).evidence
  return !mayBeAnotherBook(claim.reasons) || evidence === shownInBrief(claim).evidence
}
