import { createProgram } from './cli/program.ts'
import { UserError } from './user-error.ts'

// Under the launcher, killing it must end the bot too, or an orphan would keep the lock.
if (process.channel) {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel.unref()
}

try {
  await createProgram().parseAsync()
} catch (error) {
  if (!(error instanceof UserError)) throw error
  process.stderr.write(`${error.message}\n`)
  process.exitCode = 1
}
// A request to a slow server may still be open, and must not hold the exit.
process.stdout.write('', () => process.stderr.write('', () => process.exit()))
