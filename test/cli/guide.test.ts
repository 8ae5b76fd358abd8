import { expect, it } from 'vitest'
import { openLibrary } from '../conversation/library.ts'

it('lets a librarian try a first stamp from their own account, as their guide says', async () => {
  const library = await openLibrary({ env: { APPROVAL: 'manual' } })
  const { librarian } = library
  const queued = await library.finish(librarian)
  expect(queued.tagged).toEqual([librarian.did])
  const stamped = await library.ask(librarian, 'approve', queued)
  expect(stamped.text).toContain("Stamped: “Dune”! That's 1 of 3 on Winter Reads.")
  await library.ask(librarian, 'revoke', stamped)
  expect(await library.stamps()).toEqual([])
})
