import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

const CHECKOUT = join(import.meta.dirname, '../..')
const run = promisify(execFile)

/**
 * Builds a copy of the checkout in `folder`, packs it and unpacks the result, so that only what the package ships is
 * there. The dependencies are linked, which needs no network. Returns the command.
 */
export async function install(folder: string): Promise<string[]> {
  const [copy, modules] = [join(folder, 'copy'), join(CHECKOUT, 'node_modules')]
  mkdirSync(copy)
  for (const name of readdirSync(CHECKOUT)) {
    if (!['node_modules', 'dist', 'data', 'test', '.git', '.env'].includes(name))
      cpSync(join(CHECKOUT, name), join(copy, name), { recursive: true })
  }
  symlinkSync(modules, join(folder, 'node_modules'))
  // Types are checked elsewhere.
  await run(process.execPath, [join(modules, 'typescript/bin/tsc'), '--noCheck'], { cwd: copy })
  await run('npm', ['pkg', 'delete', 'scripts.prepare'], { cwd: copy })
  await run('npm', ['pack', '--offline', '--no-update-notifier', '--pack-destination', folder], { cwd: copy })
  await run('tar', ['-xzf', readdirSync(folder).find((name) => name.endsWith('.tgz'))!], { cwd: folder })
  return [process.execPath, join(folder, 'package/src/launch.js')]
}
