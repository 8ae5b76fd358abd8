import { fork } from 'node:child_process'
import { once } from 'node:events'

/** Starts a program of this folder that answers each message with one, and says something when it is ready. */
export async function startChild<Greeting>(file: string, args: string[] = [], env = {}) {
  const child = fork(new URL(file, import.meta.url), args, { env: { ...process.env, ...env } })
  const ended = once(child, 'exit').then(() => Promise.reject(new Error(`${file} ended early`)))
  const answer = async () => (await Promise.race([once(child, 'message'), ended]))[0]
  return {
    pid: child.pid!,
    greeting: (await answer()) as Greeting,
    ask: (message: object) => (child.send(message), answer()),
    [Symbol.dispose]: () => void child.kill('SIGKILL'),
  }
}
