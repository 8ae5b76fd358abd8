import type { Agent } from '@atproto/api'
import { claims } from '../../adapters/store/index.ts'
import type { Slot } from '../../core/challenges/slot.ts'
import { judgeRecords } from '../../core/claims/judge.ts'
import { SignInFailed } from '../accounts/sign-in-fault.ts'
import { evidenceFor, periodOf } from '../claims/weigh.ts'
import type { Context } from '../context.ts'
import { scheduleRecheck } from '../schedule.ts'
import { heldStamp } from '../stamps/issue.ts'
import { readShelf } from './shelf.ts'

/** What is next for the reader: nothing, the bot's reply to the claim that they made, or making one. */
export const NEXT_STEPS = ['stamped', 'claimed', 'unclaimed'] as const
export type NextStep = (typeof NEXT_STEPS)[number]

/** Writes a book record, dated now, in the reader's own repository. Pressing the button twice makes one record. */
export async function logBook(ctx: Context, agent: Agent, slot: Slot): Promise<NextStep | 'closed'> {
  const reader = agent.assertDid
  if (ctx.now() >= slot.list.due) return 'closed'
  if (heldStamp(ctx, reader, slot)) return 'stamped'
  const claimed = claims.openOf(ctx.db, reader).some((claim) => ctx.lists.slot(claim.slotId)?.id === slot.id)
  if (!(await isLogged(ctx, reader, slot))) {
    const collection = `${slot.list.namespace}.book`
    const { title, authors } = slot.book
    const record = { $type: collection, title, authors, createdAt: new Date(ctx.now()).toISOString() }
    await agent.com.atproto.repo
      .createRecord({ repo: reader, collection, record })
      .catch((error: unknown) => {
        throw new SignInFailed('not-written', error)
      })
  }
  // The stream brings the record too, but may be down.
  if (claimed) scheduleRecheck(ctx, reader)
  return claimed ? 'claimed' : 'unclaimed'
}

/** Whether they have a record that would earn the stamp as it is. */
async function isLogged(ctx: Context, reader: string, { id, list }: Slot): Promise<boolean> {
  const shelf = await readShelf(ctx, reader).catch(() => [])
  // The lists may have been loaded again during the reading.
  const slot = ctx.lists.slot(id)
  const evidence = slot ? evidenceFor(ctx, reader, slot, shelf) : []
  return judgeRecords(evidence, periodOf(ctx, list)).kind === 'stamp'
}
