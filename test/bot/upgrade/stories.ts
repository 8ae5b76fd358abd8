import { setTimeout as sleep } from 'node:timers/promises'
import { DAY } from '../../../src/core/time.ts'
import type { LocalNetwork, Person, Posted } from '../../network/network.ts'
import type { Cast } from './cast.ts'

const [DUNE, BELOVED, EMMA, COMPASS, ...HOMES] = [
  ['Dune', 'Frank Herbert'],
  ['Beloved', 'Toni Morrison'],
  ['Emma', 'Jane Austen'],
  ['The Golden Compass', 'Philip Pullman'],
  ['Home', 'Toni Morrison'],
  ['Home', 'Marilynne Robinson'],
].map(([title, authors]) => ({ title, authors }))

const inDays = (days: number) => new Date(Date.now() + days * DAY).toISOString()

/** What people do while a released bot runs. */
export function stories(network: LocalNetwork, cast: Cast) {
  const { stampbot, librarian, ada, bob, cyd, dee, eve, fay, gus } = cast
  const log = (reader: Person, book: object) =>
    reader.create('biblio.bond.book', { createdAt: inDays(0), ...book })

  /** Returns the bot's latest post, once it has had time to answer. */
  async function say(person: Person, text: string, replyTo?: Posted): Promise<Posted> {
    await person.post(replyTo ? text : `@${stampbot.handle} ${text}`, { replyTo })
    await sleep(2000)
    const { uri, cid, value } = (await stampbot.records<Posted['record']>('app.bsky.feed.post')).at(-1)!
    return { uri, cid, record: value }
  }
  async function finish(reader: Person, book: { title: string; createdAt?: string }) {
    await log(reader, book)
    return say(reader, `I finished ${book.title}`)
  }

  /** Returns the way to edit it. */
  async function publish(title: string, books: object[]) {
    const record = { title, librarians: [librarian.did], books, duedate: inDays(30), createdAt: inDays(0) }
    const { uri } = await librarian.create('biblio.bond.list', record)
    return (fields: object) => librarian.update(uri, Object.assign(record, fields)).then(() => sleep(2000))
  }

  async function halfDone() {
    await publish('Winter Reads', [DUNE, BELOVED, EMMA, COMPASS, ...HOMES])
    await say(cyd, 'stop')
    for (const reader of [ada, cyd]) await say(librarian, 'approve', await finish(reader, DUNE))
    await say(ada, 'remind me')
    await say(librarian, 'reject that was the film', await finish(bob, EMMA))
    await finish(bob, BELOVED)
    await finish(ada, BELOVED)
    await say(librarian, 'queue')
    await say(dee, 'I finished The Golden Compass')
    await log(eve, HOMES[1])
    await say(eve, 'I finished Home')

    // Then the servers fail, which leaves jobs and writes in the database.
    const asked = await finish(gus, DUNE)
    const answer = { status: 503 }
    network.proxy.add('com.atproto.repo.putRecord', { answer })
    await say(librarian, 'approve', asked)
    network.proxy.add((call) => call.nsid.endsWith('listRecords') && call.query.repo === fay.did, { answer })
    await finish(fay, EMMA)
    await say(fay, 'finished it!')
  }

  async function harmed() {
    const wrong = { ...BELOVED, authors: 'Alice Walker' }
    const editAuto = await publish('Summer Reads', [DUNE, wrong, ...HOMES])
    const editManual = await publish('Winter Reads', [EMMA])

    // A corrected author loses a stamp and a rejection.
    await finish(ada, wrong)
    await say(librarian, 'reject', await finish(bob, BELOVED))
    await editAuto({ books: [DUNE, BELOVED, ...HOMES] })

    // A rating voids a stamp, and an edit into a namesake does not.
    const saved = (at: string) => ({
      title: 'Dune',
      authors: [{ name: DUNE.authors }],
      status: 'finished',
      finishedAt: inDays(-1),
      createdAt: at,
      updatedAt: at,
    })
    const entry = await cyd.create('org.shelfcheck.shelf.entry', saved(inDays(0)))
    await say(cyd, 'I finished Dune')
    await cyd.update(entry.uri, saved(inDays(40)))
    const home = await log(dee, HOMES[0])
    await say(dee, 'I finished Home by Toni Morrison')
    await dee.update(home.uri, { ...HOMES[1], createdAt: inDays(0) })

    // A mistyped due date refuses the queue, and a claim made meanwhile. One claim really is late.
    for (const reader of [eve, fay]) await finish(reader, EMMA)
    for (const edit of [editAuto, editManual]) await edit({ duedate: inDays(-335) })
    await finish(gus, DUNE)
    for (const edit of [editAuto, editManual]) await edit({ duedate: inDays(30) })
    await finish(gus, { ...EMMA, createdAt: inDays(31) })
  }

  return { 'half-done': halfDone, harmed }
}
