import { compareBooks } from '../../core/books/same-book.ts'
import type { Rules } from '../../core/challenges/policy.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { cleanText, looseKey, quote } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import type { Context } from '../context.ts'
import { changeEntered } from './change.ts'

const LONGEST_TITLE = 200

/** What `rules` leaves out stays as it was. What it has as undefined goes back to the library's. */
export function changeRulesOf(ctx: Context, list: string, rules: Rules): void {
  changeEntered(ctx, ({ lists }) => ({ lists: { ...lists, [list]: { ...lists[list], ...rules } } }))
}

/** Gives a new list the rules in which `source` differs from the library, wherever they were set. Its dates are its own. */
export function copyRules(ctx: Context, source: ServedList, list: string): void {
  const own = <Some extends object>(some: Some, usual: Some): Partial<Some> =>
    Object.fromEntries(
      Object.entries(some).filter(([key, value]) => value !== usual[key as keyof Some]),
    ) as Partial<Some>
  const [{ policy }, { defaults }] = [source, ctx.policy]
  changeRulesOf(ctx, list, {
    ...own(policy, defaults),
    earliest: undefined,
    naming: policy.naming === 'opt-in' ? 'opt-in' : undefined,
    notices: own(policy.notices, defaults.notices),
  })
}

export function addOtherTitle(ctx: Context, list: ServedList, slotId: number, typed: string): void {
  const [book, other] = [list.slots.find(({ id }) => id === slotId)?.book, cleanText(typed)]
  if (!book) throw new UserError('The list no longer has that book.')
  if (!looseKey(other) || other.length > LONGEST_TITLE)
    throw new UserError(`Give a title of up to ${LONGEST_TITLE} characters.`)
  // One title for two books would make the bot ask every time, or stamp the wrong one.
  const taken = list.slots.find((slot) =>
    [slot.book.title, ...(slot.book.otherTitles ?? [])].some(
      (title) =>
        compareBooks({ title, authors: book.authors }, { title: other, authors: book.authors }) === 'same',
    ),
  )
  if (taken) throw new UserError(`That already counts as a title of ${quote(taken.book.title)}.`)
  setOtherTitles(ctx, list, book.title, (others) => [...others, other])
}

export function removeOtherTitle(ctx: Context, list: ServedList, title: string, other: string): void {
  setOtherTitles(ctx, list, title, (others) => others.filter((one) => one !== other))
}

function setOtherTitles(
  ctx: Context,
  { uri }: ServedList,
  title: string,
  change: (others: string[]) => string[],
): void {
  const titles = new Map(Object.entries(ctx.policy.entered[uri]?.otherTitles ?? {}))
  titles.set(title, change(titles.get(title) ?? []))
  changeRulesOf(ctx, uri, {
    otherTitles: Object.fromEntries([...titles].filter(([, others]) => others.length > 0)),
  })
}
