import type { Book } from '../books/book.ts'
import { compareBooks } from '../books/same-book.ts'

export type Approval = 'auto' | 'manual'
export type Naming = 'opt-out' | 'opt-in'

export const NOTICES = ['digest', 'week-left', 'reminders', 'wrap-up'] as const
export type Notice = (typeof NOTICES)[number]

export interface ListPolicy {
  approval: Approval
  naming: Naming
  /** A book finished before this instant does not count. */
  earliest: number | undefined
  /** By the entry's title. */
  otherTitles: Record<string, string[]>
  notices: Record<Notice, boolean>
  /** On an open shape, a reader's further books that day go to a librarian. */
  booksADay: number
}

/** What is said of a policy. What is left out stays as it is. */
export type Rules = Partial<Omit<ListPolicy, 'notices'>> & { notices?: Partial<ListPolicy['notices']> }

export interface Policy {
  adopted: string[]
  /** Those that the bot answers in, besides the library's own. Absent: all that it has. */
  languages?: string[]
  /** The address of a search in the library's catalogue, with blanks for the book. */
  catalogue?: string
  defaults: ListPolicy
  /** What `config/` says of the whole library, which the desk therefore cannot change. */
  written: Rules & { catalogue?: string }
  /** From `config/`, by the list's AT-URI or title. */
  lists: Map<string, Rules>
  /** From the desk, by AT-URI. */
  entered: Record<string, Rules>
}

/** Other titles add up. Everything else is replaced. */
export function over(base: ListPolicy, rules: Rules = {}): ListPolicy {
  const given = <Some extends object>(some: Some | undefined): Partial<Some> =>
    Object.fromEntries(Object.entries(some ?? {}).filter(([, value]) => value !== undefined)) as Partial<Some>
  const otherTitles = new Map(Object.entries(base.otherTitles))
  for (const [title, others] of Object.entries(rules.otherTitles ?? {}))
    otherTitles.set(title, [...(otherTitles.get(title) ?? []), ...others])
  return {
    ...base,
    ...given(rules),
    notices: { ...base.notices, ...given(rules.notices) },
    otherTitles: Object.fromEntries(otherTitles),
  }
}

interface Titled {
  uri: string
  title: string
  /** Oldest first. */
  formerTitles?: string[]
}

/** Whether a name under `lists:` means this list. */
export function namesList(name: string, list: Titled): boolean {
  const fold = (text: string): string =>
    text
      .normalize('NFC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '') || text
  return name === list.uri || fold(name) === fold(list.title)
}

/** The name under `lists:` that a list keeps to: its address, or else the first title that it had with rules. */
export function ruleNameOf(policy: Policy, list: Titled): string | undefined {
  if (policy.lists.has(list.uri)) return list.uri
  const titles = [...(list.formerTitles ?? []), list.title]
  return titles.flatMap((title) => nameFor(policy, { ...list, title }) ?? [])[0]
}

export function writtenRulesOf(policy: Policy, list: Titled): Rules {
  const name = ruleNameOf(policy, list)
  return (name !== undefined && policy.lists.get(name)) || {}
}

/** Rules follow a list through a change of title. Those of its new title can only make it more careful. */
export function policyOf(policy: Policy, list: Titled): ListPolicy {
  const usual = over(policy.defaults, policy.entered[list.uri])
  const kept = over(usual, writtenRulesOf(policy, list))
  const newer = policy.lists.has(list.uri) ? undefined : policy.lists.get(nameFor(policy, list) ?? '')
  const present = newer && over(usual, newer)
  return {
    ...kept,
    ...(present?.approval === 'manual' && { approval: 'manual' }),
    ...(present?.naming === 'opt-in' && { naming: 'opt-in' }),
  }
}

function nameFor(policy: Policy, list: Titled): string | undefined {
  return [...policy.lists.keys()].find((name) => namesList(name, list))
}

export function otherTitlesOf(book: Book, policy: ListPolicy): string[] {
  return Object.entries(policy.otherTitles).flatMap(([title, others]) =>
    compareBooks({ title, authors: book.authors }, book) === 'same' ? others : [],
  )
}

/** With no list to go by, the library's usual rules. */
export function policiesOf(policy: Policy, lists: readonly { policy: ListPolicy }[]): ListPolicy[] {
  return lists.length > 0 ? lists.map((list) => list.policy) : [policy.defaults]
}
