import { once } from 'node:events'
import { statSync } from 'node:fs'
import { createServer } from 'node:net'
import { closest, distance } from 'fastest-levenshtein'
import { reasonOf } from '../../adapters/atproto/errors.ts'
import { envFileIn, idleLines, readEnvironment } from '../../adapters/settings/env-file.ts'
import { type BaseSettings, SETTING_NAMES } from '../../adapters/settings/settings.ts'
import { databasePath, type Db } from '../../adapters/store/database.ts'
import { backlog } from '../../adapters/store/index.ts'
import { botIsRunning } from '../../adapters/store/lock.ts'
import { STUCK_AFTER } from '../../library/claims/delays.ts'
import { fault, type Finding, ok, warning } from './finding.ts'

export function checkEnvFile(folder: string): Finding[] {
  const path = envFileIn(folder)
  if (!path) return []
  const saved = Object.keys(readEnvironment(folder, {}))
  const findings = saved.flatMap((name) => {
    const meant = closest(name, SETTING_NAMES)
    const misspelt = name !== meant && distance(name, meant) <= meant.length / 4
    return misspelt
      ? [warning('Settings', `.env sets ${name}, which is not a setting.`, `Rename it to ${meant}.`)]
      : []
  })
  for (const line of idleLines(folder))
    findings.push(
      warning('Settings', `Line ${line} of .env is ignored.`, 'Write it as NAME=value, or start it with #.'),
    )
  const exposed = process.platform !== 'win32' && statSync(path).mode & 0o044
  if (exposed && saved.some((name) => name.includes('PASSWORD')))
    findings.push(
      warning(
        'Settings',
        'Other users of this computer can read the passwords in .env.',
        `Run: chmod 600 ${path}`,
      ),
    )
  return findings
}

export function checkDatabase(db: Db, dataDir: string): Finding {
  let verdict: string
  try {
    verdict = db.quickCheck()
  } catch (error) {
    verdict = reasonOf(error)
  }
  if (verdict === 'ok') return ok('Database', `${databasePath(dataDir)} is sound.`)
  return fault(
    'Database',
    `${databasePath(dataDir)} is damaged (${verdict}).`,
    'Stop the bot and restore a backup, or move the file away and the bot will rebuild it from the network.',
  )
}

export function checkBacklog(db: Db): Finding[] {
  const found = (
    table: 'inbox' | 'outbox',
    state: 'failed' | 'pending',
    what: string,
    remedy: string,
  ): Finding[] =>
    backlog
      .troubles(db, table, state, Date.now() - (state === 'pending' ? STUCK_AFTER : 0))
      .slice(0, 3)
      .map(({ count, reason }) =>
        (state === 'failed' ? fault : warning)('Work', `${what}: ${count} (${reason}).`, remedy),
      )
  const refused =
    'A refused stamp is back in "biblio-bot queue": approve it again. A refused post is not sent again. This notice goes after a week.'
  const restart = 'Restart the bot to try them again. If they fail again, report the error in its log.'
  const keepsTrying = 'The bot keeps trying.'
  const findings = [
    ...found('outbox', 'failed', 'Writes that the server refused, and were set aside', refused),
    ...found('inbox', 'failed', 'Jobs that kept failing, and were set aside', restart),
    ...found('outbox', 'pending', 'Writes that keep failing', `Mend any login named here. ${keepsTrying}`),
    ...found(
      'inbox',
      'pending',
      'Jobs that wait for a server',
      `Nothing, unless the server is yours. ${keepsTrying}`,
    ),
  ]
  return findings.length > 0
    ? findings
    : [ok('Work', 'No write or job has been set aside, or is failing for long.')]
}

export async function checkProcess({ dataDir, host, port }: BaseSettings): Promise<Finding[]> {
  if (botIsRunning(dataDir)) return [ok('Bot', 'It is running.')]
  const stopped = ok('Bot', 'It is not running. Start it with "biblio-bot".')
  const server = createServer()
  try {
    await once(server.listen(port, host), 'listening')
    server.close()
    return [stopped]
  } catch (error) {
    const detail = `Its pages cannot be served on ${host}, port ${port} (${reasonOf(error)}), so it would not start.`
    return [stopped, warning('Bot', detail, 'Set PORT to a free port above 1023, and check HOST.')]
  }
}
