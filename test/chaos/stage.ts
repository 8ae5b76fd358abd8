import { EventEmitter, once } from 'node:events'
import { mentionsIn } from '../../src/core/records/post.ts'
import { DAY } from '../../src/core/time.ts'
import type { LocalNetwork, Person, Posted, PostRecord } from '../network/network.ts'
import { kindOf, type Repositories } from './audit.ts'
import type { PlannedBook, PlannedClaim } from './plan.ts'

const BOOKS_PER_LIST = 50
const inDays = (days: number) => new Date(Date.now() + days * DAY).toISOString()

export interface Cast {
  bot: Person
  librarian: Person
  readers: Person[]
}

/** The readers and the librarian, who act out the plan and react to what the bot posts. */
export class Stage {
  readonly #cast: Cast
  readonly #replies = new Map<string, Posted>()
  readonly #arrivals = new EventEmitter().setMaxListeners(0)

  constructor(network: LocalNetwork, cast: Cast) {
    this.#cast = cast
    network.bridge.onEvent(({ did, commit }) => {
      const record = commit?.record as PostRecord | undefined
      if (did !== cast.bot.did || !commit?.cid || !record?.reply) return
      const key = `${kindOf(record.text)} ${record.reply.parent.uri}`
      this.#replies.set(key, {
        uri: `at://${did}/${commit.collection}/${commit.rkey}`,
        cid: commit.cid,
        record,
      })
      this.#arrivals.emit(key)
    })
  }

  /** Returns the policy.yaml that gives each list its approval mode. */
  async publish(books: PlannedBook[]): Promise<string> {
    const { librarian } = this.#cast
    let policy = 'lists:\n'
    for (const [mode, all] of Map.groupBy(books, (book) => book.mode)) {
      for (let start = 0; start < all.length; start += BOOKS_PER_LIST) {
        const some = all.slice(start, start + BOOKS_PER_LIST)
        const { uri } = await librarian.create('biblio.bond.list', {
          title: `Chaos ${mode} ${start}`,
          librarians: [librarian.did],
          books: some.map(({ title, authors }) => ({ title, authors })),
          duedate: inDays(30),
          createdAt: inDays(0),
        })
        for (const book of some) book.list = uri
        policy += `  "${uri}":\n    approval: ${mode}\n`
      }
    }
    return policy
  }

  /** Never resolves if the bot loses a reply that the story waits for. */
  async act(claim: PlannedClaim): Promise<void> {
    const { bot, librarian, readers } = this.#cast
    const { story, book } = claim
    const reader = readers[claim.reader]!
    const logBook = async () => {
      const record = {
        title: book.title,
        authors: book.authors,
        createdAt: inDays(story === 'late' ? 31 : 0),
      }
      claim.record = (await reader.create('biblio.bond.book', record)).uri
    }
    const recordFirst = ['plain', 'late', 'rejected'].includes(story)
    if (recordFirst) await logBook()
    const post = await reader.post(`@${bot.handle} I finished ${book.title}`)
    claim.post = post.uri
    if (story === 'waiting' || (story === 'deleted' && claim.decidedUnderClaim))
      await this.#reply('waiting', post)
    if (story === 'deleted') await reader.delete(post.uri)
    if (!recordFirst) await logBook()
    if (book.mode === 'auto' || story === 'late' || story === 'deleted') return
    const queued = await this.#reply('queued', post)
    const replyTo = claim.decidedUnderClaim ? post : queued
    claim.decision = (await librarian.post(story === 'rejected' ? 'reject' : 'approve', { replyTo })).uri
  }

  async repositories(): Promise<Repositories> {
    const { bot, librarian } = this.#cast
    const stamps = await Promise.all(
      [librarian, bot].map((owner) => owner.records<Repositories['stamps'][number]>('biblio.bond.stamp')),
    )
    const posts = await bot.records<PostRecord>('app.bsky.feed.post')
    return {
      stamps: stamps.flat().map(({ value }) => value),
      posts: posts.map(({ value }) => ({
        text: value.text,
        parent: value.reply?.parent.uri,
        tagged: mentionsIn(value).map(({ did }) => did),
      })),
    }
  }

  async #reply(kind: string, to: Posted): Promise<Posted> {
    const key = `${kind} ${to.uri}`
    if (!this.#replies.has(key)) await once(this.#arrivals, key)
    return this.#replies.get(key)!
  }
}
