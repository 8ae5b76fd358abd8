import * as stamps from '../adapters/store/stamps.ts'
import { Catalogue } from '../core/books/catalogue.ts'
import type { ReadingList } from '../core/challenges/list.ts'
import { policyOf } from '../core/challenges/policy.ts'
import { counted } from '../core/plain-text.ts'
import { moment } from '../core/time.ts'
import type { Context } from '../library/context.ts'
import { handleOf } from '../library/readers/naming.ts'
import { signerFor } from '../library/stamps/signer.ts'
import { bookLine, quoted } from './output.ts'

export function changesBetween(ctx: Context, before: ReadingList, after: ReadingList): string[] {
  const field = (name: string, text: (list: ReadingList) => string): string[] =>
    text(before) === text(after) ? [] : [`  ${name}: ${text(after)} (was ${text(before)})`]
  const items = (name: string, texts: (list: ReadingList) => string[]): string[] => {
    const [old, fresh] = [new Set(texts(before)), new Set(texts(after))]
    return [
      ...[...old.difference(fresh)].map((text) => `  Remove ${name}: ${text}`),
      ...[...fresh.difference(old)].map((text) => `  Add ${name}: ${text}`),
    ]
  }
  const lines = [
    ...field('Title', ({ title }) => quoted(title)),
    ...field('Description', ({ description }) => (description ? quoted(description) : 'none')),
    ...field('Due', ({ due }) => moment(due, ctx.settings.timeZone)),
    ...items('book', ({ books }) => books.map(bookLine)),
    ...items('librarian', ({ librarians }) => librarians.map((did) => handleOf(ctx, did))),
  ]
  return lines.length > 0 ? lines : ['  Only the order or spelling of what it holds.']
}

/** What an edit does that its author may not have in mind. */
export function consequences(ctx: Context, before: ReadingList, after: ReadingList): string[] {
  const catalogue = new Catalogue(after.books)
  const entries = ctx.lists.get(before.uri)?.entries ?? []
  const gone = new Set(
    entries.filter((entry) => catalogue.matchRecord(entry).verdict !== 'match').map(({ id }) => id),
  )
  const lost = [...stamps.onList(ctx.db, before.uri)].filter(
    ({ valid, entryId, issuer, bookCreatedAt }) =>
      valid &&
      (gone.has(entryId ?? 0) || !after.librarians.includes(issuer) || (bookCreatedAt ?? 0) >= after.due),
  )
  return [
    lost.length > 0 && `With this change, ${counted(lost.length, 'stamp')} will no longer be valid.`,
    !signerFor(ctx, after) &&
      `The bot will not be able to sign stamps for this list. To let it, add --add-librarian ${ctx.settings.botHandle}.`,
    policyOf(ctx.policy, before) !== policyOf(ctx.policy, after) &&
      'config/policy.yaml has rules under the title: change it there too, and restart the bot.',
  ].filter((line) => line !== false)
}
