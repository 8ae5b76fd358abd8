// What docs/rules.md promises of one list, written without any of the bot's code.

/** A record's author: as the list should have it, the same person spelled otherwise, or somebody else. */
export type Spelling = 'right' | 'respelled' | `other ${number}`

/** One reader and one book. */
export interface Reading {
  record?: { uri: string; spelling: Spelling }
  /** `approved` is what the librarian had been shown of the record, or `in advance`. */
  claim?: { approved?: Spelling | 'in advance' }
  stamp?: { record: string; attested: Spelling }
  overruled: boolean
  /** Counts the claims that have ended, so that what was shown of one is not taken for the next. */
  round: number
}

/** What a librarian was shown of a queued claim. The desk and the terminal show the `whole` record. */
export interface Sight {
  round: number
  spelling: Spelling
  misfit: boolean
  whole: boolean
}

export type Slip = { kind: 'due' | 'unreadable' } | { kind: 'missing' | 'author'; book: number }

export class Model {
  readonly readers: { away: boolean; spoke: boolean; wish?: 'start' | 'stop'; readings: Reading[] }[]
  readonly manual: boolean
  readonly optIn: boolean
  /** A wrong edit of the list that has not been taken back yet. */
  slip?: Slip

  constructor(size: { readers: number; books: number }, rules: { manual: boolean; optIn: boolean }) {
    this.manual = rules.manual
    this.optIn = rules.optIn
    this.readers = Array.from({ length: size.readers }, () => ({
      away: false,
      spoke: false,
      readings: Array.from({ length: size.books }, () => ({ overruled: false, round: 0 })),
    }))
  }

  *all() {
    for (const [reader, { readings }] of this.readers.entries())
      for (const [book, reading] of readings.entries()) yield { reader, book, reading }
  }

  isListed(book: number) {
    return this.slip?.kind !== 'unreadable' && !(this.slip?.kind === 'missing' && this.slip.book === book)
  }

  /** Otherwise its claims and stamps lie dormant. */
  isLive(reader: number, book: number) {
    return this.isListed(book) && this.slip?.kind !== 'due' && !this.readers[reader].away
  }

  isMisfit({ record }: Reading, book: number) {
    return (
      Boolean(record?.spelling.startsWith('other')) ||
      (this.slip?.kind === 'author' && this.slip.book === book)
    )
  }

  holds(reading: Reading, book: number) {
    const { record, stamp } = reading
    if (!stamp || stamp.record !== record?.uri) return false
    return !this.isMisfit(reading, book) || record.spelling === stamp.attested
  }

  isQueued({ claim, record }: Reading) {
    return claim !== undefined && record !== undefined && claim.approved === undefined
  }

  mayName(reader: number) {
    const { away, spoke, wish } = this.readers[reader]
    return spoke && !away && (wish ? wish === 'start' : !this.optIn)
  }

  sight(reading: Reading, book: number, whole: boolean): Sight {
    return {
      round: reading.round,
      spelling: reading.record!.spelling,
      misfit: this.isMisfit(reading, book),
      whole,
    }
  }

  decide(action: 'approve' | 'reject', reading: Reading, book: number, seen: Sight) {
    const { claim, record } = reading
    if (!claim || claim.approved || seen.round !== reading.round) return
    const misfit = this.isMisfit(reading, book)
    if (action === 'reject') {
      if (!(record && seen.misfit && !misfit)) this.#end(reading, { overruled: true })
    } else if (!record) claim.approved = 'in advance'
    else if (
      misfit
        ? seen.misfit && seen.spelling === record.spelling
        : !seen.whole || seen.spelling === record.spelling
    )
      claim.approved = record.spelling
  }

  revoke(reading: Reading) {
    Object.assign(reading, { stamp: undefined, overruled: true })
  }

  forget(reader: number) {
    Object.assign(this.readers[reader], { spoke: false, wish: undefined })
    for (const reading of this.readers[reader].readings) this.#end(reading, { stamp: undefined })
  }

  /** Does all that the bot is to do. */
  settle() {
    for (const { reader, book, reading } of this.all()) {
      const { claim, record } = reading
      if (this.isListed(book) && this.holds(reading, book)) reading.stamp!.attested = record!.spelling
      if (!claim || !record || !this.isLive(reader, book)) continue
      const earned = this.isMisfit(reading, book)
        ? claim.approved === record.spelling
        : claim.approved !== undefined || !(this.manual || reading.overruled)
      if (earned || this.holds(reading, book))
        this.#end(reading, { overruled: false, stamp: { record: record.uri, attested: record.spelling } })
      else claim.approved = undefined
    }
  }

  #end(reading: Reading, outcome: Partial<Reading>) {
    Object.assign(reading, { claim: undefined, round: reading.round + 1, ...outcome })
  }
}
