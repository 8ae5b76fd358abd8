const POST_COMMIT = /"collection"\s*:\s*"app\.bsky\.feed\.post"/
const USUAL_POST_COMMIT = Buffer.from('"collection":"app.bsky.feed.post"')
const USUAL_ACCOUNT_EVENT = /^\{"did":"(did:[\w.%:-]+)","time_us":\d+,"kind":"(?:account|identity)"/
const DID = /^did:[a-z]+:[\w.%:-]+/
const DID_START = Buffer.from('did:')
const MAX_DID_LENGTH = 2048
const AT_SIGN = 0x40
const LOWER_CASE = 0x20

/** A DID is known by the last 24 of its first 32 characters: all of a `did:plc:` but the prefix, which tells nothing. */
const MARK = { end: 32, length: 24 }
const PIECE = 4
const HASH_BITS = 18

function hashAt(bytes: Buffer, at: number): number {
  const piece = (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!
  return Math.imul(piece, 0x9e3779b1) >>> (32 - HASH_BITS)
}

/** For a few bytes, a loop costs less than the call to any of Buffer's methods. */
function standsAt(bytes: Buffer, at: number, wanted: Buffer): boolean {
  for (let index = 0; index < wanted.length; index++) if (bytes[at + index] !== wanted[index]) return false
  return true
}

/** Whose account or identity event this is, if it is one and is laid out as Jetstream does it. */
export function accountIn(frame: Buffer): string | undefined {
  return USUAL_ACCOUNT_EVENT.exec(frame.toString('latin1', 0, 120))?.[1]
}

/**
 * Nearly all of the stream is other people's posts. A post can matter only if a watched DID stands somewhere in its
 * frame (as its author, in a mention, or in the address of what it replies to), or the bot's handle does. That holds
 * whatever the order of keys or the spacing, and needs no parsing. Even making a string of each frame would double the cost.
 */
export class FrameFilter {
  readonly #dids = new Set<string>()
  /** Set for every piece of every watched DID's mark. */
  readonly #pieces = new Uint8Array(2 ** HASH_BITS)
  /** One of the pieces taken this far apart must lie within any mark, so most of a frame is never read. */
  #stride = MARK.length - PIECE + 1
  /** Frames are mostly laid out alike, so the place of the last one's collection is tried first. */
  #collectionAt = 0

  readonly #handle: Buffer | undefined

  constructor(handle?: string) {
    this.#handle = handle ? Buffer.from(handle) : undefined
  }

  watch(did: string): void {
    this.#dids.add(did)
    const mark = Buffer.from(did.slice(0, MARK.end).slice(-MARK.length))
    for (let at = 0; at + PIECE <= mark.length; at++) this.#pieces[hashAt(mark, at)] = 1
    this.#stride = Math.max(1, Math.min(this.#stride, mark.length - PIECE + 1))
  }

  watchOnly(dids: Iterable<string>): void {
    this.#dids.clear()
    this.#pieces.fill(0)
    this.#stride = MARK.length - PIECE + 1
    for (const did of dids) this.watch(did)
  }

  mayMatter(frame: Buffer): boolean {
    if (!this.#isPost(frame)) return true
    const pieces = this.#pieces
    const stride = this.#stride
    for (let at = 0, last = frame.length - PIECE; at <= last; at += stride) {
      if (pieces[hashAt(frame, at)] && this.#watchedDidCovers(frame, at)) return true
    }
    return this.#hasHandle(frame)
  }

  /** Typed with no link, a mention holds no DID. */
  #hasHandle(frame: Buffer): boolean {
    const handle = this.#handle
    for (
      let at = handle ? frame.indexOf(AT_SIGN) : -1;
      handle && at >= 0;
      at = frame.indexOf(AT_SIGN, at + 1)
    ) {
      let same = 0
      while (same < handle.length && (frame[at + 1 + same]! | LOWER_CASE) === handle[same]) same++
      if (same === handle.length) return true
    }
    return false
  }

  #isPost(frame: Buffer): boolean {
    if (standsAt(frame, this.#collectionAt, USUAL_POST_COMMIT)) return true
    const at = frame.indexOf(USUAL_POST_COMMIT)
    if (at === -1) return POST_COMMIT.test(frame.toString('latin1'))
    this.#collectionAt = at
    return true
  }

  #watchedDidCovers(frame: Buffer, piece: number): boolean {
    for (let at = Math.max(0, piece + PIECE - MARK.end); at <= piece; at++) {
      if (!standsAt(frame, at, DID_START)) continue
      if (this.#dids.has(DID.exec(frame.toString('latin1', at, at + MAX_DID_LENGTH))?.[0] ?? '')) return true
    }
    return false
  }
}
