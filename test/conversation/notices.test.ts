import { expect, test } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/core/time.ts'
import { BELOVED, DUNE, inDays, openLibrary } from './library.ts'

const TEN_DAYS = { duedate: inDays(10), books: [DUNE, BELOVED] }

test('a week left, reminders and the wrap-up each go out once, across restarts', async () => {
  const library = await openLibrary({ list: TEN_DAYS })
  const [ada, ben, cleo] = await Promise.all([library.reader(), library.reader(), library.reader()])
  for (const reader of [ada, ben, cleo]) await library.ask(reader, '@bot remind me')
  await library.ask(cleo, '@bot stop')
  await library.finish(ada)
  await library.finish(ben)
  await library.finish(ben, BELOVED)
  await library.pass(5 * MINUTE)
  await library.one()

  const after = async (time: number) => {
    await library.pass(time)
    await library.restart()
    await library.pass(MINUTE)
    return library.news()
  }
  expect(await after(2 * DAY)).toEqual([])
  expect(await after(DAY)).toMatchObject([
    { parent: undefined, text: expect.stringContaining('One week left on Winter Reads') },
    { tagged: [ada.did], text: expect.stringContaining('you have 1 book left') },
  ])
  expect(await after(5 * DAY)).toEqual([])
  expect(await after(DAY)).toMatchObject([{ tagged: [ada.did] }])
  expect(await after(DAY)).toMatchObject([
    {
      tagged: [],
      text: expect.stringContaining('In all: 2 readers, 3 stamps and 1 bond.\n1 reader finished every book.'),
    },
  ])
  expect(await after(DAY)).toEqual([])
})

test('after downtime only what is still true is said', async () => {
  const library = await openLibrary({ list: TEN_DAYS })
  await library.ask(await library.reader(), '@bot remind me')
  await library.stop()
  await library.pass(9.5 * DAY)
  await library.start()
  await library.pass(0)
  expect((await library.news()).map(({ text }) => text)).toEqual([
    expect.stringContaining('Not long left'),
    expect.stringContaining('2 books left'),
  ])
})

test('a list that closed before the bot knew it gets no wrap-up', async () => {
  const library = await openLibrary({ list: { duedate: inDays(-1) } })
  await library.pass(MINUTE)
  expect(await library.news()).toEqual([])
})

test('claims that have waited a day come in one digest, which can be answered', async () => {
  const library = await openLibrary({ env: { APPROVAL: 'manual' } })
  const ada = await library.reader()
  await library.finish(ada)
  await library.finish(ada, BELOVED)
  await library.pass(23 * HOUR)
  await library.silence()
  await library.pass(HOUR)
  const digest = await library.one()
  expect(digest).toMatchObject({
    tagged: [library.librarian.did],
    text: expect.stringContaining('2 claims have waited over a day'),
  })
  await library.restart()
  await library.pass(2 * DAY)
  await library.silence()
  await library.post(library.librarian, 'approve all', { replyTo: digest })
  expect(await library.news()).toHaveLength(3)
  expect(await library.stamps()).toHaveLength(2)
})

test('each can be turned off', async () => {
  const policy = 'notices:\n  digest: off\n  week-left: off\n  reminders: off\n  wrap-up: off'
  const library = await openLibrary({
    list: TEN_DAYS,
    env: { APPROVAL: 'manual' },
    config: { 'policy.yaml': policy },
  })
  const ada = await library.reader()
  expect((await library.ask(ada, '@bot remind me')).text).toContain("doesn't send reminders")
  await library.finish(ada)
  for (const days of [3.1, 6, 1]) await library.pass(days * DAY)
  expect(await library.news()).toEqual([])
})
