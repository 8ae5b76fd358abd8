import type Sqlite from 'better-sqlite3'
import { UserError } from '../../../core/user-error.ts'
import { initial } from './001-initial.ts'
import { signIn } from './002-sign-in.ts'
import { bondIndexes } from './003-bond-indexes.ts'
import { showings } from './004-showings.ts'
import { trust } from './005-trust.ts'
import { threads } from './006-threads.ts'
import { shapes } from './007-shapes.ts'
import { desk } from './008-desk.ts'

/** Append only: a database's `user_version` is the number of these that it has had. */
const MIGRATIONS: readonly string[] = [initial, signIn, bondIndexes, showings, trust, threads, shapes, desk]

export function migrate(sqlite: Sqlite.Database, migrations: readonly string[] = MIGRATIONS): void {
  const version = (): number => sqlite.pragma('user_version', { simple: true }) as number
  if (version() > migrations.length) {
    throw new UserError(
      'The database in DATA_DIR was written by a newer biblio-bot: install that version again, or restore an older backup.',
    )
  }
  if (version() === migrations.length) return
  sqlite
    .transaction(() => {
      for (const sql of migrations.slice(version())) sqlite.exec(sql)
      sqlite.pragma(`user_version = ${migrations.length}`)
    })
    .immediate()
}
