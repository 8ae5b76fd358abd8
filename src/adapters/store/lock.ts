import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { unusableDataDir } from './database.ts'

const BORROWED = 'command.lock'

/**
 * Only one process may work the inbox and outbox of a `DATA_DIR`. The lock is the operating system's, held through
 * SQLite, so it ends with its process however that dies. Returns its release, or undefined if another holds it.
 */
export function takeLock(dataDir: string, waitMs = 0, file = 'bot.lock'): (() => void) | undefined {
  const path = join(dataDir, file)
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

/** Takes the lock for a command, under a second one that tells a starting bot to wait for it. */
export function borrowLock(dataDir: string): (() => void) | undefined {
  const sign = isHeld(dataDir) ? undefined : takeLock(dataDir, 0, BORROWED)
  const release = sign && takeLock(dataDir)
  if (!release) return void sign?.()
  return () => {
    release()
    sign()
  }
}

export function isBorrowed(dataDir: string): boolean {
  return isHeld(dataDir, BORROWED)
}

export function botIsRunning(dataDir: string): boolean {
  return isHeld(dataDir) && !isBorrowed(dataDir)
}

function isHeld(dataDir: string, file?: string): boolean {
  const release = takeLock(dataDir, 0, file)
  release?.()
  return !release
}
