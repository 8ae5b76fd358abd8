// What the bot is compared with. Each counts its frames and does nothing else.
import { Jetstream } from '@skyware/jetstream'
import WebSocket from 'ws'

const [kind, endpoint] = process.argv.slice(2)
let frames = 0
const count = () => void frames++

if (kind === 'ws') {
  new WebSocket(endpoint, { perMessageDeflate: false }).on('message', count)
} else {
  const client = new Jetstream({ endpoint, ws: kind === 'skyware-ws' ? WebSocket : undefined })
  client.on('commit', count).on('identity', count).on('account', count).start()
}

process.on('message', () => process.send!(frames))
process.on('disconnect', () => process.exit())
process.send!('ready')
