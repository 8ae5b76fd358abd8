const END_OF_HEADERS = Buffer.from('\r\n\r\n')
/** The first byte of a text message that is whole and uncompressed (RFC 6455, section 5.2). */
const PLAIN_TEXT = 0x81
const MASKED = 0x80

/** No longer message is offered to `skip`, unless it comes whole in one read. */
export const READ_SIZE = 64 * 1024

export interface Outlet {
  /** Whether this message can go unheard. The bytes are only lent. */
  skip(message: Buffer): boolean
  /** Gets all the rest, in order, to keep. */
  pass(bytes: Buffer): void
}

/**
 * Takes messages out of what a WebSocket server sends, before `ws` sees them. That lets one buffer serve every read.
 * With a new one for each, a flood piles them up faster than V8 frees them.
 *
 * It knows only where frames end. The handshake, pings, fragments and faults are all passed on as they came.
 */
export class FrameSieve {
  readonly #outlet: Outlet
  /** How much of the blank line that ends the handshake has been seen. */
  #matched = 0
  /** What is still to come of a frame that is being passed on. */
  #owed = 0
  /** Begins with a header or a message that a read cut short. Over TLS that is one message in twenty. */
  #joined: Buffer = Buffer.alloc(2 * READ_SIZE)
  #held = 0

  constructor(outlet: Outlet) {
    this.#outlet = outlet
  }

  take(read: Buffer): void {
    const bytes = this.#held > 0 ? this.#afterHeld(read) : read
    this.#held = 0
    let at = this.#owed + this.#handshakeIn(bytes)
    if (at > 0) this.#pass(bytes, 0, at)
    while (at < bytes.length) {
      const second = bytes[at + 1] ?? 0
      const short = second & ~MASKED
      const start = at + (short < 126 ? 2 : short === 126 ? 4 : 10) + (second & MASKED ? 4 : 0)
      const end = start > bytes.length ? start : start + (short < 126 ? short : longLength(bytes, at, short))
      const isPlain = bytes[at] === PLAIN_TEXT && !(second & MASKED)
      if (start > bytes.length || (isPlain && end > bytes.length && end - at <= READ_SIZE)) {
        this.#held = bytes.copy(this.#joined, 0, at)
        break
      }
      const mayGo = isPlain && end <= bytes.length
      if (!mayGo || !this.#outlet.skip(bytes.subarray(start, end))) this.#pass(bytes, at, end)
      at = end
    }
    this.#owed = Math.max(0, at - bytes.length)
  }

  #afterHeld(read: Buffer): Buffer {
    const length = this.#held + read.length
    if (length > this.#joined.length) this.#joined = Buffer.concat([this.#joined], length)
    read.copy(this.#joined, this.#held)
    return this.#joined.subarray(0, length)
  }

  #handshakeIn(bytes: Buffer): number {
    let at = 0
    for (; this.#matched < END_OF_HEADERS.length && at < bytes.length; at++)
      this.#matched = bytes[at] === END_OF_HEADERS[this.#matched] ? this.#matched + 1 : 0
    return at
  }

  #pass(bytes: Buffer, start: number, end: number): void {
    this.#outlet.pass(Buffer.from(bytes.subarray(start, end)))
  }
}

function longLength(bytes: Buffer, frame: number, short: number): number {
  return short === 126 ? bytes.readUInt16BE(frame + 2) : Number(bytes.readBigUInt64BE(frame + 2))
}
