import type { Command } from 'commander'
import { examples, JSON_OUTPUT, lazily, YES } from './options.ts'

const ACCOUNT = 'a handle or a DID'

export function defineReaders(program: Command): void {
  program.commandsGroup('Readers:')
  program
    .command('erase')
    .argument('<reader>', ACCOUNT)
    .summary('delete all that the bot holds about a reader')
    .description(
      'Does what "forget me" does: deletes their data, the stamps that the bot issued them, and its posts that answer or name them. They are not told.',
    )
    .option(...YES)
    .option(...JSON_OUTPUT)
    .addHelpText('after', examples('erase ada.example.com'))
    .action(lazily(() => import('../commands/readers.ts'), 'erase'))

  program
    .command('shut-out')
    .argument('[account]', `${ACCOUNT} (default: show who is shut out)`)
    .summary('make the bot ignore an account')
    .description(
      'Makes the bot ignore an account, takes its claims out of the queue, and names it nowhere. Its stamps stand, and it can still say "forget me".',
    )
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('../commands/readers.ts'), 'shutOutAccount'))

  program
    .command('let-in')
    .argument('<account>', ACCOUNT)
    .summary('undo "shut-out"')
    .description('Lets an account in again. Its claims go on where they stood.')
    .option(...JSON_OUTPUT)
    .action(lazily(() => import('../commands/readers.ts'), 'letAccountIn'))
}
