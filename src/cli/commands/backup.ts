import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { DateTime } from 'luxon'
import { readBaseSettings } from '../../adapters/settings/settings.ts'
import { environmentInForce } from '../../adapters/settings/setup.ts'
import { databasePath } from '../../adapters/store/database.ts'
import { quoted } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { fileFault } from '../input.ts'
import { show, withProgress } from '../output.ts'
import { fromDatabase } from '../stored.ts'

export async function backup(given = '.', options: { force?: boolean; json?: boolean }): Promise<void> {
  const { dataDir, timeZone } = readBaseSettings(environmentInForce())
  const source = databasePath(dataDir)
  if (!existsSync(source))
    throw new UserError(
      `There is no database in DATA_DIR (${dataDir}). Run this in the folder that the bot runs in.`,
    )

  const isFolder = /[/\\]$/.test(given) || (existsSync(given) && statSync(given).isDirectory())
  const name = `biblio-bot-${DateTime.now().setZone(timeZone).toFormat('yyyy-MM-dd-HHmmss')}.sqlite`
  const path = resolve(isFolder ? join(given, name) : given)
  if (existsSync(path)) {
    const inUse = ['', '-wal', '-shm'].map((ending) => realpathSync(source) + ending)
    if (inUse.includes(realpathSync(path)))
      throw new UserError(`${quoted(path)} is the database itself. Choose another name.`)
    if (!options.force)
      throw new UserError(
        `${quoted(path)} already exists. Choose another name, or add --force to replace it.`,
      )
  }

  // It gets its name only when it is whole, and is private from its first byte.
  const partial = `${path}.${process.pid}.partial`
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(partial, '', { mode: 0o600, flag: 'wx' })
    await withProgress('Copying the database', () => fromDatabase(dataDir, (db) => db.backup(partial)))
    renameSync(partial, path)
  } catch (error) {
    if (existsSync(partial)) rmSync(partial)
    throw error instanceof UserError ? error : fileFault(path, error, 'written')
  }
  show(options, { path, bytes: statSync(path).size }, () => [
    `Saved ${path}`,
    "It holds login tokens and readers' claims, so keep it private.",
  ])
}
