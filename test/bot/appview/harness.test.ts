import { expect, onTestFinished, test } from 'vitest'
import { startNetwork } from '../../network/network.ts'
import { watchSockets } from '../../network/watch-sockets.ts'

test(
  'mentions from either PDS arrive in listNotifications, all on loopback',
  { timeout: 180_000 },
  async () => {
    const sockets = watchSockets()
    onTestFinished(sockets.stop)
    const network = await startNetwork({ appView: true })
    onTestFinished(() => network.close())
    const bot = await network.createPerson('shelfbot')
    const ada = await network.createPerson('ada')
    const ben = await network.createPerson('ben', { pds: await network.addPds() })
    const first = await ada.post(`@${bot.handle} I finished Dune`)
    const second = await ben.post(`@${bot.handle} I finished Emma`)
    await network.settle()

    const { data } = await bot.agent.listNotifications()
    expect(data.notifications).toMatchObject([
      { reason: 'mention', uri: second.uri, author: { handle: ben.handle } },
      { reason: 'mention', uri: first.uri, author: { handle: ada.handle } },
    ])
    expect(sockets.listened).toEqual(new Set(['127.0.0.1']))
    // The servers in DB_POSTGRES_URL and REDIS_HOST may be elsewhere.
    if (!process.env.DB_POSTGRES_URL && !process.env.REDIS_HOST) {
      expect(sockets.reached).toEqual(new Set(['127.0.0.1']))
    }
  },
)
