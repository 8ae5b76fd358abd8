import { expect, test } from 'vitest'
import { type ClaimEvent, transition } from '../../../src/core/claims/transition.ts'
import { claimWith } from './claim.ts'

const NOW = 50
const KINDS =
  `posted post-deleted withdrawn checked record-lacking record-doubted record-late record-retracted no-signer stamped
  approved rejected revoked stamp-recalled stamp-refused closed list-unreadable slot-replaced slot-restored`.split(
    /\s+/,
  )

/** By event, for those that change the state. */
function exitsFrom(state) {
  const moves = KINDS.map((kind) => [
    kind,
    transition(claimWith({ state }), { kind } as ClaimEvent, NOW)?.state,
  ])
  return Object.fromEntries(moves.filter(([, to]) => to && to !== state))
}

test.each(['late', 'rejected', 'revoked', 'withdrawn'])('nothing moves a claim that is %s', (state) => {
  expect(exitsFrom(state)).toEqual({})
})

test('a closed claim comes back only with its slot', () => {
  expect(exitsFrom('closed')).toEqual({ 'slot-restored': 'waiting' })
})

test('a stamp is undone only by a revocation, or by never being written', () => {
  expect(exitsFrom('stamped')).toEqual({
    revoked: 'revoked',
    'stamp-recalled': 'checking',
    'stamp-refused': 'checking',
  })
})

test('an approval does not stamp, and does not restart the wait', () => {
  const approved = transition(claimWith({}), { kind: 'approved', approvedBy: 'did:plc:lib' }, NOW)
  expect(approved).toEqual(claimWith({ approvedBy: 'did:plc:lib' }))
  expect(transition(approved!, { kind: 'rejected' }, NOW)).toMatchObject({
    state: 'rejected',
    changedAt: NOW,
  })
})

test.each([
  ['queued', { kind: 'record-doubted', book: null, reasons: ['author'] }],
  ['waiting', { kind: 'slot-replaced', slotId: 2 }],
  ['stamped', { kind: 'stamp-refused' }],
] as const)('an approval of a %s claim ends with %j', (state, event) => {
  const approved = claimWith({ state, approvedBy: 'did:plc:lib' })
  expect(transition(approved, event as ClaimEvent, NOW)).toMatchObject({ approvedBy: null })
})

test('a list that cannot be read keeps a claim in the queue', () => {
  expect(transition(claimWith({}), { kind: 'list-unreadable' }, NOW)).toBeUndefined()
})
