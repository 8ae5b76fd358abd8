import { plainAuthors } from '../../core/plain-text.ts'
import type { Draft } from '../../core/posts/draft.ts'
import { mostThatFit } from '../../core/posts/layout.ts'
import { fixed, type Line } from '../../core/posts/line.ts'
import type { Context } from '../../library/context.ts'
import type { Queued } from '../../library/decisions/queue.ts'
import { describeReader } from '../../library/readers/naming.ts'

/** As many waiting claims as one post holds, numbered. A reply to it decides only those. */
export function queuePost(ctx: Context, heading: Line, queue: Queued[]): Draft {
  const { wording } = ctx
  const itemOf = ({ claim, entry }: Queued, index: number): Line => {
    const values = {
      number: index + 1,
      reader: describeReader(ctx, claim.reader, entry.list),
      title: wording.titles([entry]),
    }
    const flags = claim.reasons
      .filter((reason) => reason !== 'manual')
      .map((reason) =>
        wording.say(`flag-${reason}`, {
          logged:
            reason === 'title'
              ? wording.titles(claim.book ? [claim.book] : [])
              : plainAuthors(claim.book?.authors ?? '') || wording.say('nobody'),
        }),
      )
    if (ctx.lists.sameBook(entry).length > 1)
      flags.unshift(wording.say('flag-list', { list: entry.list.title }))
    return [...wording.say('queue-item', values), ...flags.flatMap((flag) => [...fixed(' '), ...flag])]
  }
  const render = (shown: number): Line[] => [
    heading,
    ...queue.slice(0, shown).map(itemOf),
    ...(shown < queue.length ? [wording.say('and-more', { count: queue.length - shown })] : []),
    wording.say('queue-footer', { count: shown }),
  ]
  const shown = queue.slice(0, mostThatFit(queue.length, render))
  const ids = shown.map(({ claim }) => claim.id)
  return {
    lines: render(shown.length),
    claims: ids,
    context: { numbered: ids },
    about: shown.map(({ claim }) => claim.reader),
  }
}
