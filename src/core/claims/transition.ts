import {
  type Claim,
  type ClaimState,
  doubtsOf,
  LAPSED_STATES as LAPSED,
  OPEN_STATES as OPEN,
  OVERRULED_STATES as OVERRULED,
} from './claim.ts'

type Event<Kind, Facts extends keyof Claim = never> = { kind: Kind } & Pick<Claim, Facts>

/** All that can happen to a claim, each with the facts that it brings. */
export type ClaimEvent =
  | Event<'posted', 'posts' | 'claimedAt'>
  | Event<'post-deleted', 'posts'>
  | Event<'placed', 'prompt'>
  | Event<'checked', 'checkedAt'>
  | Event<'record-lacking' | 'record-doubted', 'book' | 'reasons'>
  | Event<'record-late' | 'no-signer', 'book'>
  | Event<'stamped', 'book' | 'stamp'>
  | Event<'entered', 'enteredBy'>
  | Event<'approved', 'approvedBy'>
  | Event<'revoked' | 'twin-remains', 'stamp'>
  | Event<'claimed-again', 'claimedAt'>
  | Event<'rejected' | 'withdrawn' | 'closed' | 'stamp-recalled' | 'stamp-refused'>
  | Event<'list-unreadable' | 'restored' | 'given-back' | 'reconsidered'>

interface Row {
  from: readonly ClaimState[] | 'any'
  /** Absent where the state stays as it is. */
  to?: ClaimState | ((claim: Claim) => ClaimState)
  sets?: Partial<Claim>
}

/** A claim that lapsed keeps its reasons, which tell where it stood. */
function formerState(claim: Claim): ClaimState {
  return doubtsOf(claim).length > 0 ? 'queued' : claim.reasons.length > 0 ? 'waiting' : 'checking'
}

// prettier-ignore
const TABLE: Record<ClaimEvent['kind'], Row> = {
  // The reader
  'posted':           { from: [...OPEN, 'stamped'] },
  'placed':           { from: [...OPEN, 'stamped'] },
  'post-deleted':     { from: 'any' },
  'withdrawn':        { from: OPEN,                 to: 'withdrawn' },
  'given-back':       { from: ['stamped'],          to: 'withdrawn', sets: { stamp: null, reasons: [], approvedBy: null } },
  'claimed-again':    { from: LAPSED,               to: 'checking',  sets: { posts: [], enteredBy: null, reasons: [], book: null, approvedBy: null, prompt: null } },
  // A look at their shelf
  'checked':          { from: OPEN },
  'record-lacking':   { from: OPEN,                 to: 'waiting' },
  'record-doubted':   { from: OPEN,                 to: 'queued',    sets: { approvedBy: null } },
  'record-late':      { from: OPEN,                 to: 'late' },
  'no-signer':        { from: OPEN,                 to: 'unsigned' },
  'stamped':          { from: OPEN,                 to: 'stamped' },
  // A librarian. An approval is followed by a look at the shelf, and only that stamps.
  'entered':          { from: OPEN },
  'approved':         { from: OPEN },
  'rejected':         { from: OPEN,                 to: 'rejected' },
  'revoked':          { from: [...OPEN, 'stamped'], to: 'revoked' },
  'reconsidered':     { from: OVERRULED,            to: formerState, sets: { stamp: null, approvedBy: null } },
  'twin-remains':     { from: ['stamped'] },
  // The outbox. A refused stamp goes to a librarian, or the bot would try it for ever.
  'stamp-recalled':   { from: ['stamped'],          to: 'checking',  sets: { stamp: null } },
  'stamp-refused':    { from: ['stamped'],          to: 'checking',  sets: { stamp: null, approvedBy: null, reasons: ['refused'] } },
  // The list
  'closed':           { from: OPEN,                 to: 'closed' },
  'list-unreadable':  { from: ['checking'],         to: 'waiting' },
  // An edit, of the list or of the post, is taken back.
  'restored':         { from: LAPSED,               to: formerState },
}

/** The claim after the event. Undefined if the event has no bearing on a claim in this state. */
export function transition(claim: Claim, { kind, ...facts }: ClaimEvent, now: number): Claim | undefined {
  const { from, to: next = claim.state, sets } = TABLE[kind]
  if (from !== 'any' && !from.includes(claim.state)) return undefined
  const to = typeof next === 'string' ? next : next(claim)
  return { ...claim, ...facts, ...sets, state: to, changedAt: to === claim.state ? claim.changedAt : now }
}
