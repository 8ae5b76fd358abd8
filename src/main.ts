import { runProgram } from './cli/program.ts'

// Under the launcher, killing it must end the bot too, or an orphan would keep the lock.
if (process.channel) {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel.unref()
}

// A reader such as `head` may leave early. The work in hand is still finished.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || stream === process.stderr) return
    process.stderr.write(`The output could not be written (${error.message}).\n`)
    process.exitCode = 2
  })
}

await runProgram(process.argv.slice(2))
// A request to a slow server may still be open, and must not hold the exit.
process.stdout.write('', () => process.stderr.write('', () => process.exit()))
