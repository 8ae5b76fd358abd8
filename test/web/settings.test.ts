import { describe, expect, it } from 'vitest'
import * as entered from '../../src/adapters/store/entered.ts'
import { listPath } from '../../src/core/posts/page-links.ts'
import { terminalOf } from '../cli/terminal.ts'
import { BELOVED, DUNE, type Library, type LibraryOptions, openLibrary } from '../conversation/library.ts'
import { atDesk, get, noticeIn, read, wordsIn } from './visitor.ts'

const SETTINGS = {
  name: 'Demo {Town} <Library>',
  timezone: 'UTC',
  approval: 'manual',
  naming: 'opt-out',
  'books-a-day': '5',
  catalogue: '',
}
const pathOf = (library: Library, page: string) => `/desk${listPath(library.list.uri)}${page}`

/** As set-up leaves it: the accounts are in the database, and not in the environment. */
async function setUpInBrowser(options: LibraryOptions = {}) {
  const library = await openLibrary({ signing: 'co-librarian', ...options })
  const { BOT_HANDLE, BOT_APP_PASSWORD } = library.env as Record<string, string>
  const env = { BOT_HANDLE, BOT_APP_PASSWORD, LIBRARIANS: library.librarian.did, APPROVAL: 'manual' }
  entered.save(library.ctx.db, { ...entered.nothing(), env })
  await library.restart(Object.fromEntries(Object.keys(env).map((name) => [name, undefined])))
  return { library, desk: atDesk(library), password: BOT_APP_PASSWORD }
}

describe("the library's settings", () => {
  it('hold at once, for the commands too, and after a restart', async () => {
    const { library, desk } = await setUpInBrowser()
    const ada = await library.reader('ada')
    expect((await library.finish(ada)).text).toContain('for approval')
    const catalogue = 'https://catalogue.example/find?q={query}'
    const changed = { ...SETTINGS, approval: 'auto', timezone: 'Tokyo', naming: 'opt-in', catalogue }
    expect(noticeIn(await desk.post('/desk/settings', changed))).toContain('Saved')
    expect((await library.one()).text).toContain('Stamped')
    for (const step of [() => {}, () => library.restart()]) {
      await step()
      const { body } = await get(library, listPath(library.list.uri))
      expect(body).toContain('Demo {Town} &lt;Library&gt;')
      expect(body).toContain('https://catalogue.example/find?q=Dune')
      expect(body).toContain('Asia/Tokyo')
      expect(body).not.toContain(ada.handle)
    }
    expect((await terminalOf(library).succeed('list', 'show', 'Winter')).stdout).toContain('Asia/Tokyo')
  })

  it('keep the form, and change nothing, when one is wrong', async () => {
    const { library, desk } = await setUpInBrowser()
    const before = entered.get(library.ctx.db)
    for (const [wrong, complaint] of [
      [{ catalogue: 'https://catalogue.example/find?q=dune' }, '{query}'],
      [{ catalogue: 'javascript:alert({query})' }, 'https://'],
      [{ timezone: 'Mars' }, 'time zone'],
      [{ 'books-a-day': '0' }, 'whole number'],
    ] as const) {
      const answer = await desk.post('/desk/settings', { ...SETTINGS, ...wrong })
      expect([answer.status, noticeIn(answer)]).toEqual([400, expect.stringContaining(complaint)])
      expect(answer.body).toContain('Demo {Town}')
    }
    expect(entered.get(library.ctx.db)).toEqual(before)
  })

  it('give way to the environment and config/, and the desk says so', async () => {
    const config = {
      'policy.yaml': 'naming: opt-in\nlists:\n  Winter Reads:\n    approval: auto\n',
      'pages.yaml': 'site-name: Written Library',
    }
    const library = await openLibrary({ config })
    const desk = atDesk(library)
    const { body } = await desk.post('/desk/settings', SETTINGS)
    for (const place of ['the environment or .env', 'config/policy.yaml', 'config/pages.yaml'])
      expect(body).toContain(`set in ${place}, which wins`)
    expect((await desk.post(pathOf(library, '/rules'), { approval: 'manual' })).body).toContain(
      'set in config/policy.yaml',
    )
    expect(
      noticeIn(await desk.post('/desk/settings/librarians', { handle: library.account.handle })),
    ).toContain('.env')
    expect(
      noticeIn(await desk.post('/desk/settings/password', { password: 'aaaa-bbbb-cccc-dddd' })),
    ).toContain('.env')
    expect(library.ctx.policy.defaults).toMatchObject({ approval: 'auto', naming: 'opt-in' })
    expect(await read(library, '/')).toContain('Written Library')
    expect((await library.finish(await library.reader())).text).toContain('Stamped')
  })

  it('are closed to a co-librarian and to a stranger', async () => {
    const { library } = await setUpInBrowser()
    const [colleague, stranger, ada] = [
      await library.reader('colleague'),
      await library.reader('stranger'),
      await library.reader('ada'),
    ]
    await library.editList({ librarians: [library.librarian.did, library.account.did, colleague.did] })
    const before = entered.get(library.ctx.db)
    const attempts = {
      '/desk/settings': SETTINGS,
      '/desk/settings/librarians': { handle: colleague.handle },
      '/desk/settings/password': { password: await library.account.appPassword() },
      [`/desk/readers/${ada.did}/erase`]: {},
      [`/desk/readers/${ada.did}/shut-out`]: {},
      [`/desk/readers/${ada.did}/let-in`]: {},
      [pathOf(library, '/copy')]: { title: 'Mine', due: 'tomorrow' },
      [pathOf(library, '/rules')]: { naming: '' },
      [pathOf(library, '/edit')]: { colleague: stranger.handle },
    }
    for (const [path, fields] of Object.entries(attempts)) {
      expect((await atDesk(library, colleague.did).post(path, fields)).status, path).toBe(403)
      expect((await atDesk(library, stranger.did).post(path, fields)).status, path).toBe(401)
    }
    expect((await atDesk(library, colleague.did).get('/desk/settings')).status).toBe(403)
    expect((await atDesk(library, stranger.did).get('/desk/settings')).status).toBe(303)
    expect(
      (await atDesk(library).post('/desk/settings', SETTINGS, { origin: 'https://elsewhere.example' }))
        .status,
    ).toBe(403)
    expect(entered.get(library.ctx.db)).toEqual(before)
  })

  it('take a new password for the bot, and show none', async () => {
    const { library, desk, password } = await setUpInBrowser()
    const refused = await desk.post('/desk/settings/password', { password: 'aaaa-bbbb-cccc-dddd' })
    expect(noticeIn(refused)).toContain('was refused')
    expect((await library.finish(await library.reader())).text).toContain('for approval')

    await library.account.revokeAppPassword()
    const fresh = await library.account.appPassword()
    expect(fresh).not.toBe(password)
    const accepted = await desk.post('/desk/settings/password', { password: fresh })
    expect(noticeIn(accepted)).toContain('has logged in')
    expect((await library.finish(await library.reader())).text).toContain('for approval')
    const pages = await Promise.all(['/desk/health', '/api/lists', '/healthz', '/metrics'].map(desk.get))
    for (const secret of [password, fresh, 'aaaa-bbbb-cccc-dddd'])
      expect([refused, accepted, ...pages].map(({ body }) => body).join()).not.toContain(secret)
    await library.restart()
    expect(library.service.problem()).toBeUndefined()
  })

  it('put another librarian in charge, whose lists are then served', async () => {
    const { library, desk } = await setUpInBrowser()
    const deputy = await library.reader('deputy')
    const theirs = await library.publishList(
      { title: 'Deputy Reads', librarians: [deputy.did] },
      undefined,
      deputy,
    )
    const change = async (fields, at = desk) => noticeIn(await at.post('/desk/settings/librarians', fields))
    expect(await change({ handle: deputy.handle })).toContain('can now sign in')
    await library.settle()
    expect(await read(library, '/')).toContain('Deputy Reads')
    expect(await change({ remove: deputy.did }, atDesk(library, deputy.did))).toContain(
      'cannot remove yourself',
    )
    expect(await change({ remove: deputy.did })).toContain('"Deputy Reads" is in the account of')
    await deputy.delete(theirs.uri)
    await library.settle()
    expect(await change({ remove: deputy.did })).toContain('Removed')
    expect((await atDesk(library, deputy.did).get('/desk/settings')).status).toBe(303)
  })
})

describe("a challenge's rules", () => {
  it('hold at once, for that challenge alone', async () => {
    const library = await openLibrary({ list: { books: [DUNE] } })
    await library.publishList({ title: 'Other Reads', books: [BELOVED] })
    const [desk, ada] = [atDesk(library), await library.reader('ada')]
    await desk.post(pathOf(library, '/rules'), { approval: 'manual', naming: '', digest: 'on' })
    expect(library.ctx.lists.get(library.list.uri)!.policy.notices).toEqual({
      digest: true,
      'week-left': false,
      reminders: false,
      'wrap-up': false,
    })
    expect((await library.finish(ada, DUNE)).text).toContain('for approval')
    expect((await library.finish(ada, BELOVED)).text).toContain('Stamped')
    await desk.post(pathOf(library, '/rules'), { approval: '' })
    expect((await library.one()).text).toContain('Stamped: “Dune”')
  })

  it('take another title, which `verify` then knows too', async () => {
    const library = await openLibrary()
    const desk = atDesk(library)
    const book = String(library.ctx.lists.get(library.list.uri)!.slots[0]!.id)
    const change = (fields) => desk.post(pathOf(library, '/other-titles'), fields)
    expect(noticeIn(await change({ book, other: 'beloved' }))).toContain(
      'already counts as a title of "Beloved"',
    )
    expect(wordsIn((await change({ book, other: 'Der Wüstenplanet' })).body)).toContain(
      'Der Wüstenplanet counts as Dune',
    )
    const stamped = await library.finish(await library.reader(), { ...DUNE, title: 'Der Wüstenplanet' })
    expect(stamped.text).toContain('Stamped: “Dune”')
    await terminalOf(library).succeed('verify', (await library.stamps())[0]!.uri)
    expect((await change({ of: 'Dune', remove: 'Der Wüstenplanet' })).body).not.toContain('Wüstenplanet')
  })
})
