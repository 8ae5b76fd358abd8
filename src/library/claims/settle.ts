import { isDeepStrictEqual } from 'node:util'
import { lists, picks, stamps } from '../../adapters/store/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { spellingOf } from '../../core/books/spelling.ts'
import { promptOf } from '../../core/challenges/shape.ts'
import { dueMayBeSlip, type Slot } from '../../core/challenges/slot.ts'
import { awaitsLibrarian, type Claim, isAskedFor, type Queued } from '../../core/claims/claim.ts'
import { type Outcome, raisesMore, type Settled } from '../../core/claims/judge.ts'
import type { ClaimEvent } from '../../core/claims/transition.ts'
import type { CheckJob } from '../../core/job.ts'
import { repoOf } from '../../core/records/uri.ts'
import type { Local, Uses } from '../context.ts'
import { recordDecision } from '../decisions/ruling.ts'
import { heldStamp, issueStamp } from '../stamps/issue.ts'
import { signerFor } from '../stamps/signer.ts'
import { move } from './move.ts'
import { approverOf, weigh } from './weigh.ts'

/** Moves an open claim to where the facts put it, and issues its stamp if it has earned one. */
export function settle(ctx: Local, job: CheckJob, open: Claim, shelf: ShelfBook[]): Settled {
  const claim = move(ctx, open, { kind: 'checked', checkedAt: ctx.now() })
  const slot = ctx.lists.slot(claim.slotId)
  if (!slot) return { claim: move(ctx, claim, whyUnlisted(ctx, claim)), isNews: false }
  const held = heldStamp(ctx, claim.reader, slot)
  if (held)
    return {
      claim: move(ctx, claim, { kind: 'stamped', stamp: held.uri, book: claim.book }),
      slot,
      isNews: false,
    }

  const outcome = weigh(ctx, claim, slot, shelf)
  const unprompted = !job.replyTo && !job.approval && claim.state !== 'checking'
  if (outcome.kind === 'late' && unprompted && dueMayBeSlip(slot.list, ctx.now()))
    return { claim, slot, isNews: false }
  const [event, isNews] = carryOut(ctx, { claim, slot, quiet: job.quiet }, outcome)
  const again = claim.state === 'queued' && event.kind === 'record-doubted' && isNews
  return { claim: move(ctx, claim, event), slot, outcome, isNews, again }
}

/** A slip in the settings, or a broken edit of the list, must not cost anyone their claim. */
function whyUnlisted(ctx: Uses<'db' | 'lists'>, claim: Claim): ClaimEvent {
  const list = lists.slot(ctx.db, claim.slotId)?.list ?? ''
  return { kind: ctx.lists.serves(list) && !ctx.lists.problems.has(list) ? 'closed' : 'list-unreadable' }
}

type Matter = Queued & Pick<CheckJob, 'quiet'>
type Step = [event: ClaimEvent, isNews: boolean]

function carryOut(ctx: Local, matter: Matter, outcome: Outcome): Step {
  const { claim } = matter
  const { book } = outcome
  switch (outcome.kind) {
    case 'late':
      return [{ kind: 'record-late', book }, true]
    case 'wait': {
      const needsPrompt = outcome.lack === 'no-prompt'
      if (!isAskedFor(claim) && !needsPrompt) return [{ kind: 'withdrawn' }, false]
      const isNews =
        claim.state === 'checking' ||
        (claim.state === 'queued' && claim.approvedBy !== null) ||
        (needsPrompt && !claim.reasons.includes('no-prompt'))
      return [{ kind: 'record-lacking', book, reasons: [outcome.lack] }, isNews]
    }
    case 'queue': {
      const facts = { book: outcome.book, reasons: outcome.doubts }
      // What an edit of the list raises is not asked about again, since that may be every claim on it.
      const worsened = raisesMore(claim, facts) && !isDeepStrictEqual(claim.book, book)
      return [{ kind: 'record-doubted', ...facts }, !awaitsLibrarian(claim) || worsened]
    }
    case 'stamp':
      return stamp(ctx, matter, outcome.book)
  }
}

function stamp(ctx: Local, { claim, slot, quiet }: Matter, book: ShelfBook): Step {
  const { reader, id: claimId } = claim
  const approver = approverOf(ctx, claim)
  const adopted = adoptVagueStamp(ctx, slot, book)
  if (adopted) return [{ kind: 'stamped', stamp: adopted, book }, false]
  const issuer = signerFor(ctx, slot.list, approver)
  if (!issuer) return [{ kind: 'no-signer', book }, claim.state !== 'unsigned']
  // An approval that was given with the reader's words in view lets those words be shown.
  const approvedAs = approver && claim.reasons.includes('picked') ? spellingOf(slot.book) : null
  if (approvedAs) picks.vet(ctx.db, slot.id, 'approved')
  const prompt = promptOf(slot.list.shape, claim.prompt)?.id ?? null
  const uri = issueStamp(ctx, { reader, slot, book, issuer, quiet, prompt, approvedAs })
  if (approver === null)
    recordDecision(
      ctx,
      { action: 'approve', reader, claimId, stamp: uri },
      { by: ctx.roles.bot, via: 'auto' },
    )
  return [{ kind: 'stamped', stamp: uri, book }, true]
}

/** A librarian's own stamp on this very record, which was too vague to tell the slot from. */
function adoptVagueStamp(ctx: Uses<'db'>, { id, list }: Slot, book: ShelfBook): string | undefined {
  const vague = stamps
    .ofReader(ctx.db, repoOf(book.uri))
    .filter((held) => held.book === book.uri && held.list === list.uri && held.slotId === null)
    .find(({ issuer }) => list.librarians.includes(issuer))
  if (vague) stamps.update(ctx.db, vague.uri, { slotId: id, valid: 1 })
  return vague?.uri
}
