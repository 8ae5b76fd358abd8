import type { ShelfBook } from '../books/apps/shelf-book.ts'
import type { Approval } from '../challenges/policy.ts'
import type { Slot } from '../challenges/slot.ts'
import type { Claim, Doubt, Lack } from './claim.ts'

/** A record that may be of the slot's book. */
export interface Evidence {
  book: ShelfBook
  /** What about it does not quite fit. */
  misfit?: 'author' | 'title'
  /** When the stream or the bot first saw it finished. */
  seenAt: number
}

export interface Case {
  claim: Pick<Claim, 'claimedAt' | 'approvedBy' | 'reasons' | 'book'>
  due: number
  earliest: number | undefined
  approval: Approval
  /** A librarian has rejected or revoked this reader's claim to this slot before. */
  overruled: boolean
  evidence: Evidence[]
}

export type Outcome =
  | { kind: 'stamp'; book: ShelfBook }
  | { kind: 'queue'; book: ShelfBook; doubts: Doubt[] }
  | { kind: 'wait'; book: ShelfBook | null; lack: Lack }
  | { kind: 'late'; book: ShelfBook; dated: number }

/** What earns a stamp. Of several records, the one most in the reader's favour decides. */
export function judge(matter: Case): Outcome {
  const outcomes = matter.evidence.map((evidence) => judgeRecord(matter, evidence))
  return outcomes.sort((a, b) => rank(a) - rank(b))[0] ?? { kind: 'wait', book: null, lack: 'no-record' }
}

/** What the records and their dates earn by themselves, leaving aside the claim and any librarian. */
export function judgeRecords(evidence: Evidence[], due: number, earliest?: number): Outcome {
  const claim = { claimedAt: 0, approvedBy: null, reasons: [], book: null }
  return judge({ claim, evidence, due, earliest, approval: 'auto', overruled: false })
}

function rank(outcome: Outcome): number {
  if (outcome.kind === 'queue') return outcome.doubts.length + (mayBeAnotherBook(outcome.doubts) ? 5 : 0)
  return { stamp: 0, late: 20, wait: 30 }[outcome.kind]
}

function judgeRecord(matter: Case, evidence: Evidence): Outcome {
  const { due, earliest = -Infinity } = matter
  const { book } = evidence
  if (book.finishes.length === 0) return { kind: 'wait', book, lack: 'unfinished' }
  if (book.createdAt !== null && book.createdAt >= due) return { kind: 'late', book, dated: book.createdAt }
  const dates = book.finishes.map((finish) => finish ?? book.createdAt)
  if (!dates.some((date) => date === null || (date >= earliest && date < due))) {
    const late = dates.filter((date): date is number => date !== null && date >= due)
    return late.length > 0
      ? { kind: 'late', book, dated: Math.min(...late) }
      : { kind: 'wait', book, lack: 'too-early' }
  }
  const doubts = doubtsAbout(matter, evidence)
  return doubts.length === 0 || approves(matter.claim, book, doubts)
    ? { kind: 'stamp', book }
    : { kind: 'queue', book, doubts }
}

function doubtsAbout({ claim, due, approval, overruled }: Case, { book, misfit, seenAt }: Evidence): Doubt[] {
  const applies: Record<Doubt, boolean> = {
    manual: approval === 'manual',
    author: misfit === 'author',
    title: misfit === 'title',
    unseen: Math.min(claim.claimedAt, seenAt) >= due,
    undated: book.createdAt === null,
    overruled,
    refused: claim.reasons.includes('refused'),
  }
  return (Object.keys(applies) as Doubt[]).filter((doubt) => applies[doubt])
}

function approves(claim: Case['claim'], book: ShelfBook, doubts: Doubt[]): boolean {
  return claim.approvedBy !== null && !hasUnshownMisfit(claim, book, doubts)
}

export function mayBeAnotherBook(reasons: Claim['reasons']): boolean {
  return reasons.includes('author') || reasons.includes('title')
}

/** An approval covers another author or title only if that is what the librarian was shown. */
export function hasUnshownMisfit(claim: Case['claim'], book: ShelfBook, doubts: Doubt[]): boolean {
  const shown =
    mayBeAnotherBook(claim.reasons) && claim.book?.title === book.title && claim.book.authors === book.authors
  return mayBeAnotherBook(doubts) && !shown
}

/** Where a claim stands after a look at the shelf. */
export interface Settled {
  claim: Claim
  /** Absent when the slot is no longer served. */
  slot?: Slot
  outcome?: Outcome
  /** Nobody has been told this yet. */
  isNews: boolean
}
