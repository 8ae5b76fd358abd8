import { existsSync } from 'node:fs'
import type { Db } from '../adapters/store/database.ts'

/** Reads the database if there is one, and never makes one. */
export async function fromDatabase<Result>(
  dataDir: string,
  read: (db: Db) => Result | Promise<Result>,
): Promise<Result | undefined> {
  if (!existsSync(dataDir)) return undefined
  const { databasePath, openDatabase } = await import('../adapters/store/database.ts')
  if (!existsSync(databasePath(dataDir))) return undefined
  const db = openDatabase(dataDir)
  try {
    return await read(db)
  } finally {
    db.close()
  }
}
