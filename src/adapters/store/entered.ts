import { existsSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import type { Rules } from '../../core/challenges/policy.ts'
import { databasePath, Db } from './database.ts'
import * as state from './state.ts'

/** What was entered at set-up and at the desk. The environment, `.env` and `config/` win over each part of it. */
export interface Entered {
  /** Settings, by the names that they have in `.env`. */
  env: Record<string, string>
  libraryName?: string
  catalogue?: string
  rules: Rules
  /** By the list's AT-URI. */
  lists: Record<string, Rules>
}

export const nothing = (): Entered => ({ env: {}, rules: {}, lists: {} })

export function get(db: Db): Entered {
  return state.get<Entered>(db, 'entered') ?? nothing()
}

export function save(db: Db, entered: Entered): void {
  state.set(db, 'entered', entered)
}

/**
 * For reading the settings, which comes before the lock: so it makes no database and migrates none. One that is damaged
 * reads as empty, and is reported by whatever goes on to open it.
 */
export function peek(dataDir: string): Entered {
  if (!existsSync(databasePath(dataDir))) return nothing()
  let sqlite: Sqlite.Database | undefined
  try {
    sqlite = new Sqlite(databasePath(dataDir), { fileMustExist: true, timeout: 10_000 })
    return get(new Db(sqlite))
  } catch (error) {
    if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')) throw error
    return nothing()
  } finally {
    sqlite?.close()
  }
}
