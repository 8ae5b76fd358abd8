import type { Book } from '../../src/core/books/book.ts'
import { serve } from '../network/loopback.ts'
import { answer } from '../network/proxy.ts'

export const BOOKS_PER_LIST = 20
export const STAMPS_PER_READER = 10
const CREATED_AT = new Date(Date.now() - 86_400_000).toISOString()
const CID = 'bafyreie5737gdxlw5i64vzichcalba3z2v5n6icifvx5xytvske7mr3hpm'
const WORDS =
  `Amber Birch Cinder Dapple Ember Fennel Garnet Heather Indigo Juniper Kestrel Larch Marram Nettle Osprey
  Plover Quince Rowan Sorrel Teasel Umber Vetch Willow Yarrow Zephyr Bramble Clover Damson Eider Fulmar Gorse Hazel Ivory
  Jasper Kelp Lichen Myrtle Nutmeg Otter Pewter Quartz Russet Saffron Thistle Urchin`.split(/\s+/)

/** Up to 2,025 different books. */
export function bookAt(index: number): Book {
  const [first, second] = [WORDS[index % WORDS.length], WORDS[Math.floor(index / WORDS.length)]]
  return { title: `The ${first} Road to ${second}`, authors: `${second} ${first}son` }
}

const didOf = (number: number) =>
  `did:plc:crowd${String(number)
    .padStart(19, '0')
    .replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)])}`
const numberOf = (did: string) =>
  Number(did.slice(13).replace(/./g, (letter) => String(letter.charCodeAt(0) - 97)))

/**
 * A library's past, as arithmetic: its readers, and the stamps that a second librarian gave them. Everyone has read
 * book 0, and nine others. One in 20 has a claim that waits for a record, and one in 50 a claim in the queue.
 */
export class Crowd {
  readonly librarian = didOf(999_999)
  readonly size: number
  readonly books: number
  /** The lists' addresses, once they are published. */
  readonly lists: string[] = []

  constructor(size: number) {
    this.size = size
    this.books = (size / 100) * BOOKS_PER_LIST
  }

  reader(number: number) {
    const did = didOf(number)
    // These all differ unless 13 divides the number of other books.
    const bookOf = (turn: number) => (turn === 0 ? 0 : 1 + ((number * 7 + turn * 13) % (this.books - 1)))
    const state = number % 20 === 0 ? 'waiting' : number % 50 === 1 ? 'queued' : undefined
    const post = (book: number) => ({ uri: `at://${did}/app.bsky.feed.post/${book}`, cid: CID })
    return {
      did,
      handle: `crowd-${number}.test`,
      bookOf,
      post,
      open: state && { state, book: bookOf(STAMPS_PER_READER) },
    }
  }

  stamp(number: number) {
    const reader = this.reader(Math.floor(number / STAMPS_PER_READER))
    const book = reader.bookOf(number % STAMPS_PER_READER)
    const value = {
      list: this.lists[Math.floor(book / BOOKS_PER_LIST)],
      book: `at://${reader.did}/biblio.bond.book/${book}`,
      createdAt: CREATED_AT,
    }
    return { uri: `at://${this.librarian}/biblio.bond.stamp/${number}`, cid: CID, value, reader, book }
  }

  /** Stands in for these people's PDS and directory entries. Other look-ups go on to the real directory. */
  async serve(plcUrl: string) {
    const server = await serve(async (request, response) => {
      const { pathname, searchParams } = new URL(server.url + request.url)
      const did = decodeURIComponent(pathname.slice(1))
      if (pathname.startsWith('/xrpc/')) return answer(response, this.#read(Object.fromEntries(searchParams)))
      if (!did.startsWith('did:plc:crowd')) {
        const real = await fetch(plcUrl + pathname)
        return answer(response, { status: real.status, body: await real.text() })
      }
      const service = [{ id: '#atproto_pds', type: 'AtprotoPersonalDataServer', serviceEndpoint: server.url }]
      const alsoKnownAs = [`at://${this.reader(numberOf(did)).handle}`]
      answer(response, { status: 200, body: { id: did, alsoKnownAs, service } })
    })
    return { url: server.url, [Symbol.asyncDispose]: server.close }
  }

  #read({ repo, collection, rkey, cursor = '0', limit }: Record<string, string>) {
    const ok = (body: object) => ({ status: 200, body })
    if (repo === this.librarian && collection === 'biblio.bond.stamp') {
      const [from, total] = [Number(cursor), this.size * STAMPS_PER_READER]
      const to = Math.min(total, from + Number(limit))
      const records = Array.from({ length: to - from }, (_, index) => this.stamp(from + index))
      return ok({
        records: records.map(({ uri, cid, value }) => ({ uri, cid, value })),
        cursor: to < total ? String(to) : undefined,
      })
    }
    const { open } = this.reader(numberOf(repo))
    // The wrong author is what keeps a queued claim in the queue.
    const bookRecord = (book: number) => ({
      uri: `at://${repo}/${collection}/${book}`,
      cid: CID,
      value: {
        ...bookAt(book),
        ...(book === open?.book && { authors: 'Somebody Else' }),
        createdAt: CREATED_AT,
      },
    })
    if (rkey && collection === 'biblio.bond.book') return ok(bookRecord(Number(rkey)))
    if (rkey && collection === 'app.bsky.feed.post')
      return ok({ uri: `at://${repo}/${collection}/${rkey}`, cid: CID, value: { text: 'Finished it!' } })
    if (rkey) return { status: 400, body: { error: 'RecordNotFound' } }
    return ok({
      records: collection === 'biblio.bond.book' && open?.state === 'queued' ? [bookRecord(open.book)] : [],
    })
  }
}
