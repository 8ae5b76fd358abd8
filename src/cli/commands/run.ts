import { createLogger } from '../../adapters/log.ts'
import { readSetup } from '../../adapters/settings/setup.ts'
import { Bot } from '../../bot/bot.ts'

/** Runs the bot until it is told to stop. */
export async function run(): Promise<void> {
  const setup = readSetup()
  const log = createLogger(setup.settings.logLevel)
  const bot = new Bot(setup, { log })
  const signalled = new Promise<string>((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, resolve)
  })
  try {
    await Promise.race([bot.start(), signalled])
    log.info({ signal: await signalled }, 'stopping')
  } finally {
    await bot.stop()
  }
}
