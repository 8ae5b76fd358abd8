import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { Database, RepoSubscription, TestNetwork, type TestPds } from '@atproto/dev-env'
import { startServices } from '../bot/appview/services.ts'
import { startConfined } from './loopback.ts'
import { APPVIEW_DID, pdsSettings } from './pds.ts'

const INDEXING_TIMEOUT_MS = 30_000

/** Starts the PLC directory and a PDS together with Bluesky's AppView. `cleanup` takes it all down. */
export async function startWithAppView(directory: string, cleanup: AsyncDisposableStack) {
  const { postgresUrl, redisHost, stop } = await startServices()
  cleanup.defer(stop)
  // The AppView calls pg in a way that prints a deprecation warning.
  if (!process.noDeprecation) {
    process.noDeprecation = true
    cleanup.defer(() => void (process.noDeprecation = false))
  }
  // The AppView accepts only letters in a schema's name.
  const schema = String.fromCharCode(...randomBytes(12).map((byte) => 97 + (byte % 26)))
  cleanup.defer(async () => {
    const database = new Database({ url: postgresUrl })
    await database.pool.query(
      `drop schema if exists appview_${schema}, bsync_${schema}, ozone_${schema} cascade`,
    )
    await database.close()
  })
  const env = await startConfined({ TMPDIR: directory, REDIS_HOST: redisHost }, () =>
    TestNetwork.create({
      dbPostgresUrl: postgresUrl,
      dbPostgresSchema: schema,
      pds: pdsSettings(),
      bsky: { alternateAudienceDids: [APPVIEW_DID] },
    }),
  )
  cleanup.defer(() => env.close())

  const { db, dataplane, sub } = env.bsky
  const subscriptions = new Map([[env.pds, sub]])
  return {
    env,
    idResolvers: [env.bsky.ctx.idResolver, dataplane.idResolver],
    index(pds: TestPds): void {
      const service = pds.url.replace('http', 'ws')
      const subscription = new RepoSubscription({ service, db, idResolver: dataplane.idResolver })
      subscriptions.set(pds, subscription)
      cleanup.defer(() => subscription.destroy())
      void subscription.start()
    },
    async caughtUp(): Promise<void> {
      const deadline = Date.now() + INDEXING_TIMEOUT_MS
      for (const [pds, subscription] of subscriptions) {
        const head = (await pds.ctx.sequencer.curr()) ?? 0
        // A subscription has no event for its progress.
        while (((await subscription.getCursor()) ?? 0) < head) {
          if (Date.now() > deadline) throw new Error(`The AppView did not catch up with ${pds.url}`)
          await sleep(5)
        }
        await subscription.processAll()
      }
      await env.processAll(INDEXING_TIMEOUT_MS)
    },
  }
}
