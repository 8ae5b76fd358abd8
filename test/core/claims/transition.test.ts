import { expect, test } from 'vitest'
import { type ClaimEvent, transition } from '../../../src/core/claims/transition.ts'
import { claimWith } from './claim.ts'

const NOW = 50
const KINDS =
  `posted post-deleted withdrawn checked record-lacking record-doubted record-late claimed-again no-signer stamped
  approved rejected revoked stamp-recalled stamp-refused closed list-unreadable twin-remains restored`.split(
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

test.each(['rejected', 'revoked'])('nothing moves a claim that is %s', (state) => {
  expect(exitsFrom(state)).toEqual({})
})

test.each(['closed', 'late', 'withdrawn'])('a claim that is %s is restored to where it stood', (state) => {
  expect(Object.keys(exitsFrom(state))).toEqual(['claimed-again', 'restored'])
  const restored = (reasons) => transition(claimWith({ state, reasons }), { kind: 'restored' }, NOW)?.state
  expect([['manual'], ['no-record'], []].map(restored)).toEqual(['queued', 'waiting', 'checking'])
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
  ['withdrawn', { kind: 'claimed-again', claimedAt: NOW }],
  ['stamped', { kind: 'stamp-refused' }],
] as const)('an approval of a %s claim ends with %j', (state, event) => {
  const approved = claimWith({ state, approvedBy: 'did:plc:lib' })
  expect(transition(approved, event as ClaimEvent, NOW)).toMatchObject({ approvedBy: null })
})

test('a list that cannot be read keeps a claim in the queue', () => {
  expect(transition(claimWith({}), { kind: 'list-unreadable' }, NOW)).toBeUndefined()
})
