import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, vi } from 'vitest'
import type { Library } from '../../conversation/library.ts'
import { LAUNCHER } from '../../network/bot-process.ts'

/** Starts `biblio-bot login`, and waits for the address that it prints. */
export async function startLogin(library: Library) {
  const child = spawn(process.execPath, [LAUNCHER, 'login'], { cwd: library.folder, env: library.env })
  onTestFinished(() => void child.kill('SIGKILL'))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const ended = once(child, 'close').then(([code]) => ({ code, output }))
  await vi.waitFor(() => expect(output).toMatch(/^http.*\n/m), { timeout: 30_000 })
  return { url: /^http.*/m.exec(output)![0], ended, type: (line: string) => child.stdin.write(`${line}\n`) }
}

/** Makes the stored access token look spent, as it does after an hour. */
export function ageToken(library: Library) {
  library.ctx.db.run(
    `UPDATE grants SET session = json_set(session, '$.tokenSet.expires_at', '2000-01-01T00:00:00Z')`,
  )
}

export const linkPrintedBy = (bot: { output(): string }) =>
  vi.waitFor(() => /http\S+\/setup\S+/.exec(bot.output())![0], { timeout: 45_000 })
