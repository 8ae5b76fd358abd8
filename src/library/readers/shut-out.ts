import { claims, marks, people } from '../../adapters/store/index.ts'
import { unannounce } from '../bonds/unannounce.ts'
import type { Uses } from '../context.ts'
import { recheckAll } from '../schedule.ts'

/** Kept as a digest, so that it outlasts the erasing of everything else about the account. */
const keyOf = (did: string): string => `shut out ${did}`

/** Its posts and records are ignored, its claims leave the queue, and it is named nowhere. Its stamps stand. */
export function isShutOut(ctx: Uses<'db'>, did: string): boolean {
  return marks.happened(ctx.db, keyOf(did))
}

/** False if it was already. */
export function shutOut(ctx: Uses<'db' | 'now'>, did: string): boolean {
  unannounce(ctx, did)
  return marks.firstTime(ctx.db, keyOf(did))
}

/** Its claims go on where they stood. False if it was not shut out. */
export function letIn(ctx: Uses<'db' | 'now'>, did: string): boolean {
  recheckAll(ctx, claims.openOf(ctx.db, did))
  return marks.remove(ctx.db, keyOf(did))
}

/** Those of whom the bot still has a record. */
export function shutOutAccounts(ctx: Uses<'db'>): string[] {
  return people.all(ctx.db).filter((did) => isShutOut(ctx, did))
}
