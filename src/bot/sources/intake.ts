import { isValidDid } from '@atproto/syntax'
import { reasonOf } from '../../adapters/atproto/errors.ts'
import { accountIn, FrameFilter } from '../../adapters/jetstream/frame-filter.ts'
import type { StreamEvent } from '../../adapters/jetstream/subscribe.ts'
import { isDatabaseError } from '../../adapters/store/database.ts'
import { claims, earlyClaims, inbox, people, sightings, stamps, state } from '../../adapters/store/index.ts'
import { BOOK_COLLECTIONS, readBookRecord } from '../../core/books/apps/index.ts'
import type { ShelfBook } from '../../core/books/apps/shelf-book.ts'
import { LIST_COLLECTIONS, STAMP_COLLECTIONS } from '../../core/challenges/list.ts'
import { areOnePick } from '../../core/challenges/picks.ts'
import { isOpenShape } from '../../core/challenges/shape.ts'
import { isFields, itemsOf, stringOf } from '../../core/json.ts'
import { PROFILES } from '../../core/records/profile.ts'
import { isRecordUri, POSTS, repoOf } from '../../core/records/uri.ts'
import { readStampRecord } from '../../core/stamps/stamp.ts'
import { HOUR } from '../../core/time.ts'
import { runsLists } from '../../library/accounts/staff.ts'
import { isSpent, spend } from '../../library/allowance.ts'
import type { Context } from '../../library/context.ts'
import { withSlots } from '../../library/decisions/queue.ts'
import { forgottenSince } from '../../library/readers/forget.ts'
import { scheduleOnShelf, shelfLane } from '../../library/schedule.ts'
import { PostIntake, type PostSource } from './post-intake.ts'

interface Change {
  uri: string
  /** Tells this version of the record from its others. */
  key: string
  /** Undefined for a deletion. */
  record: unknown
  seenAt: number
}

/** Puts what concerns the library into the inbox, whichever source it came from, and lets the rest go. */
export class Intake {
  readonly filter: FrameFilter
  readonly firstStart: number
  readonly #ctx: Context
  readonly #posts: PostIntake
  /** Named by a list that is still on its way in. */
  readonly #incomingLibrarians = new Set<string>()

  constructor(ctx: Context) {
    this.#ctx = ctx
    this.filter = new FrameFilter(ctx.settings.botHandle)
    this.firstStart = state.get<number>(ctx.db, 'first-start') ?? ctx.now()
    this.#posts = new PostIntake(ctx, {
      firstStart: this.firstStart,
      isLibrarian: (did) => this.#isLibrarian(did),
      watch: (did) => this.filter.watch(did),
    })
    this.rewatch()
  }

  /** Intake adds accounts as it meets them. This drops those who are done, and adds what other doors have brought. */
  rewatch(): void {
    const { db, roles, lists } = this.#ctx
    if (!this.#listIsComing()) this.#incomingLibrarians.clear()
    const librarians = [...roles.librarians, ...lists.librarians(), ...this.#incomingLibrarians]
    this.filter.watchOnly([roles.bot, ...librarians, ...claims.readersInProgress(db), ...inbox.subjects(db)])
  }

  /** Deals with a frame that needs no decoding: a stranger's post, or news of a stranger's account. False for any other. */
  dismiss(frame: Buffer): boolean {
    if (!this.filter.mayMatter(frame)) return true
    const did = accountIn(frame)
    try {
      return did !== undefined && !this.#noteAccount(did)
    } catch {
      // `takeEvent` meets the same fault, where the cursor is held back for it.
      return false
    }
  }

  /** Throws only when the event could not be stored. */
  takeEvent(event: StreamEvent): void {
    this.#unlessUnreadable(() => this.#takeEvent(event))
  }

  /** Keyed by its AT-URI, so every source and every replay comes to one job. */
  takePost(source: PostSource, seenAt: number): void {
    this.#unlessUnreadable(() => this.#posts.take(source, seenAt))
  }

  /** An event that breaks the reading would break it on every replay, and hold up all that follow. */
  #unlessUnreadable(take: () => void): void {
    try {
      take()
    } catch (error) {
      if (isDatabaseError(error)) throw error
      this.#ctx.log.error({ reason: reasonOf(error) }, 'an event could not be read, and is skipped')
    }
  }

  /** Until it is in, any book may be on it. One whose server stays down must not make the bot keep them all. */
  #listIsComing(): boolean {
    return inbox.hasRecent(this.#ctx.db, 'list', this.#ctx.now() - HOUR)
  }

  #takeEvent({ did, time_us: time, kind, commit, account }: StreamEvent): void {
    if (typeof did !== 'string' || !isValidDid(did) || typeof time !== 'number') return
    const seenAt = Math.min(Math.ceil(time / 1000), this.#ctx.now())
    if (!(seenAt >= this.firstStart)) return
    if (kind !== 'commit') return this.#takeAccount(did, time, account?.status === 'deleted')

    const collection = stringOf(commit?.collection)
    const uri = `at://${did}/${collection}/${stringOf(commit?.rkey)}`
    const deleted = commit?.operation === 'delete'
    if (!commit || !isRecordUri(uri) || (!deleted && !isFields(commit.record))) return
    const key = [uri, commit.rev, commit.cid].map(stringOf).join(' ')
    const change = { uri, key, record: deleted ? undefined : commit.record, seenAt }
    if (collection === POSTS) {
      const rev = stringOf(commit.rev)
      if (deleted) this.#posts.takeDeletion(uri, rev)
      else this.#posts.take({ uri, cid: commit.cid, record: commit.record, rev }, seenAt)
    } else if (BOOK_COLLECTIONS.includes(collection)) this.#takeBook(change)
    else if (LIST_COLLECTIONS.includes(collection)) this.#takeList(change)
    else if (STAMP_COLLECTIONS.includes(collection)) this.#takeStamp(change)
    else if (collection === PROFILES) this.#takeProfile(did)
  }

  #isLibrarian(did: string): boolean {
    return this.#ctx.lists.isLibrarian(did) || this.#incomingLibrarians.has(did)
  }

  #takeBook({ uri, key, record, seenAt }: Change): void {
    const { db, lists } = this.#ctx
    const reader = repoOf(uri)
    const book = readBookRecord(uri, record) ?? null
    const matters =
      (book && (lists.accepting(book).slots.length > 0 || this.#listIsComing())) ||
      (book && this.#mayBePicked(reader, book)) ||
      stamps.ofReader(db, reader).some((stamp) => stamp.book === uri) ||
      claims.openOf(db, reader).some((claim) => claim.book?.uri === uri) ||
      sightings.has(db, reader, uri)
    if (!matters || forgottenSince(this.#ctx, reader, seenAt)) return
    if (inbox.stateOf(db, key) === undefined) this.#hurry(reader)
    scheduleOnShelf(this.#ctx, reader, { kind: 'book', uri, book, seenAt }, key)
  }

  /** Any book may count on an open shape, but only those of readers who are taking part are kept. */
  #mayBePicked(reader: string, book: ShelfBook): boolean {
    const { db, lists, now } = this.#ctx
    const running = lists.open(now()).filter(isOpenShape)
    return (
      running.some(({ uri }) => book.lists.includes(uri)) ||
      earlyClaims.ofReader(db, reader).length > 0 ||
      withSlots(this.#ctx, claims.openOf(db, reader)).some(
        ({ slot }) => isOpenShape(slot.list) && areOnePick(book, slot.book),
      )
    )
  }

  #takeList({ uri, key, record }: Change): void {
    const { db, lists, now } = this.#ctx
    if (!lists.serves(uri) || inbox.stateOf(db, key) !== undefined) return
    inbox.hurry(db, repoOf(uri))
    inbox.addUnlessCovered(db, { kind: 'list', uri }, { key, lane: uri, subject: repoOf(uri) }, now())
    for (const did of itemsOf(isFields(record) ? record.librarians : [])
      .map(stringOf)
      .filter((did) => isValidDid(did))) {
      this.#incomingLibrarians.add(did)
      this.filter.watch(did)
    }
  }

  #takeStamp({ uri, key, record }: Change): void {
    const { db, lists, now } = this.#ctx
    const known = stamps.get(db, uri)
    const stamp = readStampRecord(record)
    if (known && known.list === stamp?.list && known.book === stamp.book && known.prompt === stamp.prompt)
      return
    const ours = stamp && lists.serves(stamp.list) && this.#isLibrarian(repoOf(uri))
    const reader = known?.reader ?? (ours ? repoOf(stamp.book) : undefined)
    // In the reader's lane, so that their next claim finds it. A deletion may be of one that is still in the inbox.
    if (reader) inbox.add(db, { kind: 'stamp', uri }, { key, ...shelfLane(reader) }, now())
    else if (!record && this.#isLibrarian(repoOf(uri)))
      inbox.add(db, { kind: 'stamp', uri }, { key, lane: uri }, now())
  }

  /** True if the bot has dealings with it. */
  #noteAccount(did: string): boolean {
    this.#ctx.identities.expire(did)
    return runsLists(this.#ctx, did) || people.isKnown(this.#ctx.db, did)
  }

  #takeAccount(did: string, time: number, deleted: boolean): void {
    const { db, now } = this.#ctx
    if (!this.#noteAccount(did)) return
    const job = { kind: 'account' as const, did, ...(deleted && { reportedDeleted: true as const }) }
    const filing = { key: `account ${did} ${time} ${deleted}`, lane: `account ${did}`, subject: did }
    if (inbox.stateOf(db, filing.key) !== undefined) return
    inbox.addUnlessCovered(db, job, filing, now())
    this.#hurry(did)
  }

  #takeProfile(did: string): void {
    const { db, now } = this.#ctx
    if (people.get(db, did)?.addressed)
      inbox.addUnlessCovered(db, { kind: 'profile', did }, { lane: `profile ${did}`, subject: did }, now())
  }

  /** News from an account ends the pauses of its failed jobs. That is paid for, at about the cost of trying one. */
  #hurry(did: string): void {
    if (!isSpent(this.#ctx, did, 'reading') && inbox.hurry(this.#ctx.db, did))
      spend(this.#ctx, did, 'reading', 10)
  }
}
