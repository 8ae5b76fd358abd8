import type { Db } from '../../adapters/store/database.ts'
import * as stamps from '../../adapters/store/stamps.ts'
import { stands } from '../../core/stamps/stamp.ts'
import type { Entry, ServedList, ServedLists } from '../lists/served-lists.ts'

export interface Progress {
  list: ServedList
  done: Entry[]
  left: Entry[]
}

export function progressOn(
  { db, lists }: { db: Db; lists: ServedLists },
  reader: string,
  list: ServedList,
): Progress {
  const held = stamps.ofReader(db, reader).filter(stands)
  const stamped = new Set(held.map((stamp) => lists.entry(stamp.entryId)))
  return {
    list,
    done: list.entries.filter((entry) => stamped.has(entry)),
    left: list.entries.filter((entry) => !stamped.has(entry)),
  }
}
