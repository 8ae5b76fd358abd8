const POST_COMMIT = /"collection"\s*:\s*"app\.bsky\.feed\.post"/
const DID = /did:[a-z]+:[\w.%:-]+/y
/** Where a DID's own characters begin: `did:plc:` and `did:web:` are both this long. */
const METHOD_LENGTH = 8

function fingerprint(text: string, did: number): number {
  const at = did + METHOD_LENGTH
  return (
    (text.charCodeAt(at) << 21) |
    (text.charCodeAt(at + 1) << 14) |
    (text.charCodeAt(at + 2) << 7) |
    text.charCodeAt(at + 3)
  )
}

/**
 * Nearly all of the stream is other people's posts. A post can matter only if a watched DID stands somewhere in its
 * frame: as its author, in a mention, or in the address of what it replies to. That holds whatever the order of keys
 * or the spacing, and needs no parsing.
 */
export class FrameFilter {
  readonly #dids = new Set<string>()
  /** Rules out most DIDs without making a string of them. */
  readonly #fingerprints = new Set<number>()

  watch(did: string): void {
    this.#dids.add(did)
    this.#fingerprints.add(fingerprint(did, 0))
  }

  watchOnly(dids: Iterable<string>): void {
    this.#dids.clear()
    this.#fingerprints.clear()
    for (const did of dids) this.watch(did)
  }

  mayMatter(frame: Buffer): boolean {
    const text = frame.toString('latin1')
    if (!POST_COMMIT.test(text)) return true
    for (let at = text.indexOf('did:'); at !== -1; at = text.indexOf('did:', at + METHOD_LENGTH)) {
      if (!this.#fingerprints.has(fingerprint(text, at))) continue
      DID.lastIndex = at
      if (this.#dids.has(DID.exec(text)?.[0] ?? '')) return true
    }
    return false
  }
}
