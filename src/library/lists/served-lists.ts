import type { Roles } from '../../adapters/settings/roles.ts'
import type { Db } from '../../adapters/store/database.ts'
import * as lists from '../../adapters/store/lists.ts'
import type { ListedBook } from '../../core/books/book.ts'
import { Catalogue } from '../../core/books/catalogue.ts'
import { type ReadingList, readList } from '../../core/challenges/list.ts'
import { type ListPolicy, otherTitlesOf, type Policy, policyOf } from '../../core/challenges/policy.ts'
import { repoOf } from '../../core/records/uri.ts'

export interface ServedList extends Omit<ReadingList, 'books'> {
  /** A book that the record has twice stands here once. */
  entries: Entry[]
  policy: ListPolicy
  firstSeenAt: number
}

export interface Entry extends ListedBook {
  id: number
  list: ServedList
}

export interface Serving {
  roles: Pick<Roles, 'librarians' | 'adopted'>
  policy: Policy
  timeZone: string
  /** What to call a list with no title. */
  untitled: string
}

/** The served lists in memory, indexed for matching. */
export class ServedLists {
  /** Its indexes are turned into entries by `entriesAt`. */
  catalogue = new Catalogue([])
  /** The records that would be served if they could be read, and why they cannot. */
  readonly problems = new Map<string, string>()
  readonly #db: Db
  readonly #serving: Serving
  readonly #cids = new Map<string, string>()
  #lists = new Map<string, ServedList>()
  #librarians = new Set<string>()
  #byIndex: Entry[] = []
  #byId = new Map<number, { entry: Entry; group: Entry[] }>()

  constructor(db: Db, serving: Serving) {
    this.#db = db
    this.#serving = serving
    this.refresh()
  }

  /** Whether a list at this address is ours, be it loaded or not. What the record says has no bearing. */
  serves(uri: string): boolean {
    const { librarians, adopted } = this.#serving.roles
    return librarians.includes(repoOf(uri)) || adopted.includes(uri)
  }

  /** Soonest due first. */
  all(): ServedList[] {
    return [...this.#lists.values()]
  }

  open(now: number): ServedList[] {
    return this.all().filter((list) => now < list.due)
  }

  get(uri: string): ServedList | undefined {
    return this.#lists.get(uri)
  }

  /** The version of each stored record, readable or not. */
  cids(): ReadonlyMap<string, string> {
    return this.#cids
  }

  /** Undefined once the entry is off its list, or the list is no longer served. */
  entry(id: number | null): Entry | undefined {
    return id === null ? undefined : this.#byId.get(id)?.entry
  }

  entriesAt(indexes: readonly number[]): Entry[] {
    return [...new Set(indexes.flatMap((index) => this.#byIndex[index] ?? []))]
  }

  /** The entries, this one among them, that are the same book. One book always gives the same array. */
  sameBook(entry: Entry): Entry[] {
    return this.#byId.get(entry.id)?.group ?? [entry]
  }

  /** One entry for each different book. */
  distinct(entries: Entry[]): Entry[] {
    return [...Map.groupBy(entries, (entry) => this.sameBook(entry)).values()].flatMap((group) =>
      group.slice(0, 1),
    )
  }

  librarians(): ReadonlySet<string> {
    return this.#librarians
  }

  isLibrarian(did: string): boolean {
    return this.#librarians.has(did)
  }

  /** Reads the database again. Entries and lists from before are stale afterwards. */
  refresh(): void {
    this.#cids.clear()
    this.problems.clear()
    const served = lists
      .all(this.#db)
      .filter((row) => this.serves(row.uri))
      .flatMap((row) => this.#read(row) ?? [])
      .sort((a, b) => a.due - b.due)
    this.#lists = new Map(served.map((list) => [list.uri, list]))
    this.#librarians = new Set(served.flatMap((list) => list.librarians))
    this.#index(served)
  }

  #read(row: lists.ListRow): ServedList | undefined {
    this.#cids.set(row.uri, row.cid)
    const read = readList(row.uri, row.record, this.#serving.timeZone)
    if ('problem' in read) return void this.problems.set(row.uri, read.problem)
    const { uri, namespace, description, librarians, due } = read
    const title = read.title || this.#serving.untitled
    const policy = policyOf(this.#serving.policy, { uri, title })
    const list: ServedList = {
      uri,
      namespace,
      title,
      description,
      librarians,
      due,
      policy,
      firstSeenAt: row.firstSeenAt,
      entries: [],
    }
    list.entries = lists
      .entries(this.#db, uri)
      .filter((entry) => entry.position !== null)
      .map(({ id, title, authors }) => ({
        id,
        title,
        authors,
        list,
        otherTitles: otherTitlesOf({ title, authors }, policy),
      }))
    return list
  }

  #index(served: ServedList[]): void {
    const written = served.flatMap((list) => list.entries)
    const groups = new Map<number, Entry[]>()
    this.catalogue = new Catalogue(written)
    this.#byId = new Map()
    this.#byIndex = written.map((candidate, index) => {
      const group = groups.get(this.catalogue.groupOf(index)) ?? []
      groups.set(this.catalogue.groupOf(index), group)
      const entry = group.find((other) => other.list === candidate.list) ?? candidate
      if (entry === candidate) group.push(entry)
      this.#byId.set(candidate.id, { entry, group })
      return entry
    })
    for (const list of served) list.entries = list.entries.filter((entry) => this.entry(entry.id) === entry)
  }
}
