import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { draftList, publishList } from '../../src/library/lists/publish.ts'
import { BELOVED, DUNE, inDays, openLibrary } from '../conversation/library.ts'
import { BOOKS_CSV, terminalOf } from './terminal.ts'

const CREATE = ['list', 'create', 'books.csv', '--title', 'Spring', '--due']
const PUT = 'com.atproto.repo.putRecord'

it('publishes a list that the running bot serves and announces', async () => {
  const library = await openLibrary({ list: false })
  writeFileSync(join(library.folder, 'books.csv'), BOOKS_CSV)
  const { json, refusal } = terminalOf(library)
  expect(await refusal(...CREATE, '2020-01-31')).toContain('--allow-past')

  const { uri, served, record } = await json(...CREATE, '31 March 2099', '--announce')
  expect(served).toBe(true)
  expect(record.librarians).toEqual([library.librarian.did])
  expect(await library.librarian.records('biblio.bond.list')).toMatchObject([{ uri, value: record }])
  expect((await library.one()).text).toContain('A new reading list: Spring')
  expect((await library.finish(await library.reader())).text).toContain('1 of 2 on Spring')
})

it('refuses to publish a list that would not be served', async () => {
  const library = await openLibrary({ signing: 'co-librarian', list: false })
  writeFileSync(join(library.folder, 'books.csv'), BOOKS_CSV)
  const { refusal } = terminalOf(library)
  expect(await refusal(...CREATE, 'tomorrow')).toContain(`biblio-bot login ${library.librarian.handle}`)
  expect(await refusal(...CREATE, 'tomorrow', '--owner', library.account.handle)).toContain(
    'would not be served',
  )
  expect(await library.account.records('biblio.bond.list')).toEqual([])
})

it('knows that a list was published when the answer is lost', async () => {
  const { ctx, librarian, network } = await openLibrary({ list: false })
  const draft = { owner: librarian.did, title: 'Spring', books: [DUNE], due: new Date(inDays(3)) }
  expect(() => draftList(ctx, { ...draft, due: new Date(0) })).toThrow('already passed')
  network.proxy.add(PUT, { dropResponse: true, times: 1 })
  const uri = await publishList(ctx, { owner: librarian.did, record: draftList(ctx, draft) })
  expect(await librarian.records('biblio.bond.list')).toMatchObject([{ uri }])
})

it('edits a list, keeps what it does not know, and warns of the stamps that it costs', async () => {
  const books = [DUNE, { ...BELOVED, isbn: '9780000000002' }]
  const library = await openLibrary({ list: { books, colour: 'teal' } })
  await library.finish(await library.reader())
  const { stderr } = await terminalOf(library).succeed(
    ...[
      'list',
      'edit',
      '--due',
      '2099-06-30',
      '--remove-book',
      'dune',
      '--add',
      'Eat, Pray, Love by Elizabeth Gilbert',
    ],
    ...['--add-librarian', library.account.handle],
  )
  expect(stderr).toContain('1 stamp will no longer be valid')
  expect((await library.librarian.records('biblio.bond.list'))[0]!.value).toMatchObject({
    colour: 'teal',
    duedate: '2099-06-30T23:59:59.999Z',
    librarians: [library.librarian.did, library.account.did],
    books: [books[1], { title: 'Eat, Pray, Love', authors: 'Elizabeth Gilbert' }],
  })
  expect(library.ctx.lists.all()[0]!.slots).toHaveLength(2)
})

it("does not overwrite somebody else's edit", async () => {
  const library = await openLibrary()
  const { librarian, list } = library
  library.network.proxy.add(
    (call) => call.nsid.endsWith('.getRecord') && list.uri.endsWith(call.query.rkey!),
    {
      times: 1,
      afterCommit: () => librarian.update(list.uri, { ...list.record, title: 'Theirs' }),
    },
  )
  expect(await terminalOf(library).run('list', 'edit', '1', '--title', 'Mine')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('in the meantime'),
  })
  expect((await librarian.records('biblio.bond.list'))[0]!.value.title).toBe('Theirs')
})

it("shows another app's list without letting it steer the terminal", async () => {
  const title = 'Win\x1b[2Jter\u202e\x9b\nReads'
  const library = await openLibrary({ list: { title, books: [{ title, authors: title }] }, start: false })
  const { succeed } = terminalOf(library)
  const [text, data] = [await succeed('list', 'show'), await succeed('list', 'show', '--json')]
  expect(text.stdout).toContain('List 1: Win [2Jter Reads')
  expect((text.stdout + data.stdout).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  expect(JSON.parse(data.stdout)).toMatchObject([{ number: 1, title, signer: library.librarian.did }])
})
