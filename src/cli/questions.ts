import { UserError } from '../core/user-error.ts'
import { inputLines } from './input.ts'
import { note } from './output.ts'

export interface Question {
  message: string
  /** The answer when none is given. */
  usual?: string
  secret?: boolean
}

const ON_STDERR = { output: process.stderr }
let piped: AsyncGenerator<string> | undefined

/** Whether somebody is there to see a question and answer it. */
export function onTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY)
}

/** With no terminal there is nobody to ask, and the command line is taken as meant. */
export async function confirmOrStop(message: string, options: { yes?: boolean }): Promise<void> {
  if (options.yes || !onTerminal()) return
  const { confirm } = await import('@inquirer/prompts')
  if (!(await confirm({ message, default: false }, ON_STDERR))) throw new UserError('Nothing was changed.')
}

/** From the keyboard, or else the next line of standard input. */
export async function ask({ message, usual = '', secret }: Question): Promise<string> {
  if (process.stdin.isTTY) {
    const { input, password } = await import('@inquirer/prompts')
    const answer = secret
      ? await password(
          { message: usual ? `${message} (Enter keeps the present one)` : message, mask: true },
          ON_STDERR,
        )
      : await input({ message, default: usual || undefined }, ON_STDERR)
    return answer.trim() || usual
  }
  const line = await (piped ??= inputLines()).next()
  // Not repeated here: with one line too few or too many, any answer could be a password.
  note(message)
  return (line.done ? '' : line.value.trim()) || usual
}
