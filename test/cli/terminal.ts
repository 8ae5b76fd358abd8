import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import type { Library } from '../conversation/library.ts'
import { runCommand } from '../network/bot-process.ts'

export const BOOKS_CSV = 'Title,Author\nDune,Frank Herbert\nBeloved,Toni Morrison\n'

export function emptyFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'biblio-cli-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}

/** Runs commands as processes, in a library's folder and with its settings. */
export function terminalOf(library: Pick<Library, 'folder' | 'env'>, command?: string[]) {
  const run = (...args: string[]) => runCommand(args, { cwd: library.folder, env: library.env, command })
  const succeed = async (...args: string[]) => {
    const outcome = await run(...args)
    expect(outcome.code, outcome.stdout + outcome.stderr).toBe(0)
    return outcome
  }
  return {
    run,
    succeed,
    json: async (...args: string[]) => JSON.parse((await succeed(...args, '--json')).stdout),
    /** Expects a refusal, and returns its words. */
    async refusal(...args: string[]) {
      const { code, stdout, stderr } = await run(...args)
      expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
      expect(stderr).not.toMatch(/^\s+at /m)
      return stderr
    },
  }
}
