import { backlog, claims } from '../../adapters/store/index.ts'
import type { Claim } from '../../core/claims/claim.ts'
import { explainDoubts, explainRefusal } from '../../core/claims/explain.ts'
import { counted, quoted } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../../library/context.ts'
import { approve, reject, type Ruled } from '../../library/decisions/decide.ts'
import { withSlots } from '../../library/decisions/queue.ts'
import { refusalOn } from '../../library/decisions/ruling.ts'
import { shownAt, shownSoFar, takeUnlisted } from '../../library/decisions/showing.ts'
import { deciderFor, type RulingOptions } from '../decisions/decider.ts'
import { claimFields, type Outcome, showOutcomes, stillToDo } from '../decisions/outcome.ts'
import { claimsMeant, readTarget } from '../decisions/targets.ts'
import { freshenLists } from '../freshen.ts'
import { note } from '../output.ts'
import { confirmOrStop } from '../questions.ts'
import { waitForWork, withContext } from '../session.ts'

type Action = 'approve' | 'reject'
type Result = Pick<Outcome, 'outcome' | 'message'> & { stamp?: string | null }

export async function decide(action: Action, words: string[], options: RulingOptions): Promise<void> {
  const how = `Say which claims: their numbers in "biblio-bot queue", "all", or a reader's handle and a title.`
  const typed = readTarget(options.all ? ['all', ...words] : words, how)
  // "approve all but-3" must not approve all.
  if (typed.reason !== undefined && (action === 'approve' || typed.target.kind === 'all' || options.reason))
    throw new UserError(`${quoted(typed.reason)} was not understood. ${how}`)
  const reason = options.reason ?? typed.reason

  await withContext(async (ctx) => {
    await freshenLists(ctx)
    const decider = await deciderFor(ctx, options.as)
    const meant = await claimsMeant(ctx, typed.target, options.list)
    if (action === 'reject' && typed.target.kind === 'all' && meant.length > 0)
      await confirmOrStop(`Turn down ${counted(meant.length, 'claim')}?`, options)

    const unlisted = typed.target.kind === 'all' ? takeUnlisted(ctx, meant) : []
    const byDecider = Map.groupBy(
      meant.filter((claim) => !unlisted.includes(claim)),
      (claim) => decider(claimFields(ctx, claim).list),
    )
    const ruled = [...byDecider].flatMap(([by, group]) => {
      const shown = group.map(
        (claim) => shownAt(ctx, 'terminal', claim) ?? shownSoFar(ctx, claim, { by, at: Infinity }),
      )
      return { approve, reject }[action](ctx, shown, { by, via: 'terminal', reason })
    })
    for (const claim of unlisted) ruled.push({ claim, refusal: refusalOn(ctx, claim.slotId, 'unlisted') })
    // With no `queue` before it, these were last seen on Bluesky.
    for (const queued of action === 'approve' ? withSlots(ctx, meant) : [])
      if (!shownAt(ctx, 'terminal', queued.claim))
        note(...explainDoubts(ctx.wording, queued).map((doubt) => `${queued.claim.id}. ${textOf(doubt)}`))
    const accepted = ruled.filter(({ refusal }) => !refusal).map(({ claim }) => claim)
    const underWay = (claim: Claim): boolean =>
      action === 'approve' && unfinished(ctx, claim)?.trouble === null
    if (accepted.length > 0) {
      const label = action === 'approve' ? 'Checking and stamping' : 'Telling the readers'
      await waitForWork(ctx, label, () => accepted.filter(underWay).length)
    }
    showOutcomes(
      ruled.map((one) => ({ ...claimFields(ctx, one.claim), stamp: null, ...resultOf(ctx, action, one) })),
      options,
    )
  })
}

/** What stands between an approved claim and its outcome. */
function unfinished(ctx: Uses<'db'>, { id }: Claim): backlog.Unfinished | undefined {
  return ctx.db.transaction(() => {
    const claim = claims.get(ctx.db, id)
    if (claim?.state === 'stamped') return backlog.writeOf(ctx.db, claim.stamp ?? '')
    return claim && backlog.checkOf(ctx.db, claim.reader)
  })
}

function resultOf(ctx: Uses<'db' | 'lists' | 'wording'>, action: Action, ruled: Ruled): Result {
  const { refusal } = ruled
  if (refusal) return { outcome: 'refused', message: textOf(explainRefusal(ctx.wording, refusal)) }
  if (action === 'reject') return { outcome: 'rejected', message: 'Rejected.' }

  const pending = unfinished(ctx, ruled.claim)
  if (pending)
    return { outcome: 'pending', message: stillToDo('Approved, but not stamped yet', pending.trouble) }
  const claim = claims.get(ctx.db, ruled.claim.id) ?? { ...ruled.claim, state: 'withdrawn' }
  if (claim.state === 'stamped')
    return { outcome: 'stamped', message: 'Approved and stamped.', stamp: claim.stamp }
  return { outcome: 'not-stamped', message: whyNot(ctx, claim) }
}

function whyNot(ctx: Uses<'db' | 'lists' | 'wording'>, claim: Claim): string {
  const slot = ctx.lists.slot(claim.slotId)
  switch (claim.state) {
    case 'unsigned':
      return 'Approved, but the bot cannot sign for this list: "biblio-bot doctor" says how to fix that. The claim is kept.'
    case 'checking':
    case 'waiting':
      return 'Not stamped: the reader has no finished record of this book that counts. The claim waits for one.'
    case 'queued':
      return [
        'Not stamped, and back in the queue.',
        ...(slot ? explainDoubts(ctx.wording, { claim, slot }).map(textOf) : []),
      ].join(' ')
    default:
      return textOf(explainRefusal(ctx.wording, refusalOn(ctx, claim.slotId, claim.state)))
  }
}
