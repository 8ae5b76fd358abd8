// What the bot is compared with. Each counts its frames, and plain `ws` also searches them for one DID.
import { Jetstream } from '@skyware/jetstream'
import WebSocket from 'ws'

const [kind, endpoint] = process.argv.slice(2)
let frames = 0
const count = () => void frames++

if (kind === 'ws') {
  const did = Buffer.from(`did:plc:${'z'.repeat(24)}`)
  new WebSocket(endpoint, { perMessageDeflate: false }).on(
    'message',
    (frame: Buffer) => frame.includes(did) || count(),
  )
} else {
  const client = new Jetstream({ endpoint, ws: kind === 'skyware-ws' ? WebSocket : undefined })
  client.on('commit', count).on('identity', count).on('account', count).start()
}

process.on('message', () => process.send!(frames))
process.on('disconnect', () => process.exit())
process.send!('ready')
