import { isDeepStrictEqual } from 'node:util'
import { asRead, type ReadingList, readList, withShapeRestored } from '../../core/challenges/list.ts'
import { editListRecord, type ListChanges } from '../../core/challenges/list-record.ts'
import { type Fields, isFields } from '../../core/json.ts'
import { UserError } from '../../core/user-error.ts'
import type { Local, Uses } from '../context.ts'
import { type EditEffects, effectsOfEdit } from './edit-effects.ts'

/** A list as its own server has it now. */
export interface CurrentList {
  uri: string
  cid: string
  record: Fields
  /** With its shape put back, if another app has damaged that. Any edit, or none, then mends it. */
  restored: Fields | undefined
}

export interface EditPlan {
  record: Fields
  after: ReadingList
  changesNothing: boolean
  /** Absent if the list could not be read as it was. */
  comparison?: { before: ReadingList; effects: EditEffects }
}

export async function currentList(ctx: Uses<'lists' | 'repos'>, uri: string): Promise<CurrentList> {
  const found = await ctx.repos.get(uri)
  if (!found || !isFields(found.value)) throw new UserError(`The list ${uri} has been deleted.`)
  const restored = withShapeRestored(uri, found.value, ctx.lists.get(uri)?.lastShape)
  return { uri, cid: found.cid, record: found.value, restored }
}

/** What these changes would come to. Nothing is written: `replaceList` does that. */
export function planEdit(ctx: Local, current: CurrentList, changes: ListChanges): EditPlan {
  const { timeZone } = ctx.settings
  const record = editListRecord(current.restored ?? current.record, changes)
  const [before, after] = [
    readList(current.uri, current.record, timeZone),
    asRead(record, timeZone, current.uri),
  ]
  return {
    record,
    after,
    changesNothing: isDeepStrictEqual(record, current.record),
    comparison: 'problem' in before ? undefined : { before, effects: effectsOfEdit(ctx, after, record) },
  }
}
