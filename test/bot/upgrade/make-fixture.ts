// Runs a released bot into the middle of a challenge, and keeps all that it and the network then hold.
// Usage: node test/bot/upgrade/make-fixture.ts CHECKOUT, where CHECKOUT is that release with its packages installed.
import { execFileSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import { DAY } from '../../../src/core/time.ts'
import { runCommand, startBot } from '../../network/bot-process.ts'
import { type Person, type Posted, startNetwork } from '../../network/network.ts'
import { createCast } from './cast.ts'

const POLICY = `
lists:
  "Winter Reads":
    approval: manual
    other-titles:
      "The Golden Compass":
        - Northern Lights
`
const [DUNE, BELOVED, EMMA, COMPASS, ...HOMES] = [
  ['Dune', 'Frank Herbert'],
  ['Beloved', 'Toni Morrison'],
  ['Emma', 'Jane Austen'],
  ['The Golden Compass', 'Philip Pullman'],
  ['Home', 'Toni Morrison'],
  ['Home', 'Marilynne Robinson'],
].map(([title, authors]) => ({ title, authors }))

const checkout = resolve(process.argv[2])
const release = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout }).toString().trim()
const fixture = join(import.meta.dirname, 'fixtures', release)
const cwd = mkdtempSync(join(tmpdir(), 'biblio-release-'))
const network = await startNetwork()
const { cast, env } = await createCast(network)
const { stampbot, librarian, ada, bob, cyd, dee, eve, fay, gus } = cast
const released = { cwd, env, command: [process.execPath, join(checkout, 'src/launcher/launch.js')] }

await runCommand(['init', '--yes'], released)
appendFileSync(join(cwd, 'config/policy.yaml'), POLICY)
const messages = join(cwd, 'config/messages.yaml')
writeFileSync(messages, readFileSync(messages, 'utf8').replace('stamped: "Stamped:', 'stamped: "Hurrah:'))
await librarian.create('biblio.bond.list', {
  title: 'Winter Reads',
  librarians: [librarian.did],
  books: [DUNE, BELOVED, EMMA, COMPASS, ...HOMES],
  duedate: new Date(Date.now() + 30 * DAY).toISOString(),
  createdAt: new Date().toISOString(),
})
const bot = await startBot(released)
await bot.ready()

const log = (reader: Person, book: object) =>
  reader.create('biblio.bond.book', { ...book, createdAt: new Date().toISOString() })

/** Returns the bot's latest post, once it has had time to answer. */
async function say(person: Person, text: string, replyTo?: Posted): Promise<Posted> {
  await person.post(replyTo ? text : `@${stampbot.handle} ${text}`, { replyTo })
  await sleep(2000)
  const { uri, cid, value } = (await stampbot.records<Posted['record']>('app.bsky.feed.post')).at(-1)!
  return { uri, cid, record: value }
}
async function finish(reader: Person, book: { title: string }) {
  await log(reader, book)
  return say(reader, `I finished ${book.title}`)
}

await say(cyd, 'stop')
for (const reader of [ada, cyd]) await say(librarian, 'approve', await finish(reader, DUNE))
await say(ada, 'remind me')
await say(librarian, 'reject that was the film', await finish(bob, EMMA))
await finish(bob, BELOVED)
await finish(ada, BELOVED)
await say(librarian, 'queue')
await say(dee, 'I finished The Golden Compass')
await log(eve, HOMES[1])
await say(eve, 'I finished Home')

// Then the servers fail, which leaves jobs and writes in the database.
const asked = await finish(gus, DUNE)
const answer = { status: 503 }
network.proxy.add('com.atproto.repo.putRecord', { answer })
await say(librarian, 'approve', asked)
network.proxy.add((call) => call.nsid.endsWith('listRecords') && call.query.repo === fay.did, { answer })
await finish(fay, EMMA)
await say(fay, 'finished it!')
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
