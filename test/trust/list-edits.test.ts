import { expect, test } from 'vitest'
import { listPath } from '../../src/core/posts/page-links.ts'
import { DAY, HOUR } from '../../src/core/time.ts'
import { reconcileAfter } from '../bot/trouble.ts'
import { terminalOf } from '../cli/terminal.ts'
import { BELOVED, DUNE, EARTHSEA, HOMES, inDays, openLibrary } from '../conversation/library.ts'
import { read } from '../web/visitor.ts'
import { MANUAL, texts, validStamps } from './helpers.ts'

const CAREFUL =
  'lists:\n  "Winter Reads":\n    naming: opt-in\n    approval: manual\n  "Summer Reads":\n    approval: auto\n'

test.each([
  ['while the bot runs', 'Winter Reads 2027', false],
  ['while the bot is down', 'Winter Reads 2027', true],
  ['to a title with laxer rules', 'Summer Reads', false],
])('a list retitled %s keeps its opt-in naming and its manual approval', async (_, title, down) => {
  const library = await openLibrary({ config: { 'policy.yaml': CAREFUL } })
  const ada = await library.reader('ada')
  await library.ask(library.librarian, 'approve', await library.finish(ada))
  await library.finish(ada, BELOVED)
  if (down) await library.stop()
  await library.editList({ title })
  await library.restart()
  await library.editList({ title: 'A Third Name' })
  await library.silence()
  expect(await read(library, listPath(library.list.uri))).not.toContain(ada.handle)
  expect(await library.stamps()).toHaveLength(1)
})

test('a list takes the rules of a title that it is given, and loses them when they leave policy.yaml', async () => {
  const library = await openLibrary({ config: { 'policy.yaml': CAREFUL }, list: { title: 'Wintr' } })
  await library.editList({ title: 'Winter Reads' })
  await library.editList({ title: 'Spring' })
  expect((await library.finish(await library.reader('ada'))).text).toContain('with the librarian')
  expect((await terminalOf(library).run('doctor')).stdout).toContain('"Spring" keeps the rules')
  library.writeConfig('policy.yaml', '')
  await library.restart()
  expect((await library.one()).text).toContain('Stamped')
})

const WRONG = { title: 'Beloved', authors: 'Alice Walker' }

test.each([
  ['in one edit', [[DUNE, BELOVED]]],
  ['by removing it and adding it again', [[DUNE], [DUNE, BELOVED]]],
  [
    'back and forth',
    [
      [BELOVED, DUNE],
      [WRONG, DUNE],
      [BELOVED, DUNE],
    ],
  ],
])("correcting a book's author %s keeps its stamps and rejections", async (_, edits) => {
  const library = await openLibrary({ list: { books: [WRONG, DUNE] } })
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  await library.finish(ada, WRONG)
  await library.ask(library.librarian, 'reject not read yet', await library.finish(bob, BELOVED))
  for (const books of edits) await library.editList({ books })
  await library.silence()
  expect((await library.ask(bob, '@bot I finished Beloved')).text).toContain('turned this one down before')
  expect(await validStamps(library)).toBe(1)
})

test('a stamp stays with its own book when a namesake takes its place and it then returns', async () => {
  const library = await openLibrary({ list: { books: [HOMES[0]] } })
  const ada = await library.reader('ada')
  await library.finish(ada, HOMES[0])
  await library.editList({ books: [HOMES[1]] })
  await library.editList({ books: HOMES })
  expect((await library.ask(ada, '@bot I finished Home by Toni Morrison')).text).toContain('already stamped')
  expect((await library.ask(ada, '@bot I finished Home by Marilynne Robinson')).text).toContain("can't see")
})

test.each([
  ['a due date a year ago', { duedate: inDays(-335) }],
  ['a due date last week', { duedate: inDays(-7) }],
  ['a due date in three days', { duedate: inDays(3) }],
  ['a due date that is no date', { duedate: 'soon' }],
  ['the loss of its books', { books: [{ title: 'Emma', authors: 'Jane Austen' }] }],
  ['the loss of its librarian', { librarians: [`did:plc:${'b'.repeat(24)}`] }],
])('%s, put right, says nothing and loses nothing', async (_, slip) => {
  const library = await openLibrary({ ...MANUAL, start: false })
  await library.pass(-20 * DAY)
  await library.start()
  await library.pass(20 * DAY)
  const ada = await library.reader('ada')
  await library.ask(library.librarian, 'approve', await library.finish(ada))
  const queued = await library.finish(ada, BELOVED)
  await library.ask(library.librarian, `@bot stamp @${ada.handle} A Wizard of Earthsea`)
  const right = { ...library.list.record }
  await library.editList(slip)
  await library.pass(HOUR / 2)
  await library.editList(right)
  await library.pass(HOUR)
  await library.silence()
  expect(await validStamps(library)).toBe(1)
  expect((await library.ask(library.librarian, 'approve', queued)).text).toContain('Stamped')
  await library.logBook(ada, EARTHSEA)
  expect((await library.one()).text).toContain('Stamped')
})

test('a due date that stays forward refuses its claims after an hour, and an extension brings them back', async () => {
  const library = await openLibrary({ ...MANUAL, config: { 'policy.yaml': 'notices:\n  digest: off' } })
  const queued = await library.finish(await library.reader('ada'))
  await library.editList({ duedate: inDays(-40) })
  await reconcileAfter(library, HOUR)
  expect((await library.one()).text).toContain("I can't stamp")
  await library.editList({ duedate: inDays(-20) })
  await library.editList({ duedate: inDays(20) })
  await library.silence()
  expect((await library.ask(library.librarian, 'approve', queued)).text).toContain('Stamped')
})

test('a claim refused during a slip is stamped when it is put right, and a bond that was gathering is announced', async () => {
  const library = await openLibrary({ env: { ANNOUNCE_DELAY_SECONDS: '60' } })
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  for (const reader of [ada, bob]) await library.finish(reader)
  await library.editList({ duedate: inDays(-335) })
  expect((await library.finish(ada, BELOVED)).text).toContain("I can't stamp")
  await library.editList({ duedate: inDays(30) })
  await library.pass(HOUR)
  expect((await texts(library)).sort()).toEqual([
    expect.stringContaining('A new bond'),
    expect.stringContaining('Stamped: “Beloved”'),
  ])
})

test('a mistyped author loses no claim to a book that another list has too', async () => {
  const library = await openLibrary(MANUAL)
  await library.publishList({ title: 'Other', books: [BELOVED] })
  await library.logBook(await library.reader('ada'), { ...BELOVED, lists: [library.list.uri] })
  const request = await library.one()
  for (const book of [WRONG, BELOVED]) await library.editList({ books: [book] })
  expect((await library.ask(library.librarian, 'approve', request)).text).toContain('Stamped')
})

test('a namesake that comes and goes leaves the queue and the rejections as they were', async () => {
  const library = await openLibrary({ ...MANUAL, list: { books: [HOMES[0]] } })
  const [ada, bob] = [await library.reader('ada'), await library.reader('bob')]
  const queued = await library.finish(ada, HOMES[0])
  await library.ask(library.librarian, 'reject', await library.finish(bob, HOMES[0]))
  const swap = ['--remove-book', '1', '--add-book', 'Home by Marilynne Robinson', '--dry-run']
  expect((await terminalOf(library).succeed('list', 'edit', ...swap)).stderr).toContain(
    'is taken for a correction',
  )
  for (const books of [[HOMES[1]], HOMES.toReversed(), [HOMES[0]]]) await library.editList({ books })
  expect((await library.ask(library.librarian, 'approve', queued)).text).toContain('Stamped')
  expect((await library.ask(bob, '@bot I finished Home')).text).toContain('turned this one down before')
})

test('a librarian who is taken off the list and put back has their stamps and approvals back', async () => {
  const library = await openLibrary(MANUAL)
  const { librarian, account } = library
  const [ada, colleague] = [await library.reader('ada'), await library.reader('colleague')]
  await library.ask(librarian, 'approve', await library.finish(ada))
  await library.ask(librarian, `@bot stamp @${ada.handle} Beloved`)
  await library.editList({ librarians: [colleague.did, account.did] })
  await library.ask(colleague, 'approve', await library.ask(ada, '@bot I finished Dune'))
  await library.logBook(ada, BELOVED)
  expect((await library.one()).tagged).toContain(colleague.did)
  await library.editList({ librarians: [librarian.did] })
  expect((await library.one()).text).toContain("Stamped: “Beloved”! That's 2 of 3")
})
