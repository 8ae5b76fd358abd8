import { onTestFinished } from 'vitest'
import { sharedNetwork } from '../../conversation/library.ts'
import { LOOPBACK } from '../../network/loopback.ts'

/** The PDS runs in this process. For one test, what it asks of `origin` is asked of the bot's port, over plain HTTP. */
export async function leadPdsTo(origin: string, port: number) {
  await sharedNetwork()
  const confined = globalThis.fetch
  globalThis.fetch = (input, init) => {
    const url = input instanceof Request ? input.url : String(input)
    return url.startsWith(`${origin}/`)
      ? confined(url.replace(origin, `http://${LOOPBACK}:${port}`))
      : confined(input, init)
  }
  onTestFinished(() => void (globalThis.fetch = confined))
}
