import { type Command, Option } from 'commander'
import { TICKETS } from '../../core/challenges/draw.ts'
import { alsoSpelled, examples, JSON_OUTPUT, lazily, listArgument, OFFLINE, wholeNumber } from './options.ts'

export function defineReports(program: Command): void {
  program.commandsGroup('Results:')
  listArgument(program.command('report'), 'default: all')
    .summary('totals for each list, on screen or as CSV')
    .description(
      'Counts the participants, finishers, bonds and stamps per book of each list. Nobody is named unless you ask.',
    )
    .option('--names', 'name the readers too; the CSV then has a row for each reader')
    .option('--csv [file]', 'write CSV for Excel, to a file or to standard output')
    .option('-f, --force', 'let --csv replace a file that is not an earlier report')
    .option(...OFFLINE)
    .option(...JSON_OUTPUT)
    .addHelpText('after', examples('report', 'report "Winter Reads" --names --csv readers.csv'))
    .action(lazily(() => import('../commands/report.ts'), 'report'))

  const draw = listArgument(program.command('draw'), 'not needed if there is one')
    .summary('draw prize winners, privately and repeatably')
    .description(
      'Draws winners among the readers with enough stamps, and the paper readers with enough books, each ticket with the same chance. The same seed and stamps give the same winners. Nothing is posted.',
    )
    .option('-n, --winners <count>', 'how many to draw', wholeNumber, 1)
    .option('-k, --min-stamps <count>', 'the stamps that a reader needs', wholeNumber, 1)
    .addOption(new Option('--finishers', 'only readers who completed it').conflicts('minStamps'))
    .addOption(
      new Option('--tickets <rule>', 'for each reader; nobody wins twice').choices(TICKETS).default('one'),
    )
    .option('--seed <text>', 'any words or number (default: a random one, which is printed)')
    .option(...OFFLINE)
    .option(...JSON_OUTPUT)
    .addHelpText('after', examples('draw --winners 3 --min-stamps 2 --seed "spring fair"'))
    .action(lazily(() => import('../commands/draw.ts'), 'drawWinners'))
  alsoSpelled(draw, { '--count': '--winners', '--min': '--min-stamps' })
}
