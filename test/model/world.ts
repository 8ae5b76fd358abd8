import { DAY } from '../../src/core/time.ts'
import { BELOVED, DUNE, EARTHSEA, inDays, openLibrary } from '../conversation/library.ts'
import { Random } from '../evaluation/random.ts'
import type { Posted } from '../network/network.ts'
import { atDesk, fieldIn } from '../web/visitor.ts'
import { Model, type Reading, type Sight, type Spelling } from './model.ts'

export const BOOKS = [DUNE, BELOVED, EARTHSEA]
const RESPELLED = ['Herbert, Frank', 'Morrison, Toni', 'Le Guin, Ursula K.']
/** Stands in every author that is not the listed one, so that a reader's own words can be found. */
export const OWN_WORDS = 'Quibble'

export interface Place {
  reader: number
  book: number
  reading: Reading
}

/** A queued claim as a librarian was shown it, and the way to decide it there. */
export interface View extends Place {
  door: string
  sight: Sight
  decide(action: 'approve' | 'reject'): Promise<unknown>
}

export function recordOf(book: number, spelling: Spelling) {
  const { title, authors } = BOOKS[book]
  const other = `${['Ivo', 'Pam', 'Zed'][Number(spelling.slice(-1))]} ${OWN_WORDS}${['ton', 'worthy', 'meyer'][Number(spelling.slice(-1))]}`
  return {
    title,
    authors: { right: authors, respelled: RESPELLED[book] }[spelling as string] ?? other,
    createdAt: inDays(0),
  }
}

/** The real bot on the reference PDS, its people, and the model that it is held to. */
export async function openWorld(seed: number) {
  const random = new Random(Math.imul(seed, 0x9e3779b1))
  const rules = { manual: seed % 3 !== 0, optIn: seed % 2 === 1 }
  const library = await openLibrary({ start: false, list: false, env: { ANNOUNCE_DELAY_SECONDS: '0' } })
  const [colleague, partner, ...readers] = await Promise.all(
    ['colleague', 'partner', 'ada', 'bob', 'cyd'].map((name) => library.reader(`${name}-${seed}`)),
  )
  library.list = await library.publishList({
    books: BOOKS,
    librarians: [library.librarian.did, colleague.did],
  })
  const lastYear = { title: 'Last Year', books: [DUNE], librarians: [partner.did], duedate: inDays(-300) }
  const adopted = await library.publishList(lastYear, 'biblio.bond.list', partner)
  const own = `approval: ${rules.manual ? 'manual' : 'auto'}\n    naming: ${rules.optIn ? 'opt-in' : 'opt-out'}`
  library.writeConfig('policy.yaml', `adopt: ${adopted.uri}\nlists:\n  Winter Reads:\n    ${own}\n`)
  // Each step moves the bot's clock on, and it must not get ahead of the stream's.
  await library.pass(-29 * DAY)
  // With its cursor that far back, each start would replay every earlier test.
  library.network.bridge.forget()
  await library.start()
  const model = new Model({ readers: readers.length, books: BOOKS.length }, rules)

  /** The desk's queue, which is also the order of any other. */
  async function queue() {
    const { body } = await atDesk(library).get('/desk')
    return body
      .split('<li class="card stack">')
      .slice(1)
      .map((card) => {
        const reader = readers.findIndex(({ did }) => card.includes(did))
        const book = BOOKS.findIndex(({ title }) => card.includes(`<h2><bdi>${title}<`))
        const form = { claim: fieldIn(card, 'claim'), shown: fieldIn(card, 'shown') }
        return { reader, book, reading: model.readers[reader].readings[book], form }
      })
  }

  /** Faults lie in runs of steps about one reader and book, so the last that was chosen is favoured. */
  let last: Reading | undefined
  function choose<Some extends Place>(places: Some[]): Some {
    const again = places.filter(({ reading }) => reading === last)
    const chosen = random.pick(again.length > 0 && random.below(5) > 0 ? again : places)
    if (again.length > 0 || random.below(3) === 0) last = chosen?.reading ?? last
    return chosen
  }

  return {
    ...{ choose, random, library, model, readers, colleague, partner, queue },
    list: { ...library.list.record },
    gone: new Set<object>(),
    /** The reader's post that makes each open claim. */
    claimPosts: new Map<Reading, Posted>(),
    queueRequests: new Set<string>(),
    views: [] as View[],
  }
}

export type World = Awaited<ReturnType<typeof openWorld>>
