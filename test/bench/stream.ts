import type { LocalNetwork } from '../network/network.ts'
import { startChild } from './child.ts'
import { median, show, type Target } from './figures.ts'
import { startFlood } from './flood.ts'
import { openLibrary } from './library.ts'
import { claimsToPlant } from './plant.ts'
import { cpuOf } from './usage.ts'

const RECEIVERS = {
  ws: 'ws, only receiving',
  'skyware-ws': '@skyware/jetstream on ws',
  'skyware-node': "@skyware/jetstream on Node's WebSocket",
  bot: 'biblio-bot',
}
type Name = keyof typeof RECEIVERS
const NAMES = Object.keys(RECEIVERS) as Name[]

const PACES = {
  'in bulk': { frames: 200_000, together: 100 },
  'one by one': { frames: 100_000, together: 1 },
  '100 a second': { frames: 200, together: 1, perSecond: 100 },
}

/** CPU for each event that does not concern the library. The receivers take turns at the same frames. */
export async function benchStream(network: LocalNetwork, quick: boolean): Promise<Target[]> {
  using flood = await startFlood()
  using children = new DisposableStack()
  await using library = await openLibrary(network)
  const bot = await library.start({ JETSTREAM_URLS: flood.urlFor('bot') })
  const receivers = { bot: { pid: bot.pid, count: () => library.metric('stream_frames_total') } }
  for (const name of NAMES.filter((name) => name !== 'bot')) {
    const child = children.use(await startChild('receiver.ts', [name, flood.urlFor(name)]))
    receivers[name] = { pid: child.pid, count: () => child.ask({}) }
  }
  await bot.ready()

  // This round also warms everyone up, and is not counted.
  const { planted, answered } = await claimsToPlant(library)
  for (const to of NAMES) await flood.send({ to, ...PACES['in bulk'], planted })
  await answered
  await library.idle()

  async function microseconds(to: Name, pace: { frames: number; together: number }) {
    const { pid, count } = receivers[to]
    const [counted, cpu] = [await count(), cpuOf(pid)]
    await flood.send({ to, ...pace })
    const spent = cpuOf(pid) - cpu
    if ((await count()) - counted !== pace.frames) throw new Error(`${RECEIVERS[to]} missed frames`)
    return (spent * 1000) / pace.frames
  }

  const rounds = quick ? 1 : 5
  const rows = {}
  const targets: Target[] = []
  for (const [label, pace] of Object.entries(PACES)) {
    const samples = Object.fromEntries(NAMES.map((name) => [name, [] as number[]]))
    const slow = 'perSecond' in pace
    for (let round = 0; round < (slow ? Math.min(3, rounds) : rounds); round++)
      for (const name of NAMES) samples[name].push(await microseconds(name, pace))
    const cost = (name: Name) => median(samples[name])
    const ofLibrary = cost('bot') / Math.min(cost('skyware-ws'), cost('skyware-node'))
    const ofReceiving = cost('bot') / cost('ws')
    const column = {
      ...Object.fromEntries(NAMES.map((name) => [`${RECEIVERS[name]}, µs`, cost(name)])),
      'bot ÷ the cheaper @skyware/jetstream': ofLibrary,
      'bot ÷ only receiving': ofReceiving,
    }
    for (const [row, value] of Object.entries(column)) rows[row] = { ...rows[row], [label]: value }
    // At a trickle everyone pays for waking up, and hardly anything for the frame.
    if (slow) continue
    targets.push(
      { name: `CPU ÷ @skyware/jetstream, ${label}`, value: ofLibrary, atMost: 1 / 3 },
      { name: `CPU ÷ only receiving, ${label}`, value: ofReceiving, atMost: 2 },
    )
  }
  show(
    `CPU per irrelevant event (${flood.meanBytes} bytes on average; ${planted.length} planted claims stamped)`,
    rows,
  )
  return targets
}
