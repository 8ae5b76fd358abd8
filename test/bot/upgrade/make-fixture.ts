// Runs a released bot into the middle of a challenge, and keeps all that it and the network then hold.
// Usage: node test/bot/upgrade/make-fixture.ts CHECKOUT STORY, where CHECKOUT is that release with its packages installed,
// and STORY is one of stories.ts.
import { execFileSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import Sqlite from 'better-sqlite3'
import { runCommand, startBot } from '../../network/bot-process.ts'
import { startNetwork } from '../../network/network.ts'
import { createCast } from './cast.ts'
import { stories } from './stories.ts'

const POLICY = `
lists:
  "Winter Reads":
    approval: manual
    other-titles:
      "The Golden Compass":
        - Northern Lights
`

const checkout = resolve(process.argv[2])
const story = process.argv[3]
const release = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout }).toString().trim()
const fixture = join(import.meta.dirname, 'fixtures', story, release)
const cwd = mkdtempSync(join(tmpdir(), 'biblio-release-'))
const network = await startNetwork()
const { cast, env } = await createCast(network)
const released = { cwd, env, command: [process.execPath, join(checkout, 'src/launcher/launch.js')] }

await runCommand(['init', '--yes'], released)
appendFileSync(join(cwd, 'config/policy.yaml'), POLICY)
const messages = join(cwd, 'config/messages.yaml')
writeFileSync(messages, readFileSync(messages, 'utf8').replace('stamped: "Stamped:', 'stamped: "Hurrah:'))
const bot = await startBot(released)
await bot.ready()
await stories(network, cast)[story]()
await bot.kill()

const records = {}
for (const [name, person] of Object.entries(cast)) {
  const { data } = await person.agent.com.atproto.repo.describeRepo({ repo: person.did })
  records[name] = (await Promise.all(data.collections.map((collection) => person.records(collection)))).flat()
}
cpSync(join(cwd, 'config'), join(fixture, 'config'), { recursive: true })
writeFileSync(join(fixture, 'network.json'), `${JSON.stringify({ time: Date.now(), records }, null, 1)}\n`)
writeFileSync(join(fixture, 'database.sql'), dump(new Sqlite(join(cwd, 'data/biblio-bot.sqlite'))))
await network.close()
rmSync(cwd, { recursive: true })

/** Every row but the login tokens, which are for a server that is gone. */
function dump(sqlite: Sqlite.Database): string {
  const column = (sql: string) => sqlite.prepare(sql).pluck().all() as string[]
  sqlite.exec(`DELETE FROM state WHERE key LIKE 'login:%'`)
  const rows = column(
    `SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name = 'sqlite_sequence'`,
  ).flatMap((table) => {
    const values = column(`SELECT 'quote("' || name || '")' FROM pragma_table_info('${table}')`).join(
      ` || ', ' || `,
    )
    const inserts = column(`SELECT ${values} FROM ${table}`).map(
      (row) => `INSERT INTO ${table} VALUES (${row})`,
    )
    return table === 'sqlite_sequence' ? [`DELETE FROM ${table}`, ...inserts] : inserts
  })
  const schema = column(`SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL AND name != 'sqlite_sequence'`)
  const version = `PRAGMA user_version = ${sqlite.pragma('user_version', { simple: true })}`
  return ['PRAGMA foreign_keys = OFF', ...schema, ...rows, version].map((sql) => `${sql};\n`).join('')
}
