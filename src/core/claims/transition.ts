import { type Claim, type ClaimState, OPEN_STATES as OPEN } from './claim.ts'

type Event<Kind, Facts extends keyof Claim = never> = { kind: Kind } & Pick<Claim, Facts>

/** All that can happen to a claim, each with the facts that it brings. */
export type ClaimEvent =
  | Event<'posted', 'posts' | 'claimedAt'>
  | Event<'post-deleted', 'posts'>
  | Event<'checked', 'checkedAt'>
  | Event<'record-lacking', 'book' | 'reasons' | 'approvedBy'>
  | Event<'record-doubted', 'book' | 'reasons'>
  | Event<'record-late' | 'no-signer' | 'record-retracted', 'book'>
  | Event<'stamped', 'book' | 'stamp'>
  | Event<'approved', 'approvedBy'>
  | Event<'revoked', 'stamp'>
  | Event<'slot-replaced', 'slotId'>
  | Event<'rejected' | 'withdrawn' | 'closed' | 'stamp-recalled' | 'stamp-refused'>
  | Event<'list-unreadable' | 'slot-restored'>

interface Row {
  from: readonly ClaimState[] | 'any'
  /** Absent where the state stays as it is. */
  to?: ClaimState
  sets?: Partial<Claim>
}

// prettier-ignore
const TABLE: Record<ClaimEvent['kind'], Row> = {
  // The reader
  'posted':           { from: [...OPEN, 'stamped'] },
  'post-deleted':     { from: 'any' },
  'withdrawn':        { from: OPEN,                 to: 'withdrawn' },
  // A look at their shelf
  'checked':          { from: OPEN },
  'record-lacking':   { from: OPEN,                 to: 'waiting' },
  'record-doubted':   { from: OPEN,                 to: 'queued',    sets: { approvedBy: null } },
  'record-late':      { from: OPEN,                 to: 'late',      sets: { reasons: [] } },
  'record-retracted': { from: OPEN,                 to: 'withdrawn' },
  'no-signer':        { from: OPEN,                 to: 'unsigned' },
  'stamped':          { from: OPEN,                 to: 'stamped' },
  // A librarian. An approval is followed by a look at the shelf, and only that stamps.
  'approved':         { from: OPEN },
  'rejected':         { from: OPEN,                 to: 'rejected' },
  'revoked':          { from: [...OPEN, 'stamped'], to: 'revoked' },
  // The outbox. A refused stamp goes to a librarian, or the bot would try it for ever.
  'stamp-recalled':   { from: ['stamped'],          to: 'checking',  sets: { stamp: null } },
  'stamp-refused':    { from: ['stamped'],          to: 'checking',  sets: { stamp: null, approvedBy: null, reasons: ['refused'] } },
  // The list. An approval was for the slot as it stood, and does not move with it.
  'closed':           { from: OPEN,                 to: 'closed' },
  'list-unreadable':  { from: ['checking'],         to: 'waiting' },
  'slot-replaced':    { from: OPEN,                                  sets: { approvedBy: null } },
  'slot-restored':    { from: ['closed'],           to: 'waiting' },
}

/** The claim after the event. Undefined if the event has no bearing on a claim in this state. */
export function transition(claim: Claim, { kind, ...facts }: ClaimEvent, now: number): Claim | undefined {
  const { from, to = claim.state, sets } = TABLE[kind]
  if (from !== 'any' && !from.includes(claim.state)) return undefined
  return { ...claim, ...facts, ...sets, state: to, changedAt: to === claim.state ? claim.changedAt : now }
}
