import { guardedFetch } from '../../atproto/fetch.ts'
import { Identities } from '../../atproto/identities.ts'
import { plainText } from '../../plain-text.ts'
import { readEnvironment } from '../../settings/env-file.ts'
import { otherTitlesOf, policyOf, readPolicy } from '../../settings/policy.ts'
import { readBaseSettings } from '../../settings/settings.ts'
import { verifyStamp } from '../../stamps/verify.ts'
import { show } from '../output.ts'
import { withProgress } from '../progress.ts'

const MARKS = { passed: '✓', failed: '✗', 'could-not-check': '?' }
const VERDICTS = {
  valid: { code: 0, line: 'The stamp is valid.' },
  invalid: { code: 1, line: 'The stamp is invalid.' },
  'could-not-check': { code: 2, line: 'Could not check the stamp. That says nothing against it.' },
}

export async function verify(uri: string, options: { json?: boolean }): Promise<void> {
  const settings = readBaseSettings(readEnvironment())
  const policy = readPolicy('config', settings)
  const fetch = guardedFetch(settings.allowPrivateHosts)
  const result = await withProgress('Fetching the proofs', () =>
    verifyStamp({ fetch, identities: new Identities(fetch, settings) }, uri.trim(), {
      timeZone: settings.timeZone,
      otherTitles: (list, book) => otherTitlesOf(book, policyOf(policy, list)),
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
