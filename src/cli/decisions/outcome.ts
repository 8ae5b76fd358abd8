import { lists, people } from '../../adapters/store/index.ts'
import { plainText } from '../../core/plain-text.ts'
import type { Uses } from '../../library/context.ts'
import { show } from '../output.ts'

export interface Subject {
  /** The claim's. Null for a stamp that was made by hand. */
  number: number | null
  reader: string
  handle: string | null
  title: string
  authors: string
  list: string | null
}

export interface Outcome extends Subject {
  /** `pending`: decided and stored, and not yet on the network. `refused`: nothing was changed. */
  outcome: 'stamped' | 'rejected' | 'revoked' | 'pending' | 'not-stamped' | 'refused'
  stamp: string | null
  message: string
}

export function claimFields(
  ctx: Uses<'db'>,
  claim: { id: number | null; reader: string; slotId: number | null },
): Subject {
  const slot = lists.slot(ctx.db, claim.slotId ?? 0)
  return {
    number: claim.id,
    reader: claim.reader,
    handle: people.get(ctx.db, claim.reader)?.handle ?? null,
    title: slot?.title ?? '',
    authors: slot?.authors ?? '',
    list: slot?.list ?? null,
  }
}

/** Fails the command unless every decision was carried out. */
export function showOutcomes(outcomes: Outcome[], options: { json?: boolean }): void {
  show(options, outcomes, () => {
    if (outcomes.length === 0) return ['No claims are waiting for a librarian.']
    return outcomes.flatMap(({ number, handle, reader, title, message, stamp }) => [
      `${number === null ? '' : `${number}. `}${[handle ?? reader, plainText(title)].filter(Boolean).join(', ')}: ${message}`,
      ...(stamp ? [`   ${stamp}`] : []),
    ])
  })
  if (outcomes.some(({ outcome }) => !['stamped', 'rejected', 'revoked'].includes(outcome)))
    process.exitCode = 1
}

export function stillToDo(what: string, trouble: string | null): string {
  return `${what}${trouble ? ` (${plainText(trouble)})` : ''}. The bot keeps trying whenever it runs.`
}
