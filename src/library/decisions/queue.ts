import * as claims from '../../adapters/store/claims.ts'
import type { Db } from '../../adapters/store/database.ts'
import type { Claim } from '../../core/claims/claim.ts'
import type { Entry, ServedLists } from '../lists/served-lists.ts'

export interface Queued {
  claim: Claim
  entry: Entry
}

/** The claims that wait for a librarian's word, oldest first. With `librarian`, only on the lists that name them. */
export function queueOf({ db, lists }: { db: Db; lists: ServedLists }, librarian?: string): Queued[] {
  return claims.undecided(db).flatMap((claim) => {
    const entry = lists.entry(claim.entryId)
    return entry && (librarian === undefined || entry.list.librarians.includes(librarian))
      ? [{ claim, entry }]
      : []
  })
}
