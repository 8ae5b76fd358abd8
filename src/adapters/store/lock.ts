import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { unusableDataDir } from './database.ts'

/**
 * Only one process may work the inbox and outbox of a `DATA_DIR`. The lock is the operating system's, held through
 * SQLite, so it ends with its process however that dies. Returns its release, or undefined if another holds it.
 */
export function takeLock(dataDir: string, waitMs = 0): (() => void) | undefined {
  const path = join(dataDir, 'bot.lock')
  let lock: Sqlite.Database | undefined
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 })
    if (!existsSync(path)) closeSync(openSync(path, 'a', 0o600))
    lock = new Sqlite(path, { timeout: waitMs })
    lock.pragma('journal_mode = MEMORY')
    lock.exec('BEGIN EXCLUSIVE')
    return () => lock?.close()
  } catch (error) {
    lock?.close()
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY') return undefined
    throw unusableDataDir(dataDir, error)
  }
}

/** Whether some process is working the inbox and outbox of this `DATA_DIR`. */
export function botIsRunning(dataDir: string): boolean {
  const release = takeLock(dataDir)
  release?.()
  return !release
}
