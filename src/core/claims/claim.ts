import type { ShelfBook } from '../books/apps/shelf-book.ts'
import type { Slot } from '../challenges/slot.ts'
import type { ReplyTarget } from '../records/post.ts'

/** What an open claim waits for: the shelf to be read, a book record, a librarian, or a login that can sign. */
export type OpenState = 'checking' | 'waiting' | 'queued' | 'unsigned'
/** `closed` means that its list or slot is gone. */
export type FinalState = 'stamped' | 'late' | 'rejected' | 'revoked' | 'withdrawn' | 'closed'
export type ClaimState = OpenState | FinalState

/**
 * Why a claim goes to a librarian. `author` and `title`: the record may be of another book. `overruled`: one turned it
 * down before. `repeated`: its stamp has been replaced too often today. `refused`: the PDS would not take the stamp.
 * `many`: the reader has had the day's share of picks. `picked` goes with any other on an open shape, where the librarian
 * must be shown the reader's own words.
 */
export const DOUBTS = [
  'manual',
  'author',
  'title',
  'unseen',
  'undated',
  'no-finish-date',
  'overruled',
  'repeated',
  'refused',
  'many',
  'picked',
] as const
export type Doubt = (typeof DOUBTS)[number]

/** What a waiting claim lacks. */
export type Lack = 'no-record' | 'unfinished' | 'too-early' | 'no-prompt'

export interface Claim {
  id: number
  reader: string
  slotId: number
  state: ClaimState
  /** The posts that make it, newest last. None when a book record's `lists` field does. */
  posts: ReplyTarget[]
  /** The librarian who made it at the desk, which takes no post. */
  enteredBy: string | null
  reasons: (Doubt | Lack)[]
  /** The record that it was last judged on. */
  book: ShelfBook | null
  approvedBy: string | null
  stamp: string | null
  /** The id of the prompt that it is for. `#40` where the reader gave a number that no prompt has. */
  prompt: string | null
  /** When the stream or the bot first saw it, which the reader cannot choose. */
  claimedAt: number
  changedAt: number
  checkedAt: number
}

export interface Queued {
  claim: Claim
  slot: Slot
}

export const OPEN_STATES: readonly ClaimState[] = ['checking', 'waiting', 'queued', 'unsigned']

/** Ended with no librarian's word, and so open to being taken up again. */
export const LAPSED_STATES: readonly ClaimState[] = ['withdrawn', 'closed', 'late']

export const OVERRULED_STATES: readonly ClaimState[] = ['rejected', 'revoked']

export function isOpen(claim: Claim): boolean {
  return OPEN_STATES.includes(claim.state)
}

/** Open or stamped. */
export function isLive(claim: Claim): boolean {
  return isOpen(claim) || claim.state === 'stamped'
}

/** Somebody has asked for it. Otherwise it rests on a book record that names the list, and goes with that. */
export function isAskedFor({ posts, enteredBy }: Claim): boolean {
  return posts.length > 0 || enteredBy !== null
}

export function awaitsLibrarian(claim: Claim): boolean {
  return claim.state === 'queued' && claim.approvedBy === null
}

export function needsPrompt({ claim }: { claim: Claim }): boolean {
  return claim.state === 'waiting' && claim.reasons.includes('no-prompt')
}

/** Empty unless it was last put to a librarian. */
export function doubtsOf({ reasons }: Pick<Claim, 'reasons'>): Doubt[] {
  return DOUBTS.filter((doubt) => reasons.includes(doubt))
}

export function isMisfit(reason: Doubt | Lack): boolean {
  return reason === 'author' || reason === 'title'
}

/** Whether a librarian can weigh this only with the words of the reader's record before them. */
export function needsQuoting(reason: Doubt | Lack): boolean {
  return isMisfit(reason) || reason === 'picked'
}

/** Groups what is to be told by the post that it goes under: the one that `asked`, or else each claim's own. */
export function byPostToAnswer<Item extends { claim: Claim }>(
  items: Item[],
  asked?: ReplyTarget,
): [ReplyTarget | undefined, [Item, ...Item[]]][] {
  const postOf = ({ claim }: Item): ReplyTarget | undefined => asked ?? claim.posts.at(-1)
  const groups = [...Map.groupBy(items, (item) => postOf(item)?.uri).values()] as [Item, ...Item[]][]
  return groups.map((group) => [postOf(group[0]), group])
}
