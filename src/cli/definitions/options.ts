import type { EventEmitter } from 'node:events'
import { type Command, InvalidArgumentError, Option } from 'commander'

export const JSON_OUTPUT = ['--json', 'print JSON, and nothing else, on standard output'] as const
export const YES = ['-y, --yes', 'do not ask first (with no terminal, nothing is asked)'] as const
export const OFFLINE = ['--offline', 'use what is stored, and read nothing from the network'] as const
const WHICH_LIST = 'its title, its number in "list show", its record key or its at:// address'

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

export function wholeNumber(value: string): number {
  if (/^\d{1,9}$/.test(value.trim()) && Number(value) >= 1) return Number(value)
  throw new InvalidArgumentError('Use a whole number, 1 or more.')
}

/** Other spellings that people try. They work, and stay out of the help. */
export function alsoSpelled(command: Command, spellings: Record<string, string>): Command {
  for (const [spelling, flag] of Object.entries(spellings)) {
    const meant = command.options.find(({ long }) => long === flag)
    if (!meant) throw new Error(`${command.name()} has no option ${flag}`)
    command.addOption(new Option(meant.required ? `${spelling} <value>` : spelling).hideHelp())
    // A command is an event emitter, though its typings leave that out.
    const events = command as unknown as EventEmitter
    events.on(`option:${spelling.slice(2)}`, (value?: string) => events.emit(`option:${meant.name()}`, value))
  }
  return command
}

/** Lets a list be named by `--list` as well as by position. */
export function listArgument(command: Command, usual: string): Command {
  return command
    .argument('[list]', `${WHICH_LIST} (${usual})`)
    .addOption(new Option('--list <list>').hideHelp())
    .hook('preAction', () => void (command.processedArgs[0] ??= command.getOptionValue('list')))
}

export function withFileOptions(command: Command): Command {
  return command
    .option('--shelf <name>', 'take one shelf or tag of an export')
    .option('--sheet <name>', 'take one sheet of a workbook')
    .option('--encoding <name>', 'the encoding of a text file, if it is guessed wrongly')
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  biblio-bot ${line}`).join('\n')}`
}

/** An action that loads its command's code only when it runs, so `--help` is quick and the bot carries none of it. */
export function lazily<Module>(
  load: () => Promise<Module>,
  name: keyof Module,
): (...given: unknown[]) => Promise<void> {
  return async (...given) => ((await load())[name] as (...given: unknown[]) => Promise<void>)(...given)
}
