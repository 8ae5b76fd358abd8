import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parse } from 'csv-parse/sync'
import { expect, it, onTestFinished, vi } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { BELOVED, DUNE, sharedNetwork } from '../conversation/library.ts'
import { runCommand, startBot } from '../network/bot-process.ts'
import type { Person, Posted, PostRecord } from '../network/network.ts'
import { serverError } from '../network/proxy.ts'
import { install } from './installed.ts'
import { emptyFolder, terminalOf } from './terminal.ts'

it('runs a whole challenge with the installed commands', { timeout: 300_000 }, async () => {
  const [command, network] = await Promise.all([install(emptyFolder()), sharedNetwork()])
  const [account, librarian, ada, ben, cy] = (await Promise.all(
    ['biblio', 'librarian', 'ada', 'ben', 'cy'].map((name) => network.createPerson(name)),
  )) as [Person, Person, Person, Person, Person]
  const folder = emptyFolder()
  const { succeed, json } = terminalOf({ folder, env: {} }, command)
  const said = (wanted: (post: PostRecord) => unknown) =>
    vi.waitFor(
      async () => {
        const found = (await account.records<PostRecord>('app.bsky.feed.post')).find(({ value }) =>
          wanted(value),
        )
        if (!found) throw new Error(`The bot did not say it. Its output:\n${bot.output()}`)
        return { ...found, record: found.value } as Posted
      },
      { timeout: 30_000, interval: 100 },
    )
  const answerTo = (post: Posted) => said(({ reply }) => reply?.parent.uri === post.uri)
  const claim = async (reader: Person, book: typeof DUNE) => {
    const record = await reader.create('biblio.bond.book', { ...book, createdAt: new Date().toISOString() })
    return {
      book: record,
      answer: await answerTo(await reader.post(`@${account.handle} I finished ${book.title}`)),
    }
  }

  // Everything after init runs on the .env that it wrote.
  const { BOT_HANDLE, BOT_APP_PASSWORD, ...local } = await network.botEnv(account)
  const answers = [
    BOT_HANDLE,
    BOT_APP_PASSWORD,
    librarian.handle,
    await librarian.appPassword(),
    'manual',
    'UTC',
  ]
  const env = { ...local, PORT: '0', ANNOUNCE_DELAY_SECONDS: '0' }
  expect(await runCommand(['init'], { cwd: folder, command, env, input: answers.join('\n') })).toMatchObject({
    code: 0,
  })
  const rows = [
    ['Our winter list'],
    ['Title', 'Author'],
    ['Dune', 'Herbert, Frank'],
    ['Beloved', 'Morrison, Toni'],
  ]
  await writeWorkbook(rows).toFile(join(folder, 'books.xlsx'))
  const list = await json(
    'list',
    'create',
    'books.xlsx',
    '--title',
    'Winter Reads',
    '--due',
    'tomorrow',
    '--announce',
  )
  expect(list.record.books).toEqual([DUNE, BELOVED])

  const bot = await startBot({ cwd: folder, command })
  onTestFinished(async () => void (await bot.kill()))
  await bot.ready()
  await said(({ text }) => text.includes('A new reading list: Winter Reads'))
  expect((await json('doctor')).ok).toBe(true)

  const first = await claim(ada, DUNE)
  const approval = await librarian.post('approve', { replyTo: first.answer })
  expect((await answerTo(approval)).record.text).toContain('1 of 2')
  await claim(ada, BELOVED)
  const bens = await claim(ben, DUNE)
  await claim(cy, DUNE)
  const queue = await json('queue')
  expect(queue).toMatchObject([ada, ben, cy].map(({ handle }) => ({ handle })))
  await succeed('reject', String(queue[2].number), '--reason', 'Let us talk first')
  const [, bensStamp] = await json('approve', 'all')
  await said(({ text }) => text.includes('Let us talk first'))
  await said(({ text }) => text.includes('Congratulations'))
  await said(({ text }) => text.includes('A new bond'))

  const due = new Date(Date.now() + 3000)
  await succeed('list', 'edit', '--due', due.toISOString(), '--allow-past')
  await sleep(Math.max(0, due.getTime() - Date.now() + 10))
  expect((await claim(cy, BELOVED)).answer.record.text).toContain('closed on')
  await said(({ text }) => text.includes("That's a wrap"))

  expect((await succeed('report')).stdout).toContain('2 participants, 1 finisher, 3 stamps, 1 bond')
  await succeed('report', '--names', '--csv', 'readers.csv')
  expect(parse(readFileSync(join(folder, 'readers.csv')), { bom: true, columns: true })).toMatchObject([
    { Handle: ada.handle, Stamps: '2', Finished: 'yes' },
    { Handle: ben.handle, Stamps: '1', Finished: 'no' },
  ])
  expect((await json('draw', '--min-stamps', '2')).winners).toMatchObject([{ did: ada.did }])
  expect((await bot.stop()).code).toBe(0)

  const posts = await account.records('app.bsky.feed.post')
  const drawn = await json('draw', '--winners', '2')
  expect(await json('draw', '--winners', '2', '--seed', drawn.seed)).toEqual(drawn)
  expect(await account.records('app.bsky.feed.post')).toEqual(posts)

  // A stranger, with no login and no database.
  const verify = async () => (await runCommand(['verify', bensStamp.stamp], { command, env: local })).code
  expect(await verify()).toBe(0)
  const outage = network.proxy.add('com.atproto.sync.getRecord', { answer: serverError })
  expect(await verify()).toBe(2)
  outage.remove()
  await ben.delete(bens.book.uri)
  expect(await verify()).toBe(1)
})
