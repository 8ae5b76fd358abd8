import crypto, { randomUUID } from 'node:crypto'
import type { RequestListener } from 'node:http'
import type { TestPds } from '@atproto/dev-env'
import { answer, type FaultProxy } from './proxy.ts'

export type ResolveHandle = (handle: string) => Promise<string | undefined>

/** The name under which clients ask a PDS for Bluesky's AppView. Here it leads to the local one. */
export const APPVIEW_DID = 'did:web:api.bsky.app'

export const pdsSettings = () => ({
  bskyAppViewDid: APPVIEW_DID,
  // As on bsky.social: clients then follow the DID document.
  enableDidDocWithSession: true,
  jwtSecret: randomUUID(),
  maxSubscriptionBuffer: 1_000_000,
})

/** The PDS hashes each password at full strength, which would be a quarter of the time of a conversation test. */
export function hashPasswordsCheaply(): void {
  Object.assign(crypto, {
    scrypt: (password, salt, length, done) => done(null, crypto.scryptSync(password, salt, length, { N: 2 })),
  })
}

/** Stands in for DNS: a handle belongs to the active account that has it on any of the PDSes. */
export function handleResolver(pdses: TestPds[]): ResolveHandle {
  return async (handle) => {
    for (const pds of pdses) {
      const account = await pds.ctx.accountManager.getAccount(handle.toLowerCase() as `${string}.${string}`)
      if (account) return account.did
    }
  }
}

/** Makes a started PDS part of the local network. */
export function adoptPds(pds: TestPds, proxy: FaultProxy, resolveHandle: ResolveHandle): void {
  Object.assign(pds.ctx.idResolver.handle, { resolve: resolveHandle })
  wakeSequencerOnWrite(pds)
  answerLoginsAtOnce(pds)

  // Each PDS believes that it owns all of .test, and would deny the handles on the others.
  const withSharedHandles: RequestListener = async (request, response) => {
    const { pathname, searchParams } = new URL(pds.url + request.url)
    const handle = pathname === '/xrpc/com.atproto.identity.resolveHandle' && searchParams.get('handle')
    const did = handle && (await resolveHandle(handle))
    if (did) answer(response, { status: 200, body: { did } })
    else pds.server.app(request, response)
  }
  pds.server.server!.removeAllListeners('request').on('request', proxy.inFrontOf(pds.url, withSharedHandles))
}

/** An idle sequencer polls once a second, which would be most of the time of every test and benchmark. */
function wakeSequencerOnWrite({ ctx: { sequencer } }: TestPds): void {
  let written = Promise.withResolvers<void>()
  sequencer.crawlers.notifyOfUpdate = () => written.resolve()
  Object.assign(sequencer, {
    async exponentialBackoff() {
      // Closing waits for the poll in progress, so the wait must end by itself too.
      const timer = setTimeout(written.resolve, 100)
      await written.promise
      clearTimeout(timer)
      written = Promise.withResolvers()
    },
  })
}

/** The PDS pads each login to 350 ms from the time that it reads on entering, so that time is given as earlier. */
function answerLoginsAtOnce({ ctx: { accountManager } }: TestPds): void {
  const login = accountManager.login.bind(accountManager)
  accountManager.login = (credentials) => {
    const { now } = Date
    Date.now = () => now() - 340
    try {
      return login(credentials)
    } finally {
      Date.now = now
    }
  }
}
