import type { Claim } from '../../../src/core/claims/claim.ts'

export const recordOf = (title: string, authors: string) => ({
  uri: 'at://book',
  title,
  authors,
  createdAt: 1,
  finishes: [null],
  lists: [],
})

export const claimWith = (fields: Partial<Claim>): Claim => ({
  id: 1,
  reader: 'did:plc:ada',
  slotId: 1,
  state: 'queued',
  posts: [],
  enteredBy: null,
  reasons: ['manual'],
  book: recordOf('Home', 'Toni Morrison'),
  approvedBy: null,
  stamp: null,
  claimedAt: 1,
  changedAt: 1,
  checkedAt: 1,
  ...fields,
})
