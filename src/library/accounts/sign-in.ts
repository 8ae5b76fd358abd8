import { Agent } from '@atproto/api'
import { AccountUnavailable } from '../../adapters/atproto/errors.ts'
import { inMemory, openClient } from '../../adapters/oauth/client.ts'
import { IDENTITY } from '../../adapters/oauth/scopes.ts'
import { accountName } from '../../adapters/settings/settings.ts'
import { signIns } from '../../adapters/store/index.ts'
import { digest } from '../../core/digest.ts'
import { MINUTE } from '../../core/time.ts'
import type { Context, Uses } from '../context.ts'
import { refreshHandles } from '../readers/naming.ts'
import { keepGrant, revokeTokens, scopesToKeep } from './grants.ts'
import { SignInFailed } from './sign-in-fault.ts'
import { isStaff } from './staff.ts'

export const SIGN_IN_LIFETIME = 30 * MINUTE

/** The DID of a handle as somebody typed it. */
export async function findAccount(ctx: Uses<'identities'>, typed: string): Promise<string> {
  let name: string
  try {
    name = accountName('handle', typed)
  } catch {
    throw new SignInFailed('not-a-handle')
  }
  const did = name.startsWith('did:')
    ? name
    : await ctx.identities.didOf(name).catch((error: unknown) => {
        throw new SignInFailed('unreachable', error)
      })
  if (!did) throw new SignInFailed('no-such-account')
  return did
}

/** Returns the page on the account's own server where its owner says yes or no. */
export async function beginSignIn(
  ctx: Context,
  wish: { did: string; clientId: string; scopes: string[]; purpose: signIns.Purpose; cookie?: string },
): Promise<{ url: string; state: string }> {
  const { did, clientId, purpose } = wish
  const made = { state: '', secrets: '' }
  const signIn = {
    ...inMemory(),
    set: (secrets: string, state: string) => Object.assign(made, { state, secrets }),
  }
  let url: URL
  try {
    await ctx.identities.resolve(did)
    const client = await openClient(ctx, clientId, { signIn })
    url = await client.authorize(did, { scope: [IDENTITY, ...wish.scopes].join(' ') })
  } catch (error) {
    throw new SignInFailed(error instanceof AccountUnavailable ? 'no-such-account' : 'unreachable', error)
  }
  const browser = wish.cookie === undefined ? null : digest(wish.cookie)
  signIns.prune(ctx.db, ctx.now())
  signIns.add(ctx.db, { ...made, did, clientId, purpose, browser, expiresAt: ctx.now() + SIGN_IN_LIFETIME })
  return { url: url.href, state: made.state }
}

/** The sign-in that an answer belongs to. Only the browser that began one may finish it. */
export function awaitedSignIn(
  ctx: Uses<'db' | 'now'>,
  answer: URLSearchParams,
  cookie?: string,
): signIns.SignIn | undefined {
  const signIn = signIns.get(ctx.db, answer.get('state') ?? '', ctx.now())
  return signIn?.browser === null || signIn?.browser === digest(cookie ?? '') ? signIn : undefined
}

/** For a reader. The token is held in memory for the length of `work`, and then revoked. */
export function finishOnce<Result>(
  ctx: Context,
  signIn: signIns.SignIn,
  answer: URLSearchParams,
  work: (agent: Agent) => Promise<Result>,
): Promise<Result> {
  return finish(ctx, signIn, answer, ({ agent }) => work(agent))
}

/** For a librarian, whose grant is kept. Anyone else's token is revoked. */
export function finishAsLibrarian(
  ctx: Context,
  signIn: signIns.SignIn,
  answer: URLSearchParams,
): Promise<void> {
  return finish(ctx, signIn, answer, async ({ scope, keep }) => {
    if (!isStaff(ctx, signIn.did)) throw new SignInFailed('not-staff')
    const saveHandle = await refreshHandles(ctx, [signIn.did], 0)
    saveHandle()
    if (scopesToKeep(ctx, signIn.did).length > 0 && scope !== IDENTITY) await keep()
  })
}

async function finish<Result>(
  ctx: Context,
  { state, secrets, clientId, did }: signIns.SignIn,
  answer: URLSearchParams,
  work: (granted: { agent: Agent; scope: string; keep: () => Promise<void> }) => Promise<Result>,
): Promise<Result> {
  if (!signIns.use(ctx.db, state)) throw new SignInFailed('expired')
  const tokens = inMemory()
  let holder = did
  try {
    const client = await openClient(ctx, clientId, { signIn: inMemory(secrets), session: tokens })
    const { session } = await client.callback(answer).catch((error: unknown) => {
      throw new SignInFailed(answer.get('error') === 'access_denied' ? 'declined' : 'unreachable', error)
    })
    holder = session.did
    if (holder !== did) throw new SignInFailed('other-account')
    const { scope } = await session.getTokenInfo(false)
    const keep = (): Promise<void> => {
      const kept = { did, clientId, session: tokens.get() ?? '' }
      tokens.clear()
      return keepGrant(ctx, kept)
    }
    return await work({ agent: new Agent(session), scope, keep })
  } finally {
    await revokeTokens(ctx, { did: holder, clientId, session: tokens.get() ?? null })
    // Last, because `biblio-bot login` takes its going as the end.
    signIns.remove(ctx.db, state)
  }
}
