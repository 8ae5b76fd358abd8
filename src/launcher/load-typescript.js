// The package ships its TypeScript as it is, because npm cannot build one that is installed globally from git.
// Node will not strip types under node_modules, and its stripper would hold 30 MB for as long as the bot runs.
// So a short-lived process strips them all, and the result is cached where the package's folder can be written.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import module, { registerHooks } from 'node:module'
import { dirname, join } from 'node:path'
import process from 'node:process'
import { fileURLToPath } from 'node:url'

const SOURCE = dirname(import.meta.dirname)
const CACHE = join(SOURCE, '..', 'node_modules', '.cache', 'biblio-bot.json')

function readCache(key) {
  try {
    const cache = JSON.parse(readFileSync(CACHE, 'utf8'))
    return cache.key === key ? cache.modules : undefined
  } catch {
    return undefined
  }
}

function strip(files, key) {
  const program = join(import.meta.dirname, 'strip-types.js')
  const options = { input: JSON.stringify(files), encoding: 'utf8', maxBuffer: Infinity }
  const modules = JSON.parse(execFileSync(process.execPath, ['--no-warnings', program], options))
  try {
    mkdirSync(dirname(CACHE), { recursive: true })
    writeFileSync(`${CACHE}.${process.pid}`, JSON.stringify({ key, modules }))
    renameSync(`${CACHE}.${process.pid}`, CACHE)
  } catch {
    // Without a cache each start only takes a little longer.
  }
  return modules
}

const files = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(SOURCE, name))
const key = files
  .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash('sha256'))
  .digest('hex')
// A process that is given this file by `--import` does one job and ends, so it can afford to strip its few files itself.
const shortLived = process.execArgv.includes(`--import=${import.meta.url}`)
const modules = readCache(key) ?? (shortLived ? undefined : strip(files, key))

function sourceOf(file) {
  if (modules) return modules[file]
  return files.includes(file) ? module.stripTypeScriptTypes(readFileSync(file, 'utf8')) : undefined
}

registerHooks({
  load(url, context, nextLoad) {
    const source = url.startsWith('file:') && url.endsWith('.ts') ? sourceOf(fileURLToPath(url)) : undefined
    return source === undefined ? nextLoad(url, context) : { format: 'module', source, shortCircuit: true }
  },
})
