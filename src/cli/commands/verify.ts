import { guardedFetch } from '../../adapters/atproto/fetch.ts'
import { Identities } from '../../adapters/atproto/identities.ts'
import { readEnvironment } from '../../adapters/settings/env-file.ts'
import { readPolicy } from '../../adapters/settings/policy.ts'
import { dataDirOf, readBaseSettings } from '../../adapters/settings/settings.ts'
import { environmentInForce } from '../../adapters/settings/setup.ts'
import { entered, lists } from '../../adapters/store/index.ts'
import { policyOf } from '../../core/challenges/policy.ts'
import { plainText } from '../../core/plain-text.ts'
import { verifyStamp } from '../../library/stamps/verify.ts'
import { show, withProgress } from '../output.ts'
import { fromDatabase } from '../stored.ts'

const MARKS = { passed: '✓', failed: '✗', 'could-not-check': '?' }
const VERDICTS = {
  valid: { code: 0, line: 'The stamp is valid.' },
  invalid: { code: 1, line: 'The stamp is invalid.' },
  'could-not-check': { code: 2, line: 'Could not check the stamp. That says nothing against it.' },
}

export async function verify(uri: string, options: { json?: boolean }): Promise<void> {
  const written = readEnvironment()
  const stored = entered.peek(dataDirOf(written))
  const settings = readBaseSettings(environmentInForce(written, stored))
  const policy = readPolicy('config', settings, stored)
  // Only for the other titles in `config/`, so a database that cannot be read stops nothing.
  const formerTitles =
    policy.lists.size === 0
      ? undefined
      : await fromDatabase(
          settings.dataDir,
          (db) => new Map(lists.all(db).map((list) => [list.uri, list.formerTitles])),
        ).catch(() => undefined)
  const fetch = guardedFetch(settings.allowPrivateHosts)
  const result = await withProgress('Fetching the proofs', () =>
    verifyStamp({ fetch, identities: new Identities(fetch, settings) }, uri.trim(), {
      timeZone: settings.timeZone,
      policyFor: (list) => policyOf(policy, { ...list, formerTitles: formerTitles?.get(list.uri) }),
    }),
  )
  const { code, line } = VERDICTS[result.verdict]
  show(options, result, () => [
    ...result.steps.flatMap(({ name, status, detail }) => [
      `${MARKS[status]} ${plainText(name)}`,
      `    ${plainText(detail)}`,
    ]),
    '',
    line,
  ])
  process.exitCode = code
}
