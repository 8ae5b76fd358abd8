import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { messageOf, UserError } from '../user-error.ts'

type Answer<Output> = { output: Output } | { error: string; forUser: boolean }

const LOADER = new URL('../launcher/load-typescript.js', import.meta.url)

/**
 * Runs the `answerOnce` of `program` (a URL without its ending) in a process that then ends. The memory that the work
 * takes is all given back, and the stream is not kept waiting.
 */
export async function apart<Output>(program: URL, input: object, signal: AbortSignal): Promise<Output> {
  const child = fork(`${fileURLToPath(program)}.ts`, {
    execArgv: [
      `--import=${LOADER.href}`,
      '--max-semi-space-size=1',
      '--max-old-space-size=384',
      '--liftoff-only',
    ],
    // It has no use for the bot's passwords.
    env: { SystemRoot: process.env.SystemRoot },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    killSignal: 'SIGKILL',
    signal,
  })
  child.on('error', () => undefined)
  try {
    child.send(input)
    const ended = once(child, 'disconnect').then(() =>
      Promise.reject(new Error('a worker process ended with no answer')),
    )
    const [answer] = (await Promise.race([once(child, 'message'), ended])) as [Answer<Output>]
    if ('output' in answer) return answer.output
    throw answer.forUser ? new UserError(answer.error) : new Error(answer.error)
  } finally {
    child.kill('SIGKILL')
  }
}

/** The other end of `apart`. */
export function answerOnce<Input, Output>(work: (input: Input) => Promise<Output>): void {
  const send = (answer: Answer<Output>): void => void process.send?.(answer)
  // The listener stays, and holds the process open until the answer has been read or the parent is gone.
  process.on('message', (input) => {
    work(input as Input).then(
      (output) => send({ output }),
      (error: unknown) => send({ error: messageOf(error), forUser: error instanceof UserError }),
    )
  })
}
