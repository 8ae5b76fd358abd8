import { readFileSync } from 'node:fs'
import { Command, CommanderError } from 'commander'
import { UserError } from '../core/user-error.ts'
import { defineChecks } from './definitions/checks.ts'
import { defineDesk } from './definitions/desk.ts'
import { defineLists } from './definitions/lists.ts'
import { defineReaders } from './definitions/readers.ts'
import { defineReports } from './definitions/reports.ts'
import { defineSetUp } from './definitions/set-up.ts'
import { note } from './output.ts'

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
  version: string
}

const FIRST_STEPS = `
First steps:
  biblio-bot          prints a link, and the rest is done in the browser

Or in the terminal:
  biblio-bot init
  biblio-bot list create books.csv --title "Winter Reads" --due "31 March"
  biblio-bot

Settings come from the environment, from .env in this folder, or from the desk. Every command has --help.`

function createProgram(): Command {
  const program = new Command('biblio-bot')
    .description(
      "A Bluesky bot that does a librarian's clerical work on biblio.bond. With no command, it runs the bot.",
    )
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Add --help to see how the command is used.')
    .addHelpText('after', FIRST_STEPS)
  for (const define of [defineSetUp, defineLists, defineDesk, defineReaders, defineReports, defineChecks])
    define(program)
  return program
}

/** Sets the exit code: 1 for a failure, 2 for a command line that was not understood. */
export async function runProgram(words: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(words.length > 0 ? words : ['run'], { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : 2)
    if (error instanceof Error && error.name === 'ExitPromptError') {
      note('Stopped. Nothing was saved.')
      return void (process.exitCode = 130)
    }
    note(await sentenceFor(error))
    // From `verify`, 1 says that the stamp is invalid.
    process.exitCode = words[0] === 'verify' ? 2 : 1
  }
}

async function sentenceFor(error: unknown): Promise<string> {
  if (error instanceof UserError) return error.message
  const { LoginLost, Unreachable } = await import('../adapters/atproto/errors.ts')
  if (error instanceof LoginLost) return error.message
  if (error instanceof Unreachable)
    return `That could not be done just now, because ${error.message}: check the connection and try again.`
  return `biblio-bot met a fault of its own:\n${error instanceof Error ? error.stack : String(error)}`
}
