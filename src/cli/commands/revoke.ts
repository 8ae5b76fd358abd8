import { backlog, claims, handleOf, stamps } from '../../adapters/store/index.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { explainRefusal } from '../../core/claims/explain.ts'
import { counted, quoted } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import type { Stamp } from '../../core/stamps/stamp.ts'
import { UserError } from '../../core/user-error.ts'
import type { Context } from '../../library/context.ts'
import { revokeStamps, withTwins } from '../../library/decisions/revoke.ts'
import { didOfAccount } from '../accounts.ts'
import { chooseLists } from '../choose-list.ts'
import { deciderFor, type RulingOptions } from '../decisions/decider.ts'
import { claimFields, type Outcome, showOutcomes, stillToDo } from '../decisions/outcome.ts'
import { claimNumbered, forBook, readTarget, recordUri, type Target } from '../decisions/targets.ts'
import { freshenHandles, freshenLists, freshenStamps } from '../freshen.ts'
import { note } from '../output.ts'
import { confirmOrStop, onTerminal } from '../questions.ts'
import { waitForWork, withContext } from '../session.ts'

const HOW = `Say which stamp: its at:// address, a reader's handle and a title, or the number of its claim.`

export async function revoke(words: string[], options: RulingOptions): Promise<void> {
  const typed = readTarget(words, HOW)
  await withContext(async (ctx) => {
    await freshenLists(ctx)
    const decider = await deciderFor(ctx, options.as)
    const found = await stampsMeant(ctx, typed.target, chooseLists(ctx.lists.all(), options.list))
    const meant = withTwins(
      ctx,
      found.map(({ uri }) => uri),
    ).flatMap((uri) => stamps.get(ctx.db, uri) ?? [])
    const readers = meant.map(({ reader }) => reader)
    await freshenHandles(ctx, readers)
    const subjects = meant.map((stamp) =>
      claimFields(ctx, { ...stamp, id: claims.withStamp(ctx.db, stamp.uri)?.id ?? null }),
    )
    if (onTerminal() && !options.yes)
      note(...subjects.map(({ reader, title }) => `${handleOf(ctx, reader)}: ${quoted(title)}`))
    await confirmOrStop(`Delete ${counted(meant.length, 'stamp')}?`, options)

    const ruling = { via: 'terminal', reason: options.reason ?? typed.reason }
    const results = [...Map.groupBy(meant, (stamp) => decider(stamp.list))].flatMap(([by, group]) => {
      const uris = group.map(({ uri }) => uri)
      return revokeStamps(ctx, uris, { ...ruling, by })
    })
    const underWay = (): number =>
      results.filter(({ uri, refusal }) => !refusal && backlog.writeOf(ctx.db, uri)?.trouble === null).length
    if (results.some(({ refusal }) => !refusal)) await waitForWork(ctx, 'Deleting', underWay)

    const outcomes = meant.map((stamp, index): Outcome => {
      const about = { ...subjects[index]!, stamp: stamp.uri }
      const refusal = results.find(({ uri }) => uri === stamp.uri)?.refusal
      if (refusal)
        return { ...about, outcome: 'refused', message: textOf(explainRefusal(ctx.wording, refusal)) }
      const pending = backlog.writeOf(ctx.db, stamp.uri)
      if (!pending) return { ...about, outcome: 'revoked', message: 'Revoked, and the stamp is deleted.' }
      const message = stillToDo('Revoked, but not deleted yet', pending.trouble)
      return { ...about, outcome: 'pending', message }
    })
    showOutcomes(outcomes, options)
  })
}

async function stampsMeant(ctx: Context, target: Target, lists: ServedList[]): Promise<Stamp[]> {
  const { db } = ctx
  const ofClaims = (found: { stamp: string | null }[]): Stamp[] =>
    found.flatMap(({ stamp }) => stamps.get(db, stamp ?? '') ?? [])
  switch (target.kind) {
    case 'all':
      throw new UserError(HOW)
    case 'numbers':
      return target.ranges.flatMap(([from, to]) => {
        if (from !== to) throw new UserError('Name each stamp by itself, not in a range.')
        const found = ofClaims([claimNumbered(ctx, from)])
        if (found.length === 0) throw new UserError(`Claim ${from} has no stamp to revoke.`)
        return found
      })
    case 'records': {
      const uris = await Promise.all(target.uris.map((uri) => recordUri(ctx, uri)))
      const at = (uri: string): Stamp[] => ofClaims([{ stamp: uri }, ...claims.linkedTo(db, uri)])
      if (uris.some((uri) => at(uri).length === 0)) await freshenStamps(ctx, lists)
      const missing = uris.find((uri) => at(uri).length === 0)
      if (missing)
        throw new UserError(`There is no stamp at ${quoted(missing)} on any list that the bot serves.`)
      return uris.flatMap(at)
    }
    case 'reader': {
      const reader = await didOfAccount(ctx, 'The reader', target.name)
      await freshenStamps(ctx, lists, reader)
      const theirs = stamps
        .ofReader(db, reader)
        .filter((stamp) => lists.some(({ uri }) => uri === stamp.list))
      const things = theirs.map((stamp) => ({
        thing: stamp,
        book: ctx.lists.slot(stamp.slotId)?.book ?? {
          title: stamp.bookTitle ?? stamp.uri,
          authors: stamp.bookAuthors ?? '',
        },
      }))
      const found = forBook(things, target, 'stamp')
      if (new Set(found.map(({ list }) => list)).size === 1) return found
      const choices = found.map(({ list, uri }) => `  ${quoted(ctx.lists.get(list)?.title ?? list)}: ${uri}`)
      throw new UserError(
        ['That book is stamped on several lists. Add --list, or give the address:', ...choices].join('\n'),
      )
    }
  }
}
