import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

const CHECKOUT = join(import.meta.dirname, '../..')
const run = promisify(execFile)

/**
 * Packs the checkout and unpacks it under a node_modules in `folder`, so that only what the package ships is there.
 * The dependencies are linked, which needs no network. Returns the command.
 */
export async function install(folder: string): Promise<string[]> {
  const target = join(folder, 'lib', 'node_modules', 'biblio-bot')
  mkdirSync(target, { recursive: true })
  symlinkSync(join(CHECKOUT, 'node_modules'), join(folder, 'node_modules'))
  await run('npm', ['pack', '--offline', '--no-update-notifier', '--pack-destination', folder], {
    cwd: CHECKOUT,
  })
  const packed = readdirSync(folder).find((name) => name.endsWith('.tgz'))!
  await run('tar', ['-xzf', packed, '-C', target, '--strip-components=1'], { cwd: folder })
  return [process.execPath, join(target, 'src/launcher/launch.js')]
}
