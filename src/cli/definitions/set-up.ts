import type { Command } from 'commander'
import { JSON_OUTPUT, lazily } from './options.ts'

const PIPED_ANSWERS = `
With no terminal, the answers are read from standard input, one a line:
  1. the bot's handle
  2. the bot's app password
  3. the librarian's handle (empty: the bot's own account)
  4. the librarian's app password (asked only if 3 is another account; may be empty)
  5. manual or auto
  6. the time zone
An empty or missing line takes the value in the environment, or else the usual one.
PDS_URL, PLC_URL, JETSTREAM_URLS and the like are taken from the environment and saved too.`

export function defineSetUp(program: Command): void {
  program.commandsGroup('Setting up and running:')
  program
    .command('init')
    .summary('set up this folder, step by step')
    .description('Asks for the accounts, tries them, and writes .env and an editable config/ in this folder.')
    .option('-y, --yes', 'ask nothing: take the environment and the usual answers')
    .option('-f, --force', 'replace the answers in an existing .env (its other settings are kept)')
    .addHelpText('after', PIPED_ANSWERS)
    .action(lazily(() => import('../commands/init.ts'), 'init'))

  program
    .command('run')
    .summary('run the bot (the same as no command)')
    .description(
      'Runs the bot until Ctrl+C. Plain "biblio-bot" does the same. With no account set, it prints a link to set one up in the browser.',
    )
    .action(lazily(() => import('../commands/run.ts'), 'run'))

  program
    .command('doctor')
    .summary('check everything, and name the remedy for each fault')
    .description(
      'Checks the settings, config/, the database, the logins, the clock, the stream, and whether the bot can sign for each list. Exits with 1 if it finds a fault.',
    )
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('../commands/doctor.ts'), 'doctor'))

  program
    .command('login')
    .summary('sign a librarian in through the browser')
    .description(
      'Signs a librarian in with OAuth, so that the bot can write lists and stamps in their account without an app password.',
    )
    .argument('[handle]', 'the librarian (usually the first of LIBRARIANS)')
    .action(lazily(() => import('../commands/login.ts'), 'login'))

  program
    .command('backup')
    .summary('copy the database, even while the bot runs')
    .description(
      'Makes a consistent copy of the database that only this user can read. To restore it, stop the bot, empty DATA_DIR, and put the copy there as biblio-bot.sqlite.',
    )
    .argument('[file]', 'a file, or a folder to put a dated file in (default: this folder)')
    .option('-f, --force', 'replace the file if it exists')
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('../commands/backup.ts'), 'backup'))
}
