import { LIST_COLLECTIONS, STAMP_COLLECTIONS } from '../../core/challenges/list.ts'

/** Says who somebody is, and allows nothing. */
export const IDENTITY = 'atproto'

/** The outbox writes with `putRecord`, which needs update as well as create; revoking needs delete. */
export const STAMPS = STAMP_COLLECTIONS.map((collection) => `repo:${collection}`)

export const LISTS = LIST_COLLECTIONS.map((collection) => `repo:${collection}?action=create&action=update`)

export function addBook(namespace: string): string {
  return `repo:${namespace}.book?action=create`
}

/** A client declares all that it may ever ask for. Each sign-in asks for a part. */
export const ALL_SCOPES = [
  IDENTITY,
  ...STAMPS,
  ...LISTS,
  addBook('biblio.bond'),
  addBook('bond.biblio'),
].join(' ')
