import type { Book } from '../books/book.ts'
import { compareBooks } from '../books/same-book.ts'

export type Approval = 'auto' | 'manual'
export type Naming = 'opt-out' | 'opt-in'

export type Notice = 'digest' | 'week-left' | 'reminders' | 'wrap-up'

export interface ListPolicy {
  approval: Approval
  naming: Naming
  /** A book finished before this instant does not count. */
  earliest: number | undefined
  /** By the entry's title. */
  otherTitles: Record<string, string[]>
  notices: Record<Notice, boolean>
}

export interface Policy {
  adopted: string[]
  defaults: ListPolicy
  /** By the list's AT-URI or title. */
  lists: Map<string, ListPolicy>
}

/** Whether a name under `lists:` means this list. */
export function namesList(name: string, list: { uri: string; title: string }): boolean {
  const fold = (text: string): string =>
    text
      .normalize('NFC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '') || text
  return name === list.uri || fold(name) === fold(list.title)
}

export function policyOf(policy: Policy, list: { uri: string; title: string }): ListPolicy {
  const byTitle = [...policy.lists].find(([name]) => namesList(name, list))
  return policy.lists.get(list.uri) ?? byTitle?.[1] ?? policy.defaults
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
