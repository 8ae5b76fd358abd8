import { expect, test } from 'vitest'
import { budgetOf, noteHeaders } from '../../src/adapters/atproto/write-budget.ts'
import { HOUR, MINUTE } from '../../src/core/time.ts'
import { scheduleRecheck } from '../../src/library/schedule.ts'
import { claim, eventually, LOGIN, loginsOf, PUT, reconcileAfter, STAMPS, writesTo } from '../bot/trouble.ts'
import { terminalOf } from '../cli/terminal.ts'
import { BELOVED, DUNE, inDays, type Library, openLibrary } from '../conversation/library.ts'
import { serverError } from '../network/proxy.ts'
import { atDesk, get, wordsIn } from '../web/visitor.ts'
import { MANUAL, setTakedown, texts } from './helpers.ts'

async function withPartner(duedate: string) {
  const library = await openLibrary({ start: false })
  const partner = await library.reader('partner')
  const fields = {
    title: 'Their List',
    books: [DUNE],
    librarians: [partner.did, library.librarian.did],
    duedate,
  }
  const theirs = await library.publishList(fields, 'biblio.bond.list', partner)
  library.writeConfig('policy.yaml', `adopt:\n  - ${theirs.uri}\n`)
  await library.start()
  return { library, partner, ada: await library.reader('ada') }
}

const stuck = async (library: Library) =>
  /^biblio_stuck_claims (\d+)/m.exec((await get(library, '/metrics')).body)![1]

test.each(['as its PDS does', 'as an AppView does'])(
  "a departed partner's closed list, refused %s, does not stop our own",
  async (how) => {
    const { library, partner, ada } = await withPartner(inDays(-300))
    await library.network.deactivate(partner)
    if (how.includes('AppView'))
      library.network.proxy.add(
        ({ nsid, query }) => nsid.endsWith('getRecord') && query.repo === partner.did,
        {
          answer: { status: 400, body: { error: 'RecordNotFound' } },
        },
      )
    expect((await library.finish(ada)).text).toMatch(/^Stamped: “Dune”! That's 1 of 3 on Winter Reads/)
    expect(await stuck(library)).toBe('0')
  },
)

test("only the stamp on a departed partner's open list waits, everyone can see that, and it follows on their return", async () => {
  const { library, partner, ada } = await withPartner(inDays(20))
  await library.network.deactivate(partner)
  await library.settle()
  await claim(library, ada)
  expect(await texts(library)).toEqual([
    expect.stringContaining('on Winter Reads'),
    expect.stringContaining("I can't reach Their List"),
  ])
  await library.ask(ada, '@bot I finished Beloved')
  await library.logBook(ada, BELOVED)
  expect((await library.one()).text).toContain('Stamped: “Beloved”')

  const reason = 'the account that holds "Their List" is not active'
  expect(await stuck(library)).toBe('1')
  expect((await terminalOf(library).run('doctor')).stdout).toContain(`1 claim is stuck: ${reason}`)
  expect(wordsIn((await atDesk(library).get('/desk/health')).body)).toContain(reason)

  await library.pass(HOUR)
  await library.network.reactivate(partner)
  expect((await library.one()).text).toContain('Their List is complete')
  expect(await stuck(library)).toBe('0')
})

test("a partner's server that never answers does not hold up our own list", async () => {
  const { library, partner, ada } = await withPartner(inDays(20))
  library.network.proxy.add(({ query }) => query.repo === partner.did, { hang: true })
  await claim(library, ada)
  await eventually(async () =>
    expect((await library.posts()).map(({ text }) => text.slice(0, 7))).toEqual(['Stamped']),
  )
  // It is the first of the checks that would take 15 seconds to give up.
  expect(library.ctx.db.count('SELECT count(*) FROM inbox WHERE attempts > 0')).toBe(0)
  await library.stop()
})

test('a claim that a departed co-librarian made for a reader does not block the reader', async () => {
  const library = await openLibrary({ start: false, list: false })
  const temp = await library.reader('temp')
  library.list = await library.publishList({ librarians: [library.librarian.did, temp.did] })
  await library.start()
  const ada = await library.reader('ada')
  await library.ask(temp, `@bot stamp @${ada.handle} Dune`)
  await library.ask(ada, '@bot I finished Beloved')
  await library.network.deactivate(temp)
  await library.restart()
  for (const book of [DUNE, BELOVED]) await library.logBook(ada, book)
  expect([(await library.news()).length, (await library.stamps()).length]).toEqual([2, 2])
})

test.each([
  ['deactivated', (library: Library) => library.network.deactivate(library.librarian)],
  ['taken down', (library: Library) => setTakedown(library.librarian, true)],
])(
  "when the librarian who signs is %s, the bot signs on a colleague's list, and does not ask them",
  async (_, leave) => {
    const library = await openLibrary({ ...MANUAL, start: false, list: false })
    const owner = await library.reader('owner')
    const librarians = [library.librarian.did, owner.did, library.account.did]
    await library.publishList({ librarians }, 'biblio.bond.list', owner)
    library.env.LIBRARIANS += `,${owner.handle}`
    await library.start()
    await leave(library)
    await library.restart()
    const request = await library.finish(await library.reader('ada'))
    expect(request.tagged).toEqual([owner.did])
    expect((await library.ask(owner, 'approve', request)).text).toContain('Stamped')
    expect(await library.stamps(library.account)).toHaveLength(1)
  },
)

test('a stamp whose server keeps failing shows as stuck, and the reader is told once', async () => {
  const library = await openLibrary()
  const rule = library.network.proxy.add(writesTo(STAMPS), { answer: serverError })
  await claim(library, await library.reader('ada'))
  await library.silence()
  await library.pass(11 * MINUTE)
  await library.pass(11 * MINUTE)
  expect((await library.one()).text).toContain("isn't answering")
  expect(await stuck(library)).toBe('1')
  rule.remove()
  await library.pass(11 * MINUTE)
  expect((await library.one()).text).toContain('Stamped')
})

test("a librarian who approves a deactivated reader's claim is answered, and the stamp follows their return", async () => {
  const library = await openLibrary(MANUAL)
  const ada = await library.reader('ada')
  const request = await library.finish(ada)
  await library.network.deactivate(ada)
  expect((await library.ask(library.librarian, 'approve', request)).text).toContain('is not active just now')
  await library.network.reactivate(ada)
  expect((await library.one()).text).toContain('Stamped')
})

test('a takedown of the bot is named, costs no logins, and ends when the account is reinstated', async () => {
  const library = await openLibrary()
  const { account } = library
  await setTakedown(account, true)
  await claim(library, await library.reader('ada'))
  await library.settle()
  const health = await get(library, '/healthz')
  expect([health.status, health.body]).toEqual([503, expect.stringContaining('taken down')])
  await reconcileAfter(library, HOUR)
  expect(loginsOf(library, account).length).toBeLessThanOrEqual(2)
  library.errors.length = 0

  await setTakedown(account, false)
  await reconcileAfter(library, MINUTE)
  await library.pass(MINUTE)
  expect((await library.one()).text).toContain('Stamped')
  expect((await get(library, '/healthz')).status).toBe(200)
  library.errors.length = 0
})

test('a login limit whose end is not given is not given one', async () => {
  const library = await openLibrary({ start: false })
  const reset = String(Math.round(Date.now() / 1000) + 300)
  const headers = { 'ratelimit-policy': '30;w=300', 'ratelimit-remaining': '29', 'ratelimit-reset': reset }
  library.network.proxy.add(LOGIN, { answer: { status: 429, headers, body: { error: 'RateLimitExceeded' } } })
  for (let run = 0; run < 2; run++)
    expect((await terminalOf(library).run('doctor')).stdout).toContain('the server does not say for how long')
  expect(loginsOf(library, library.account)).toHaveLength(1)
})

test("the limit for an address pauses writes, and is not taken for the account's points", async () => {
  const library = await openLibrary()
  const reset = String(Math.round(Date.now() / 1000) + 60)
  const headers = {
    'ratelimit-policy': '3000;w=300',
    'ratelimit-limit': '3000',
    'ratelimit-remaining': '0',
    'ratelimit-reset': reset,
  }
  library.network.proxy.add(PUT, {
    answer: { status: 429, headers, body: { error: 'RateLimitExceeded' } },
    times: 1,
  })
  await library.ignored(await library.reader('ada'), '@bot help')
  expect((await get(library, '/metrics')).body).toContain(`points{repo="${library.account.did}"} 5000`)
  await library.pass(2 * MINUTE)
  await library.one()

  const { db, now } = library.ctx
  const pointsAfter = (policy: string) => {
    noteHeaders(db, 'repo', { ...headers, 'ratelimit-policy': policy, 'ratelimit-reset': '60' }, now())
    return budgetOf(db, 'repo', now()).remaining
  }
  expect(['3000;w=300', '5000;w=3600'].map(pointsAfter)).toEqual([5000, 0])
})

test('a list whose only librarian has left says so, and its queue counts as stuck', async () => {
  const library = await openLibrary({ ...MANUAL, list: false })
  const temp = await library.reader('temp')
  await library.publishList({ librarians: [temp.did, library.account.did] })
  await library.network.deactivate(temp)
  const request = await library.finish(await library.reader('ada'))
  expect(request).toMatchObject({
    tagged: [library.librarian.did],
    text: expect.stringContaining('no librarian who can reply'),
  })
  expect(await stuck(library)).toBe('1')
  await terminalOf(library).succeed('approve', 'all')
  expect((await library.one()).text).toContain('Stamped')
})

test('a takedown is not taken for a wrong password at the first login', async () => {
  const library = await openLibrary({ start: false })
  await setTakedown(library.account, true)
  library.env.BOT_HANDLE = library.account.did
  const { stdout } = await terminalOf(library).run('doctor')
  expect(stdout).toMatch(/^(?![^]*make a new app password)[^]*has been taken down/i)
  await setTakedown(library.account, false)
  await library.start()
})

test('a stamp that had to wait for its list is told of once, whichever look at the shelf issues it', async () => {
  const library = await openLibrary()
  const ada = await library.reader('ada')
  await library.ask(ada, '@bot I finished Dune')
  const outage = library.network.proxy.add(({ query }) => query.collection === 'biblio.bond.list', {
    answer: serverError,
  })
  await library.logBook(ada, DUNE)
  outage.remove()
  scheduleRecheck(library.ctx, ada.did)
  expect((await library.one()).text).toContain('Stamped')
  await library.pass(MINUTE)
  await library.silence()
})
