import { readFileSync } from 'node:fs'
import { Command } from 'commander'

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
  version: string
}

/** Each command's code is loaded only when it runs, so `--help` is quick and the bot carries none of it. */
export function createProgram(): Command {
  return new Command('biblio-bot')
    .description(
      "A Bluesky bot that does a librarian's clerical work on biblio.bond. With no command, it runs the bot.",
    )
    .version(version)
    .action(async () => (await import('./commands/run.ts')).run())
}
