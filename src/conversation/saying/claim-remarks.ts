import type { Claim } from '../../core/claims/claim.ts'
import { plainAuthors } from '../../core/plain-text.ts'
import { type Line, textOf } from '../../core/posts/line.ts'
import type { Values } from '../../core/posts/wording.ts'
import type { Settled } from '../../library/claims/settle.ts'
import type { Context } from '../../library/context.ts'
import type { Entry } from '../../library/lists/served-lists.ts'
import { progressOn } from '../../library/readers/progress.ts'
import { logBookPage } from './pages.ts'

/** A sentence about one book. Those that differ only in the book are said as one. */
interface Remark {
  key: string
  values?: Values
  entry?: Entry
}

/** What became of the claims, in words. `toReader` is false when a librarian is the one being answered. */
export function describe(ctx: Context, results: Settled[], toReader: boolean): Line[] {
  const { wording } = ctx
  const remarks = results.map((result) => remarkOn(ctx, result, toReader))
  const alike = Map.groupBy(remarks, ({ key, values }) => JSON.stringify([key, values]))
  const sentences = [...alike.values()].map((group) => {
    const books = ctx.lists.distinct(group.flatMap(({ entry }) => entry ?? []))
    const [{ key, values }] = group as [Remark]
    return wording.say(key, { ...values, title: wording.titles(books), count: books.length })
  })
  const details = results.flatMap(({ claim, entry, isNews }) => {
    if (!entry) return []
    if (claim.state === 'queued' && isNews) return doubtsOn(ctx, claim, entry)
    const canLog = toReader && claim.state === 'waiting' && ctx.now() < entry.list.due
    return canLog
      ? logBookPage(ctx, ctx.lists.sameBook(entry).find(({ list }) => ctx.now() < list.due) ?? entry).lines
      : []
  })
  return [...new Map([...sentences, ...details].map((line) => [textOf(line), line])).values()]
}

function remarkOn(ctx: Context, { claim, entry, outcome, isNews }: Settled, toReader: boolean): Remark {
  if (!entry) return { key: 'no-longer-listed' }
  const { wording } = ctx
  const { list } = entry
  const remark = (key: string, values?: Values): Remark => ({ key, values, entry })
  const closing = { list: list.title, due: wording.moment(list.due) }

  if (claim.state === 'stamped') {
    const { done, left } = progressOn(ctx, claim.reader, list)
    const key = !isNews ? 'already-stamped' : left.length === 0 ? 'stamped-complete' : 'stamped'
    return remark(key, { list: list.title, done: done.length, total: list.entries.length })
  }
  if (claim.state === 'queued') {
    if (isNews && ctx.lists.sameBook(entry).length > 1) return remark('queued-for-list', { list: list.title })
    return remark(isNews ? 'queued' : 'already-queued')
  }
  if (claim.state === 'unsigned') return remark('unsigned')
  if (outcome?.kind === 'late') return remark('late', { ...closing, date: wording.day(outcome.dated) })
  if (ctx.now() >= list.due) return remark('waiting-closed', closing)
  if (claim.reasons.includes('too-early')) {
    return remark('waiting-too-early', { list: list.title, date: wording.day(list.policy.earliest ?? 0) })
  }
  if (!toReader) return remark('waiting-for-reader')
  return remark(claim.reasons.includes('unfinished') ? 'waiting-unfinished' : 'waiting')
}

/** What a librarian should know before approving. Manual mode alone needs no explaining. */
export function doubtsOn(ctx: Pick<Context, 'wording'>, claim: Claim, entry: Entry): Line[] {
  const { wording } = ctx
  const logged = plainAuthors(claim.book?.authors ?? '')
  const listed = plainAuthors(entry.authors) || wording.say('nobody')
  const lines: Partial<Record<Claim['reasons'][number], Line>> = {
    author: logged
      ? wording.say('doubt-author', { logged, listed })
      : wording.say('doubt-no-author', { listed }),
    title: wording.say('doubt-title', { logged: wording.titles(claim.book ? [claim.book] : []) }),
    unseen: wording.say('doubt-unseen'),
    undated: wording.say('doubt-undated'),
    overruled: wording.say('doubt-overruled'),
    refused: wording.say('doubt-refused'),
  }
  return claim.reasons.map((reason) => lines[reason]).filter((line) => line !== undefined)
}
