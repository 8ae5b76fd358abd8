import { bookLine } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import { countReaders } from '../../library/bonds/bonds.ts'
import { decideOnTitle, titlesWaiting } from '../../library/bonds/titles.ts'
import { deciderFor } from '../decisions/decider.ts'
import { show } from '../output.ts'
import { withContext } from '../session.ts'

export interface TitlesOptions {
  approve?: number
  reject?: number
  as?: string
  json?: boolean
}

export function titles(options: TitlesOptions): Promise<void> {
  return withContext(async (ctx) => {
    const id = options.approve ?? options.reject
    if (id === undefined) {
      const waiting = titlesWaiting(ctx).map(({ id: number, book, list, work }) => ({
        id: number,
        title: book.title,
        authors: book.authors,
        list: list.uri,
        readers: countReaders(ctx, work),
      }))
      const lines = waiting.map(
        (one) => `${String(one.id).padStart(3)}. ${bookLine(one)} (${one.readers} readers)`,
      )
      const how = `Decide with "biblio-bot titles --approve ${waiting[0]?.id}" or "--reject ${waiting[0]?.id}".`
      return show(options, waiting, () =>
        lines.length > 0 ? [...lines, '', how] : ['No titles are waiting for a librarian.'],
      )
    }
    const slot = ctx.lists.slot(id)
    if (!slot?.vetting)
      throw new UserError(`No title has the number ${id}. "biblio-bot titles" shows those that are waiting.`)
    const by = (await deciderFor(ctx, options.as))(slot.list.uri)
    const approved = options.approve !== undefined
    if (!ctx.db.transaction(() => decideOnTitle(ctx, slot, by, approved)))
      throw new UserError('Only a librarian of its list can decide on that title.')
    show(options, { id, approved }, () => [
      `${bookLine(slot.book)} ${approved ? 'may now be shown, and its bonds announced' : 'will not be shown. Its readers keep their stamps'}.`,
    ])
  })
}
