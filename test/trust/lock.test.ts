import { expect, onTestFinished, test } from 'vitest'
import { readSetup } from '../../src/adapters/settings/setup.ts'
import { openDatabase } from '../../src/adapters/store/database.ts'
import { botIsRunning } from '../../src/adapters/store/lock.ts'
import { commandContext, inPlaceOfBot } from '../../src/cli/session.ts'
import { eventually } from '../bot/trouble.ts'
import { terminalOf } from '../cli/terminal.ts'
import { openLibrary } from '../conversation/library.ts'

test('the bot starts while a report is still at work', async () => {
  const library = await openLibrary()
  const ada = await library.reader('ada')
  await library.finish(ada)
  await library.stop()
  const held = Promise.withResolvers<void>()
  const rule = library.network.proxy.add(({ query }) => query.repo === ada.did, {
    afterCommit: () => held.promise,
    times: 1,
  })
  const report = terminalOf(library).json('report')
  await eventually(() => expect(rule.hits).toBe(1))
  await library.start()
  held.resolve()
  expect(JSON.stringify(await report)).toContain('"stamps":1')
})

test('the bot waits for a command that is doing its work', async () => {
  const library = await openLibrary({ start: false })
  const setup = readSetup(library.folder, library.env)
  const db = openDatabase(setup.settings.dataDir)
  onTestFinished(() => db.close())
  const work = Promise.withResolvers<void>()
  const command = inPlaceOfBot(await commandContext(setup, db), () => work.promise)
  const starting = library.start()
  expect(botIsRunning(setup.settings.dataDir)).toBe(false)
  work.resolve()
  await Promise.all([command, starting])
  expect(botIsRunning(setup.settings.dataDir)).toBe(true)
})
