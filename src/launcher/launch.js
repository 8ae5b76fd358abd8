#!/usr/bin/env node
// Plain JavaScript, because this file must start on a Node that is too old for the rest.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { fileURLToPath } from 'node:url'

const NEEDED = 24

/** The Node that npm installed with this package: the optional dependency that fits this machine. */
function bundledNode() {
  const require = createRequire(import.meta.url)
  for (const name of Object.keys(require('../../package.json').optionalDependencies)) {
    try {
      const manifest = require.resolve(`${name}/package.json`)
      const binary = join(dirname(manifest), require(manifest).bin.node)
      if (existsSync(binary)) return binary
    } catch {
      // It is for another platform.
    }
  }
}

function fail(message) {
  process.stderr.write(`${message}\n`)
  // Not 1, which `verify` keeps for an invalid stamp.
  process.exit(2)
}

const tooOld = `biblio-bot needs Node ${NEEDED} or later and this is ${process.version}: install a newer Node, or install biblio-bot again with its optional dependencies.`

if (Number.parseInt(process.versions.node) >= NEEDED) {
  // A command is soon over, and is better served by speed.
  if ((process.argv[2] ?? 'run') === 'run') await import('./spare-memory.js')
  await import('./load-typescript.js')
  await import('../main.ts')
} else {
  const child = spawn(
    bundledNode() ?? fail(tooOld),
    [fileURLToPath(import.meta.url), ...process.argv.slice(2)],
    {
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
      // glibc keeps what each of V8's threads frees for that thread alone. Sharing it pays for part of this process.
      env: { MALLOC_ARENA_MAX: '1', ...process.env },
    },
  )
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', () => fail(tooOld))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}
