import { spawn, type ChildProcess } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort, LOOPBACK } from './loopback.ts'

export const LAUNCHER = join(import.meta.dirname, '../../src/launcher/launch.js')
const BOT_COMMAND = [process.execPath, LAUNCHER]
const INHERITED = ['PATH', 'HOME', 'TMPDIR', 'SystemRoot', 'NODE_COMPILE_CACHE']

export interface ProcessOptions {
  /** All the settings that it gets. Include `botEnv`'s, or it falls back on the public hosts. */
  env?: Record<string, string | undefined>
  /** By default an empty folder that goes when the process ends. Give one to keep data over a restart. */
  cwd?: string
  /** The program and its first arguments. */
  command?: string[]
}

export interface Outcome {
  /** Null when a signal ended it. */
  code: number | null
  stdout: string
  stderr: string
}

export interface BotProcess {
  url: string
  pid: number
  exited: Promise<Outcome>
  /** Both streams so far, as they came. */
  output(): string
  /** Waits for a 200 from /healthz. Fails, showing the output, when the process ends or time is up. */
  ready(timeoutMs?: number): Promise<void>
  /** SIGTERM. A process that outlives the timeout is killed, and that is an error. */
  stop(timeoutMs?: number): Promise<Outcome>
  kill(): Promise<Outcome>
}

const running = new Set<ChildProcess>()
process.once('exit', () => running.forEach((child) => child.kill('SIGKILL')))

export async function startBot(options: ProcessOptions = {}): Promise<BotProcess> {
  const PORT = options.env?.PORT ?? String(await freePort())
  const { child, exited, output } = launch([], { ...options, env: { ...options.env, PORT } })
  const url = `http://${LOOPBACK}:${PORT}`
  const failure = (what: string) => new Error(`The bot ${what}. Its output:\n${output()}`)
  const signal = (name: NodeJS.Signals) => {
    child.kill(name)
    return exited
  }
  return {
    url,
    pid: child.pid!,
    exited,
    output,
    async ready(timeoutMs = 45_000) {
      const deadline = AbortSignal.timeout(timeoutMs)
      let health = 'no answer'
      while (running.has(child)) {
        const response = await fetch(`${url}/healthz`, { signal: deadline }).catch(() => undefined)
        if (response) health = `${response.status} ${await response.text().catch(() => '')}`
        if (response?.status === 200) return
        if (deadline.aborted) throw failure(`was not ready in ${timeoutMs} ms (/healthz: ${health})`)
        await sleep(25)
      }
      throw failure(`ended with ${(await exited).code ?? child.signalCode} before it was ready`)
    },
    async stop(timeoutMs = 20_000) {
      let forced = false
      const timer = setTimeout(() => (forced = child.kill('SIGKILL')), timeoutMs)
      const outcome = await signal('SIGTERM').finally(() => clearTimeout(timer))
      if (forced) throw failure(`was still running ${timeoutMs} ms after SIGTERM`)
      return outcome
    },
    kill: () => signal('SIGKILL'),
  }
}

/** Runs `biblio-bot ...args` to its end, with `input` on standard input. */
export function runCommand(
  args: string[],
  options: ProcessOptions & { input?: string | Uint8Array } = {},
): Promise<Outcome> {
  return launch(args, options, options.input).exited
}

function launch(args: string[], options: ProcessOptions, input?: string | Uint8Array) {
  const [program, ...leading] = options.command ?? BOT_COMMAND
  const cwd = options.cwd ?? mkdtempSync(join(tmpdir(), 'biblio-bot-'))
  const env = { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), ...options.env }
  const child = spawn(program!, [...leading, ...args], { cwd, env })
  running.add(child)
  // A command may end without reading its input.
  child.stdin.on('error', () => {}).end(input)

  const text = { stdout: '', stderr: '', both: '' }
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk: string) => {
      text[stream] += chunk
      text.both += chunk
    })
  }
  const exited = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      running.delete(child)
      if (!options.cwd) rmSync(cwd, { recursive: true, force: true })
      resolve({ code, stdout: text.stdout, stderr: text.stderr })
    })
  })
  return { child, exited, output: () => text.both }
}
