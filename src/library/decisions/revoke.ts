import { claims, outbox, stamps } from '../../adapters/store/index.ts'
import { type Claim, isOpen } from '../../core/claims/claim.ts'
import type { Refusal } from '../../core/claims/explain.ts'
import { type Shown, shownInBrief } from '../../core/claims/shown.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import { unannounce } from '../bonds/unannounce.ts'
import { move } from '../claims/move.ts'
import type { Local, Uses } from '../context.ts'
import { heldStamp } from '../stamps/issue.ts'
import { revokeApproval, type Ruled } from './decide.ts'
import { recordDecision, refusalOn, type Ruling, tellReaders } from './ruling.ts'

/** Deletes stamps, whether the bot or a librarian wrote them, and with them their bonds. */
export function revokeStamps(
  ctx: Local,
  uris: string[],
  ruling: Ruling,
): { uri: string; refusal?: Refusal }[] {
  const { db } = ctx
  return db.transaction(() => {
    const revoked: Claim[] = []
    const after: number[] = []
    const results = uris.map((uri) => {
      const stamp = stamps.get(db, uri)
      const objection = stamp && objectionTo(ctx, stamp, ruling.by)
      if (!stamp || objection)
        return { uri, refusal: refusalOn(ctx, stamp?.slotId ?? null, objection ?? 'not-stamped') }
      const { reader } = stamp
      const claim = claims.withStamp(db, uri) ?? claimFor(ctx, stamp)
      unannounce(ctx, reader)
      stamps.remove(db, uri)
      const deletion = outbox.retract(db, uri, outbox.PRIORITY.stamp, ctx.now())
      if (deletion !== undefined) after.push(deletion)
      if (claim) revoked.push(move(ctx, claim, { kind: 'revoked', stamp: uri }))
      recordDecision(ctx, { reader, claimId: claim?.id ?? null, stamp: uri, action: 'revoke' }, ruling)
      return { uri }
    })
    tellReaders(ctx, ruling, { kind: 'revoked', claims: revoked, after })
    return results
  })
}

/** Takes back each claim's stamp, or its approval where no stamp is out yet. */
export function revokeClaims(ctx: Local, shown: Shown[], ruling: Ruling): Ruled[] {
  const targets = shown.flatMap(({ claimId }) => claims.get(ctx.db, claimId) ?? [])
  const stampOf = new Map(targets.map((claim) => [claim, stampAnswering(ctx, claim)]))
  const isPromised = (claim: Claim): boolean =>
    !stampOf.get(claim) && isOpen(claim) && claim.approvedBy !== null
  const uris = [...new Set(stampOf.values())].filter((uri) => uri !== null)
  const results = revokeStamps(ctx, uris, ruling)
  const others = targets
    .filter((claim) => !isPromised(claim))
    .map((claim): Ruled => {
      const result = results.find(({ uri }) => uri === stampOf.get(claim))
      const reason = result ? result.refusal?.reason : claim.state === 'revoked' ? 'revoked' : 'not-stamped'
      return { claim, refusal: reason && refusalOn(ctx, claim.slotId, reason) }
    })
  return [...others, ...revokeApproval(ctx, targets.filter(isPromised).map(shownInBrief), ruling)]
}

function objectionTo(ctx: Uses<'lists' | 'logins'>, stamp: Stamp, by: string): Refusal['reason'] | undefined {
  if (!ctx.lists.get(stamp.list)?.librarians.includes(by)) return 'not-librarian'
  return ctx.logins.of(stamp.issuer) ? undefined : 'cannot-delete'
}

/** A stamp made by hand gets a claim, so that the reader's next one is known to follow a revocation. */
function claimFor(ctx: Uses<'db' | 'now'>, { reader, slotId, createdAt }: Stamp): Claim | undefined {
  if (slotId === null || claims.history(ctx.db, reader, slotId).some(isOpen)) return undefined
  return claims.create(ctx.db, { reader, slotId, claimedAt: createdAt }, ctx.now())
}

/** It may have come from a later claim to the same slot. */
function stampAnswering(ctx: Uses<'db' | 'lists'>, claim: Claim): string | null {
  const slot = ctx.lists.slot(claim.slotId)
  const held = slot && heldStamp(ctx, claim.reader, slot)?.uri
  return held ?? (claim.state === 'stamped' ? claim.stamp : null)
}
