import { chmodSync, closeSync, existsSync, mkdirSync, openSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { messageOf, UserError } from '../../core/user-error.ts'
import { migrate } from './migrations/index.ts'

export function databasePath(dataDir: string): string {
  return join(dataDir, 'biblio-bot.sqlite')
}

/** The disk is full, say, or another process holds the write lock too long. It is no fault of the work in hand. */
export function isDatabaseError(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && !error.code.startsWith('SQLITE_CONSTRAINT')
}

/** One SQLite connection, with cached statements and a signal for the loops that wait on its rows. */
export class Db {
  readonly #sqlite: Sqlite.Database
  readonly #statements = new Map<string, Sqlite.Statement>()
  readonly #listeners = new Set<() => void>()
  #signalled = false

  constructor(sqlite: Sqlite.Database) {
    this.#sqlite = sqlite
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepare(sql).get(...values) as Row | undefined
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[]
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.all<Record<string, Value>>(sql, ...values).map((row) => Object.values(row)[0] as Value)
  }

  count(sql: string, ...values: unknown[]): number {
    return this.column<number | null>(sql, ...values)[0] ?? 0
  }

  exists(sql: string, ...values: unknown[]): boolean {
    return this.get(sql, ...values) !== undefined
  }

  run(sql: string, ...values: unknown[]): { changes: number; id: number } {
    const { changes, lastInsertRowid } = this.#prepare(sql).run(...values)
    return { changes, id: Number(lastInsertRowid) }
  }

  /** Takes the write lock first, so that a command in another process waits instead of failing halfway. */
  transaction<Result>(work: () => Result): Result {
    return this.#sqlite.transaction(work).immediate()
  }

  /** Commits `work`, and with it everything before, so that it outlives a power cut. */
  durably(work: () => void): void {
    this.#sqlite.pragma('synchronous = FULL')
    try {
      this.transaction(work)
    } finally {
      this.#sqlite.pragma('synchronous = NORMAL')
    }
  }

  onWork(listener: () => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Wakes the loops once the current transaction is over. */
  signalWork(): void {
    if (this.#signalled) return
    this.#signalled = true
    setImmediate(() => {
      this.#signalled = false
      for (const listener of this.#listeners) listener()
    })
  }

  /** Empties the write-ahead log, where deleted rows would otherwise linger. */
  checkpoint(): void {
    this.#sqlite.pragma('wal_checkpoint(TRUNCATE)')
  }

  /** `ok`, or the first damage found. */
  quickCheck(): string {
    return this.#sqlite.pragma('quick_check(1)', { simple: true }) as string
  }

  async backup(path: string): Promise<void> {
    // In one step, because a write by the running bot would restart a copy made in several.
    await this.#sqlite.backup(path, { progress: () => 0x7fffffff })
  }

  close(): void {
    this.#listeners.clear()
    this.#sqlite.close()
  }

  #prepare(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql)
    if (!statement) this.#statements.set(sql, (statement = this.#sqlite.prepare(sql)))
    return statement
  }
}

export function openDatabase(dataDir: string): Db {
  const path = databasePath(dataDir)
  let sqlite: Sqlite.Database | undefined
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 })
    // It holds login tokens. SQLite gives its side files the mode of the main one.
    if (!existsSync(path)) closeSync(openSync(path, 'a', 0o600))
    chmodSync(path, 0o600)
    sqlite = new Sqlite(path, { timeout: 10_000 })
    for (const pragma of [
      'journal_mode = WAL',
      'synchronous = NORMAL',
      'foreign_keys = ON',
      'secure_delete = ON',
      // 2 MB. The operating system caches the file already.
      'cache_size = -2000',
    ]) {
      sqlite.pragma(pragma)
    }
    migrate(sqlite)
    return new Db(sqlite)
  } catch (error) {
    sqlite?.close()
    if (error instanceof UserError) throw error
    const damaged = error instanceof Sqlite.SqliteError && /NOTADB|CORRUPT/.test(error.code)
    if (!damaged) throw unusableDataDir(dataDir, error)
    throw new UserError(
      `The database in DATA_DIR (${path}) is damaged: restore a backup, or move it away and the bot will rebuild it from the network.`,
    )
  }
}

export function unusableDataDir(dataDir: string, error: unknown): UserError {
  return new UserError(
    `DATA_DIR (${dataDir}) cannot be used (${messageOf(error)}): set it to a folder that this user can write to.`,
  )
}
