import type { Agent } from '@atproto/api'
import * as claims from '../../adapters/store/claims.ts'
import { judge } from '../../core/claims/judge.ts'
import { SignInFailed } from '../accounts/sign-in.ts'
import type { Context } from '../context.ts'
import type { Entry } from '../lists/served-lists.ts'
import { scheduleRecheck } from '../schedule.ts'
import { heldStamp } from '../stamps/issue.ts'
import { readShelf } from './shelf.ts'

/** What is next for the reader: nothing, the bot's reply to the claim that they made, or making one. */
export const NEXT_STEPS = ['stamped', 'claimed', 'unclaimed'] as const

/** Writes a book record, dated now, in the reader's own repository. Pressing the button twice makes one record. */
export async function logBook(
  ctx: Context,
  agent: Agent,
  entry: Entry,
): Promise<(typeof NEXT_STEPS)[number]> {
  const reader = agent.assertDid
  if (heldStamp(ctx, reader, entry)) return 'stamped'
  const claimed = claims
    .openOf(ctx.db, reader)
    .some((claim) => ctx.lists.entry(claim.entryId)?.id === entry.id)
  if (!(await isLogged(ctx, reader, entry))) {
    const collection = `${entry.list.namespace}.book`
    const { title, authors } = entry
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
async function isLogged(ctx: Context, reader: string, entry: Entry): Promise<boolean> {
  const shelf = await readShelf(ctx, reader).catch(() => [])
  const evidence = shelf.flatMap((book) => {
    const { verdict, books } = ctx.lists.catalogue.matchRecord(book)
    const fits = verdict === 'match' && ctx.lists.entriesAt(books).some(({ id }) => id === entry.id)
    return fits ? [{ book, seenAt: ctx.now() }] : []
  })
  const claim = { claimedAt: ctx.now(), approvedBy: null, reasons: [], book: null }
  const { due, policy } = entry.list
  return (
    judge({ claim, evidence, due, earliest: policy.earliest, approval: 'auto', overruled: false }).kind ===
    'stamp'
  )
}
