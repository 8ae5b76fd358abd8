import { subscribe } from '../../adapters/jetstream/subscribe.ts'
import type { BaseSettings } from '../../adapters/settings/settings.ts'
import { LIST_COLLECTIONS } from '../../core/challenges/list.ts'
import { SECOND } from '../../core/time.ts'
import { fault, type Finding, ok, warning } from './finding.ts'

const PATIENCE = 6 * SECOND
const CONNECTED = 'connected'

export async function checkStream({ jetstreamUrls }: BaseSettings): Promise<Finding> {
  const results = await Promise.all(jetstreamUrls.map(async (url) => ({ url, result: await dial(url) })))
  const down = results.filter(({ result }) => result !== CONNECTED)
  if (down.length === 0)
    return ok(
      'Stream',
      results.length === 1 ? `${jetstreamUrls[0]} answers.` : `All ${results.length} hosts answer.`,
    )
  const detail = `No connection to ${down.map(({ url, result }) => `${url} (${result})`).join(', ')}.`
  return down.length < results.length
    ? warning('Stream', detail, 'Nothing for now: the bot uses a host that answers.')
    : fault(
        'Stream',
        detail,
        'Check the internet connection, that the firewall lets WebSockets out, and JETSTREAM_URLS if it is set.',
      )
}

function dial(url: string): Promise<string> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => hangUp('no answer'), PATIENCE)
    const hangUp = subscribe({
      url,
      cursor: Date.now() * 1000,
      collections: [...LIST_COLLECTIONS],
      admit: () => false,
      onOpen: () => hangUp(CONNECTED),
      onEvent: () => undefined,
      onClose: (reason) => {
        clearTimeout(timer)
        resolve(reason)
      },
    })
  })
}
