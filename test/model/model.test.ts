import { test } from 'vitest'
import { HOUR, MINUTE } from '../../src/core/time.ts'
import type { Said } from '../conversation/library.ts'
import { checkPrinciples } from './principles.ts'
import { PEOPLE, WITH_BOT } from './steps.ts'
import { openWorld, type World } from './world.ts'

// For a long run: SEEDS=1-100 npm test -- test/model
const [first, last = first] = (process.env.SEEDS ?? '1-4').split('-').map(Number)
const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index)
const STEPS = 120

const DECK = Object.entries({ ...PEOPLE, ...WITH_BOT }).flatMap(([name, [weight, step]]) =>
  Array.from({ length: weight }, () => ({ name, step })),
)

/** Each request under a reader's post is a place to decide, on as much of the record as it showed. */
function noteRequests({ library, model, claimPosts, views }: World, said: Said[]) {
  for (const place of model.all()) {
    const { reading, book } = place
    const request = said.findLast(
      ({ parent, text }) => parent && parent === claimPosts.get(reading)?.uri && text.includes('“approve”'),
    )
    if (!request || !model.isQueued(reading)) continue
    const decide = (action: string) => library.post(library.librarian, action, { replyTo: request })
    views.push({ ...place, door: 'request', sight: model.sight(reading, book, false), decide })
  }
}

test.each(SEEDS)(
  'history %i keeps to the principles after every step',
  async (seed) => {
    const world = await openWorld(seed)
    const { library, model, random } = world
    const history: string[] = []
    try {
      while (history.length < STEPS) {
        const { name, step } = random.pick(DECK)
        const down = name in PEOPLE && random.below(8) === 0
        if (down) await library.stop()
        const done = await step(world)
        if (down) await library.start()
        if (done === undefined) continue
        history.push(`${name}${down ? ', while the bot is down' : ''}: ${done}`)
        await library.settle()
        // Long enough that no honest history runs out of an allowance.
        await library.pass(4 * HOUR)
        model.settle()
        const said = await library.news()
        history.push(`${history.pop()}${said.map(({ text }) => `\n      > ${text.split('\n')[0]}`).join('')}`)
        noteRequests(world, said)
        await checkPrinciples(world, said)
      }
    } catch (error) {
      console.error(history.map((line, index) => `${index + 1}. ${line}`).join('\n'))
      throw error
    }
  },
  5 * MINUTE,
)
