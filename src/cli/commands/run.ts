import { createLogger } from '../../adapters/log.ts'
import { readSetupSoFar } from '../../adapters/settings/setup.ts'
import { Bot } from '../../bot/bot.ts'
import { print } from '../output.ts'

/** Runs the bot until it is told to stop. */
export async function run(): Promise<void> {
  const setup = readSetupSoFar()
  const log = createLogger(setup.settings.logLevel)
  const bot = new Bot(setup, { log, invite })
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

function invite(link: string): void {
  print(
    'biblio-bot is not set up yet. Open this link in your browser within an hour, and share it with nobody:',
    '',
    `  ${link}`,
    '',
    ...(link.startsWith('https:')
      ? []
      : ['On a server, put its https address in place of the part before /setup.', '']),
  )
}
