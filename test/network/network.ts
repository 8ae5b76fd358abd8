import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TestNetworkNoAppView, TestPds } from '@atproto/dev-env'
import { Accounts } from './accounts.ts'
import { startWithAppView } from './appview.ts'
import { Bridge } from './bridge.ts'
import { serve, startConfined } from './loopback.ts'
import { adoptPds, handleResolver, hashPasswordsCheaply, pdsSettings } from './pds.ts'
import type { Person } from './person.ts'
import { answer, FaultProxy } from './proxy.ts'

export type { Person, Posted, PostRecord, Ref } from './person.ts'

export interface LocalNetwork extends Accounts {
  pdsUrl: string
  plcUrl: string
  jetstreamUrl: string
  bridge: Bridge
  proxy: FaultProxy
  /** A `TestNetwork` when there is an AppView. */
  env: TestNetworkNoAppView
  /** Another real PDS on the same PLC directory, bridge, proxy and AppView. */
  addPds(): Promise<TestPds>
  /** The ordinary settings that make the bot run as `bot` on this network. */
  botEnv(bot: Person): Promise<Record<string, string>>
  /** Resolves when the stream's clients and the AppView have all that was written so far. */
  settle(): Promise<void>
  close(): Promise<void>
}

/** The reference PDS and PLC directory, in this process and on loopback, with a Jetstream bridge. */
export async function startNetwork(options: { appView?: boolean } = {}): Promise<LocalNetwork> {
  hashPasswordsCheaply()
  const cleanup = new AsyncDisposableStack()
  try {
    return await assemble(options.appView ?? false, cleanup)
  } catch (error) {
    await cleanup.disposeAsync()
    throw error
  }
}

async function assemble(withAppView: boolean, cleanup: AsyncDisposableStack): Promise<LocalNetwork> {
  const directory = await mkdtemp(join(tmpdir(), 'biblio-network-'))
  cleanup.defer(() => rm(directory, { recursive: true, force: true, maxRetries: 3 }))
  const appView = withAppView ? await startWithAppView(directory, cleanup) : undefined
  const env = appView?.env ?? (await startWithoutAppView(directory, cleanup))

  const pdses: TestPds[] = []
  const resolveHandle = handleResolver(pdses)
  for (const { handle } of appView?.idResolvers ?? []) Object.assign(handle, { resolve: resolveHandle })
  const proxy = new FaultProxy()
  const bridge = new Bridge(await serve())
  const connect = (pds: TestPds) => {
    pdses.push(pds)
    adoptPds(pds, proxy, resolveHandle)
    bridge.follow(pds)
  }
  connect(env.pds)

  return Object.assign(new Accounts(pdses), {
    pdsUrl: env.pds.url,
    plcUrl: env.plc.url,
    jetstreamUrl: bridge.url,
    bridge,
    proxy,
    env,
    async addPds() {
      const { bskyAppView, modService, lexicon } = env.pds.ctx.cfg
      const pds = await startConfined({ TMPDIR: directory }, () =>
        TestPds.create({
          ...pdsSettings(),
          didPlcUrl: env.plc.url,
          bskyAppViewUrl: bskyAppView?.url,
          modServiceUrl: modService?.url,
          modServiceDid: modService?.did,
          lexiconDidAuthority: lexicon.didAuthority,
        }),
      )
      cleanup.defer(() => pds.close())
      connect(pds)
      appView?.index(pds)
      return pds
    },
    botEnv: async (bot: Person) => ({
      BOT_HANDLE: bot.handle,
      BOT_APP_PASSWORD: await bot.appPassword(),
      PDS_URL: bot.pds.url,
      PLC_URL: env.plc.url,
      JETSTREAM_URLS: bridge.url,
      ALLOW_PRIVATE_HOSTS: 'true',
    }),
    async settle() {
      await appView?.caughtUp()
      await bridge.flush()
    },
    async close() {
      if (cleanup.disposed) return
      await bridge.close()
      // Otherwise a PDS waits for the calls that a fault left hanging.
      for (const pds of pdses) pds.server.server?.closeAllConnections()
      await cleanup.disposeAsync()
    },
  })
}

async function startWithoutAppView(directory: string, cleanup: AsyncDisposableStack) {
  const absent = await serve((_request, response) =>
    answer(response, { status: 503, body: { error: 'NotEnoughResources', message: 'No AppView here' } }),
  )
  cleanup.defer(absent.close)
  const pds = {
    ...pdsSettings(),
    bskyAppViewUrl: absent.url,
    modServiceUrl: absent.url,
    // Any authority keeps the PDS from looking lexicons up in DNS.
    lexiconDidAuthority: `did:plc:${'a'.repeat(24)}`,
  }
  const env = await startConfined({ TMPDIR: directory }, () => TestNetworkNoAppView.create({ pds }))
  cleanup.defer(() => env.close())
  return env
}
