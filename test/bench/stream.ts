import { LAUNCHER } from '../network/bot-process.ts'
import type { LocalNetwork } from '../network/network.ts'
import { startChild } from './child.ts'
import { median, show, type Target } from './figures.ts'
import { startFlood } from './flood.ts'
import type { Order } from './flood-server.ts'
import { openLibrary } from './library.ts'
import { launchingNodes } from './nodes.ts'
import { claimsToPlant } from './plant.ts'
import { cpuOf, familyOf } from './usage.ts'

const PLAIN = {
  ws: 'ws with a byte search',
  'skyware-ws': '@skyware/jetstream on ws',
  'skyware-node': "@skyware/jetstream on Node's WebSocket",
}
const LIVE_RATE = 50
/** A TLS record to a frame, as at the live rate. */
const CATCH_UP = { frames: 50_000, together: 1 }
/** As through a proxy that joins the frames up. */
const IN_BULK = { frames: 200_000, together: 100 }

interface Receiver {
  to: string
  label: string
  pid: number
  count(): Promise<number>
}

/** CPU for each event that does not concern the library, over TLS. */
export async function benchStream(network: LocalNetwork, quick: boolean): Promise<Target[]> {
  using flood = await startFlood()
  await using running = new AsyncDisposableStack()
  const plain: Receiver[] = []
  for (const [to, label] of Object.entries(PLAIN)) {
    const child = running.use(await startChild('receiver.ts', [to, flood.urlFor(to)], flood.trust))
    plain.push({ to, label, pid: child.pid, count: () => child.ask({}) })
    await flood.send({ to, ...CATCH_UP })
  }

  // Each warms up on a catch-up that holds four real claims. The notifications it polls for never come.
  const bots: Receiver[] = []
  for (const node of launchingNodes()) {
    const to = `bot-${node.version}`
    const library = running.use(await openLibrary(network))
    const settings = { ...flood.trust, JETSTREAM_URLS: flood.urlFor(to), NOTIFICATION_POLL_SECONDS: '60' }
    const bot = await library.start(settings, [node.path, LAUNCHER])
    await bot.ready()
    const { planted, answered } = await claimsToPlant(library)
    await flood.send({ to, ...CATCH_UP, planted })
    await answered
    await library.idle()
    const count = () => library.metric('stream_frames_total')
    bots.push({ to, label: `biblio-bot from ${node.name}`, pid: bot.pid, count })
  }
  const all = [...plain, ...bots]

  async function microseconds(receivers: Receiver[], pace: Omit<Order, 'to'>) {
    const counts = () => Promise.all(receivers.map(({ count }) => count()))
    const cpus = () =>
      receivers.map(({ pid }) => familyOf(pid).reduce((sum, member) => sum + cpuOf(member), 0))
    const [counted, before] = [await counts(), cpus()]
    await flood.send(...receivers.map(({ to }) => ({ to, ...pace })))
    const after = cpus()
    if ((await counts()).some((count, index) => count - counted[index] !== pace.frames))
      throw new Error('A receiver missed frames')
    return after.map((cpu, index) => ((cpu - before[index]) * 1000) / pace.frames)
  }

  // Side by side, and for whole minutes, so that the bot's periodic work is all counted.
  const live = await microseconds(all, {
    frames: LIVE_RATE * (quick ? 60 : 180),
    together: 1,
    perSecond: LIVE_RATE,
  })
  async function takingTurns(pace: typeof CATCH_UP) {
    const rounds = all.map(() => [] as number[])
    for (let round = 0; round < (quick ? 1 : 5); round++)
      for (const [index, receiver] of all.entries())
        rounds[index].push(...(await microseconds([receiver], pace)))
    return rounds.map(median)
  }
  const paces = { live, 'catching up': await takingTurns(CATCH_UP), 'in bulk': await takingTurns(IN_BULK) }

  const rows = {}
  const targets: Target[] = []
  for (const [pace, costs] of Object.entries(paces)) {
    const [ws, ...skyware] = costs.slice(0, plain.length)
    for (const [index, { label }] of all.entries()) {
      const ratio = costs[index] / Math.min(...skyware)
      rows[label] = { ...rows[label], [`${pace}, µs`]: costs[index], [`${pace}, ratio`]: ratio }
      if (index < plain.length) continue
      targets.push(
        {
          name: `CPU of ${label} ÷ @skyware/jetstream, ${pace}`,
          value: ratio,
          atMost: pace === 'in bulk' ? 1 / 3 : 0.8,
        },
        { name: `CPU of ${label} ÷ ws, ${pace}`, value: costs[index] / ws, atMost: 2 },
      )
    }
  }
  show(
    `CPU per irrelevant event of ${flood.meanBytes} bytes, and its ratio to the cheaper @skyware/jetstream`,
    rows,
  )
  return targets
}
