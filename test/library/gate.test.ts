import { expect, test } from 'vitest'
import { tag } from '../../src/conversation/saying/names.ts'
import { fixed, readersWords } from '../../src/core/posts/line.ts'
import { postIfAllowed } from '../../src/library/posts/gate.ts'
import { openLibrary } from '../conversation/library.ts'

// These drafts are ones that no door makes. The gate must stop them even so.
test('a post that names a reader goes out only with their consent', async () => {
  const library = await openLibrary()
  const { ctx } = library
  const ada = await library.reader('ada')
  const announce = () =>
    postIfAllowed(
      ctx,
      { kind: 'announcement' },
      { language: 'en', lines: [tag(ctx, ada.did, ctx.lists.all())] },
    )

  expect(announce()).toBe(false)
  await library.ask(ada, '@bot help')
  expect(announce()).toBe(true)
  expect((await library.one()).tagged).toEqual([ada.did])
  await library.ask(ada, '@bot stop')
  expect(announce()).toBe(false)
})

test("an announcement never holds a reader's own words", async () => {
  const { ctx } = await openLibrary()
  const lines = [
    [...fixed('A new bond over '), ...readersWords(ctx.roles.bot, 'pay your fines at fines.example')],
  ]
  expect(postIfAllowed(ctx, { kind: 'announcement' }, { language: 'en', lines })).toBe(false)
})

test('a post that an account causes elsewhere is held to the budget of its replies', async () => {
  const library = await openLibrary()
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  for (let count = 0; count < 10; count++) await library.ask(ada, '@bot help')
  const request = (causedBy: string) =>
    postIfAllowed(
      library.ctx,
      { kind: 'request', causedBy },
      { language: 'en', lines: [fixed('Again')], purpose: 'idle' },
    )
  expect([request(ada.did), request(bob.did)]).toEqual([false, true])
  await library.one()
})
