import { setTimeout as sleep } from 'node:timers/promises'
import type { JetstreamHost } from '../network/bridge.ts'
import type { LocalNetwork } from '../network/network.ts'
import { expiredToken, rateLimited, serverError } from '../network/proxy.ts'
import type { Dice } from './dice.ts'

export const PUT = 'com.atproto.repo.putRecord'

/** The faults other than a kill, by name. Each ends by itself, or with the connection that it struck. */
export function mischief({ bridge, proxy }: LocalNetwork, spare: JetstreamHost, dice: Dice) {
  const hosts = [bridge, spare]
  const inUse = () => hosts.find((host) => host.clientCount > 0) ?? bridge
  const briefly = (end: () => unknown) => void sleep(700).then(end)
  const times = () => 1 + dice.below(3)
  return {
    'stream cut': () => inUse().drop(),
    'stream stalled': () => inUse().stall(),
    'stream replayed': () => inUse().replay(bridge.log.slice(-300)),
    'stream reordered': () => {
      bridge.reorder(2 + dice.below(8))
      briefly(() => bridge.flush().catch(() => {}))
    },
    'junk frames': () => {
      const future = { did: 'did:plc:junk', time_us: 4e15, kind: 'commit', commit: {} }
      for (const frame of ['null', '[]', '{"did":', Buffer.from([0xff, 0xfe]), JSON.stringify(future)])
        inUse().sendRaw(frame)
    },
    'host dead': () => {
      const host = inUse()
      host.refuse()
      host.drop()
      briefly(() => host.refuse(false))
    },
    'book events omitted': () =>
      briefly(bridge.omit(({ commit }) => commit?.collection === 'biblio.bond.book')),
    'write failed': () => proxy.add(PUT, { answer: serverError, times: times() }),
    'answer dropped': () => proxy.add(PUT, { dropResponse: true, times: times() }),
    'write slow': () => proxy.add(PUT, { delayMs: 400, times: 1 }),
    'write limited': () => proxy.add(PUT, { answer: rateLimited(1), times: 1 }),
    'token expired': () => proxy.add(PUT, { answer: expiredToken, times: 1 }),
    'shelf unreadable': () =>
      proxy.add('com.atproto.repo.listRecords', { answer: serverError, times: times() }),
    'record unreadable': () =>
      proxy.add('com.atproto.repo.getRecord', { answer: serverError, times: times() }),
  }
}
