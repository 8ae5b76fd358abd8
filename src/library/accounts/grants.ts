import { randomUUID } from 'node:crypto'
import { LoginLost, reasonOf } from '../../adapters/atproto/errors.ts'
import { inMemory, openClient } from '../../adapters/oauth/client.ts'
import { isLoopbackClient } from '../../adapters/oauth/client-id.ts'
import { GrantLogin } from '../../adapters/oauth/grant-login.ts'
import { LISTS, STAMPS } from '../../adapters/oauth/scopes.ts'
import { claims, deskSessions, grants, signIns } from '../../adapters/store/index.ts'
import { repoOf } from '../../core/records/uri.ts'
import { DAY } from '../../core/time.ts'
import type { Context, Uses } from '../context.ts'
import { recheckAll } from '../schedule.ts'
import { isInCharge, isStaff } from './staff.ts'

/** The protocol ends a loopback client's grant after two weeks, however often it is refreshed. */
const LOOPBACK_LIFETIME = 14 * DAY
/** So that a slip in a list or in the settings does not cost a librarian their grant. */
const GRACE = 7 * DAY

/** What the bot needs from this account. Nothing from a stranger, nor from its own, whose password it has. */
export function scopesToKeep(ctx: Uses<'lists' | 'roles'>, did: string): string[] {
  if (!isStaff(ctx, did) || did === ctx.roles.bot) return []
  const ownsLists = isInCharge(ctx, did) || ctx.roles.adopted.some((uri) => repoOf(uri) === did)
  return ownsLists ? [...STAMPS, ...LISTS] : STAMPS
}

/** When it will lapse even if it is kept fresh, where that is soon enough to plan for. */
export function endOf(grant: grants.Grant): number | undefined {
  return isLoopbackClient(grant.clientId) ? grant.grantedAt + LOOPBACK_LIFETIME : undefined
}

/** Stores a grant in place of the last, and sets going the claims that waited for one. */
export async function keepGrant(
  ctx: Context,
  made: { did: string; clientId: string; session: string },
): Promise<void> {
  const { db } = ctx
  const old = db.transaction(() => {
    const replaced = grants.get(db, made.did)
    grants.save(db, { ...made, id: randomUUID(), grantedAt: ctx.now(), refreshedAt: ctx.now() })
    const unsigned = claims.allOpen(db).filter(({ state }) => state === 'unsigned')
    recheckAll(ctx, unsigned)
    return replaced
  })
  if (old) await revokeTokens(ctx, old)
}

export async function withdrawGrant(ctx: Context, did: string): Promise<void> {
  const grant = grants.get(ctx.db, did)
  if (!grant) return
  grants.remove(ctx.db, grant.id)
  await revokeTokens(ctx, grant)
}

/** If their server cannot be told, the tokens are useless all the same: their key is not kept. */
export async function revokeTokens(
  ctx: Context,
  { did, clientId, session }: Pick<grants.Grant, 'did' | 'clientId' | 'session'>,
): Promise<void> {
  if (!session) return
  try {
    const client = await openClient(ctx, clientId, { session: inMemory(session) })
    await client.revoke(did)
  } catch (error) {
    ctx.log.debug({ reason: reasonOf(error) }, 'a token could not be revoked')
  }
}

/** Refreshes each grant daily, since one that lies unused lapses. Drops those of former librarians, and all that has expired. */
export async function tendGrants(ctx: Context): Promise<void> {
  const { db, log } = ctx
  signIns.prune(db, ctx.now())
  deskSessions.prune(db, ctx.now())
  for (const grant of grants.all(db)) {
    const age = ctx.now() - grant.refreshedAt
    const login = new GrantLogin(ctx, grant)
    if (!isStaff(ctx, grant.did)) {
      if (age > GRACE) await withdrawGrant(ctx, grant.did)
    } else if (age > DAY && !login.problem()) {
      await login.refresh().catch((error: unknown) => {
        if (error instanceof LoginLost) log.warn(error.message)
        else
          log.warn({ reason: reasonOf(error) }, 'a sign-in could not be refreshed, and will be tried again')
      })
    }
  }
}
