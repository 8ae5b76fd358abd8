import { dirname } from 'node:path'
import { Unreachable } from '../../adapters/atproto/errors.ts'
import { PACKAGED_CONFIG } from '../../adapters/settings/config-file.ts'
import { readEnvironment } from '../../adapters/settings/env-file.ts'
import { readBaseSettings, readSettings } from '../../adapters/settings/settings.ts'
import { environmentInForce, readConfig } from '../../adapters/settings/setup.ts'
import { openDatabase } from '../../adapters/store/database.ts'
import { UserError } from '../../core/user-error.ts'
import { freshenLists } from '../freshen.ts'
import { commandContext } from '../session.ts'
import { checkClock, checkLogins, checkNotifications } from './accounts.ts'
import { fault, faultIn, type Finding, ok } from './finding.ts'
import { checkClaims, checkLists, checkPolicy } from './lists.ts'
import { checkBacklog, checkDatabase, checkEnvFile, checkProcess } from './local.ts'
import { checkStream } from './stream.ts'

/** Goes on past a fault wherever it can, so that one run shows them all. */
export async function examine(folder: string): Promise<Finding[]> {
  const findings: Finding[] = []
  const attempt = async <Result>(
    check: string,
    step: () => Result | Promise<Result>,
  ): Promise<Result | undefined> => {
    try {
      return await step()
    } catch (error) {
      if (error instanceof UserError) findings.push(faultIn(check, error.message))
      else if (error instanceof Unreachable)
        findings.push(
          fault(
            check,
            `${error.message}.`,
            'Check the internet connection, and PDS_URL and PLC_URL if they are set.',
          ),
        )
      else throw error
      return undefined
    }
  }

  const written = await attempt('Settings', () => readEnvironment(folder))
  if (!written) return findings
  findings.push(...checkEnvFile(folder))
  const env = await attempt('Settings', () => environmentInForce(written))
  const base = env && (await attempt('Settings', () => readBaseSettings(env)))
  if (!base) return findings
  const settings = await attempt('Settings', () => readSettings(env))
  if (settings)
    findings.push(ok('Settings', `Approval is ${base.approval}, and the time zone is ${base.timeZone}.`))
  const config = await attempt('Config', () => readConfig(base, folder))
  if (config) findings.push(ok('Config', 'The wording and the rules can be read.'))
  const db = await attempt('Database', () => openDatabase(base.dataDir))
  try {
    const database = db && checkDatabase(db, base.dataDir)
    if (database) findings.push(database)
    // With no account the bot would connect to nothing, and so neither does this.
    if (!settings) return findings
    const stream = checkStream(settings)
    if (db && database?.status === 'ok') {
      findings.push(...checkBacklog(db), ...(await checkProcess(settings)))
      const setup = {
        settings,
        written: { folder, env: written },
        ...(config ?? readConfig(base, dirname(PACKAGED_CONFIG))),
      }
      const ctx = await attempt('Accounts', () => commandContext(setup, db))
      if (ctx) {
        const logins = await checkLogins(ctx)
        findings.push(...logins, await checkClock(ctx))
        if (logins[0]?.status === 'ok') findings.push(...(await checkNotifications(ctx)))
        await attempt('Lists', async () => {
          await freshenLists(ctx)
          findings.push(...checkLists(ctx), ...checkPolicy(ctx), ...checkClaims(ctx))
        })
      }
    }
    return [...findings, await stream]
  } finally {
    db?.close()
  }
}
