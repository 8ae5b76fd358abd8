import type { ShelfBook } from '../books/apps/shelf-book.ts'
import type { Approval } from '../settings/settings.ts'
import type { Claim, Doubt, Lack } from './claim.ts'

/** A record whose title fits the entry. */
export interface Evidence {
  book: ShelfBook
  authorFits: boolean
  /** When the stream or the bot first saw it finished. */
  seenAt: number
}

export interface Case {
  claim: Pick<Claim, 'claimedAt' | 'approvedBy' | 'reasons' | 'book'>
  due: number
  earliest: number | undefined
  approval: Approval
  /** A librarian has rejected or revoked this reader's claim to this entry before. */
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

function rank(outcome: Outcome): number {
  if (outcome.kind === 'queue') return outcome.doubts.length + (outcome.doubts.includes('author') ? 5 : 0)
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

function doubtsAbout(
  { claim, due, approval, overruled }: Case,
  { book, authorFits, seenAt }: Evidence,
): Doubt[] {
  const applies: Record<Doubt, boolean> = {
    manual: approval === 'manual',
    author: !authorFits,
    unseen: Math.min(claim.claimedAt, seenAt) >= due,
    undated: book.createdAt === null,
    overruled,
    refused: claim.reasons.includes('refused'),
  }
  return (Object.keys(applies) as Doubt[]).filter((doubt) => applies[doubt])
}

/** An approval covers another author only if that is what the librarian was shown. */
function approves(claim: Case['claim'], book: ShelfBook, doubts: Doubt[]): boolean {
  if (claim.approvedBy === null) return false
  return !doubts.includes('author') || (claim.reasons.includes('author') && sameWords(claim.book, book))
}

export function sameWords(shown: ShelfBook | null, book: ShelfBook): boolean {
  return shown?.title === book.title && shown.authors === book.authors
}
