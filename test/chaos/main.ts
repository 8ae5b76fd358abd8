import { parseArgs } from 'node:util'
import { runChaos } from './run.ts'

const { values } = parseArgs({
  options: {
    claims: { type: 'string', default: '100' },
    kills: { type: 'string', default: '10' },
    seed: { type: 'string', default: '1' },
  },
})
const [claims, kills, seed] = [values.claims, values.kills, values.seed].map(Number) as [
  number,
  number,
  number,
]
if (![claims, kills, seed].every((value) => Number.isInteger(value) && value >= 0)) {
  console.error('Usage: npm run chaos -- [--claims N] [--kills N] [--seed N], each a whole number.')
  process.exit(2)
}

const startedAt = Date.now()
const result = await runChaos({ claims, kills, seed, patienceMs: 180_000, progress: console.error })
const { stamps, posts } = result.repositories
const stories = Map.groupBy(result.claims, ({ story, book }) => `${book.mode} ${story}`)
const rows = {
  ...Object.fromEntries([...stories].map(([story, all]) => [`claims, ${story}`, all.length]).sort()),
  ...Object.fromEntries(Object.entries(result.tally).sort()),
  stamps: stamps.length,
  replies: posts.filter(({ parent }) => parent).length,
  announcements: posts.filter(({ parent }) => !parent).length,
  logins: result.logins,
  seconds: Math.round((Date.now() - startedAt) / 1000),
  problems: result.problems.length,
}
for (const [name, value] of Object.entries(rows)) console.log(`${String(value).padStart(6)}  ${name}`)
for (const problem of result.problems) console.log(problem)
process.exitCode = result.problems.length > 0 ? 1 : 0
