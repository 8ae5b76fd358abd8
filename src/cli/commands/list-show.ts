import { handleOf } from '../../adapters/store/people.ts'
import { shapeFactsOf } from '../../core/challenges/shape.ts'
import { booksOf, type ServedList } from '../../core/challenges/slot.ts'
import { quoted } from '../../core/plain-text.ts'
import type { Local } from '../../library/context.ts'
import { signerFor } from '../../library/stamps/signer.ts'
import { chooseLists, NO_LISTS } from '../choose-list.ts'
import { freshenHandles, freshenLists } from '../freshen.ts'
import { listLines } from '../list-view.ts'
import { note, paragraphs, show } from '../output.ts'
import { withContext } from '../session.ts'

export function showLists(name: string | undefined, options: { json?: boolean }): Promise<void> {
  return withContext(async (ctx) => {
    await freshenLists(ctx)
    const all = ctx.lists.all()
    const lists = chooseLists(all, name)
    const librarians = lists.flatMap((list) => list.librarians)
    await freshenHandles(ctx, librarians)
    const data = lists.map((list) => ({
      number: all.indexOf(list) + 1,
      uri: list.uri,
      title: list.title,
      description: list.description,
      due: new Date(list.due).toISOString(),
      open: ctx.now() < list.due,
      approval: list.policy.approval,
      librarians: list.librarians,
      signer: signerFor(ctx, list) ?? null,
      books: booksOf(list.slots).map(({ title, authors }) => ({ title, authors })),
      ...shapeFactsOf(list),
      prompts: list.shape.prompts.map(({ text }, index) => ({ number: index + 1, text })),
    }))
    show(options, data, () =>
      lists.length === 0
        ? [NO_LISTS]
        : paragraphs(lists.map((list) => linesOf(ctx, list, all.indexOf(list) + 1))),
    )
    for (const { title, uri, damage } of lists)
      if (damage)
        note(`Stamps on ${quoted(title)} are held up: ${damage}. Mend it with "biblio-bot list edit ${uri}".`)
    for (const [uri, problem] of ctx.lists.problems) note(`${uri} is not served: ${problem}.`)
  })
}

function linesOf(ctx: Local, list: ServedList, number: number): string[] {
  const signer = signerFor(ctx, list)
  const details = [
    signer
      ? `Approval is ${list.policy.approval === 'auto' ? 'automatic' : 'manual'}, and stamps are signed as ${handleOf(ctx, signer)}.`
      : 'The bot cannot sign its stamps: "biblio-bot doctor" says how to fix that.',
    list.uri,
  ]
  return listLines(
    { ...list, title: `List ${number}: ${list.title}`, books: booksOf(list.slots) },
    { timeZone: ctx.settings.timeZone, nameOf: (did) => handleOf(ctx, did), details },
  )
}
