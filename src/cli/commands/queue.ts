import * as claims from '../../adapters/store/claims.ts'
import { botIsRunning } from '../../adapters/store/lock.ts'
import { doubtsOn } from '../../conversation/saying/claim-remarks.ts'
import { counted, plainText } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import { postWebUrl } from '../../core/records/uri.ts'
import { moment } from '../../core/time.ts'
import type { Context } from '../../library/context.ts'
import { type Queued, queueOf } from '../../library/decisions/queue.ts'
import { handleOf } from '../../library/readers/naming.ts'
import { chooseList } from '../choose-list.ts'
import { claimFields } from '../decisions/outcome.ts'
import { bookLine, note, paragraphs, show } from '../output.ts'
import { withContext } from '../session.ts'

export function showQueue(name: string | undefined, options: { json?: boolean }): Promise<void> {
  return withContext((ctx) => {
    const list = name === undefined ? undefined : chooseList(ctx.lists.all(), name)
    const queue = queueOf(ctx).filter(({ entry }) => !list || entry.list === list)
    const data = queue.map(({ claim, entry }) => ({
      ...claimFields(ctx, claim),
      claimedAt: new Date(claim.claimedAt).toISOString(),
      post: claim.posts.at(-1)?.uri ?? null,
      record: claim.book && { uri: claim.book.uri, title: claim.book.title, authors: claim.book.authors },
      reasons: claim.reasons,
      doubts: doubtsOn(ctx, claim, entry).map(textOf),
    }))
    show(options, data, () => {
      const first = queue[0]?.claim.id
      if (first === undefined) return ['No claims are waiting for a librarian.']
      return paragraphs([
        [`${counted(queue.length, 'claim is', 'claims are')} waiting:`],
        ...queue.map((queued) => linesOf(ctx, queued)),
        [`Decide with "biblio-bot approve ${first}", "approve all" or "reject ${first} --reason TEXT".`],
      ])
    })
    const unsigned = claims.countOpen(ctx.db).find(({ state }) => state === 'unsigned')?.count
    if (unsigned)
      note(`The bot cannot sign ${counted(unsigned, 'stamp')}: "biblio-bot doctor" says how to fix that.`)
    if (!botIsRunning(ctx.settings.dataDir)) note('The bot is not running, so newer claims are not here yet.')
  })
}

function linesOf(ctx: Context, { claim, entry }: Queued): string[] {
  const post = claim.posts.at(-1)
  const details = [
    `${plainText(entry.list.title)}, claimed ${moment(claim.claimedAt, ctx.settings.timeZone)}`,
    ...(claim.book && bookLine(claim.book) !== bookLine(entry) ? [`Logged as ${bookLine(claim.book)}`] : []),
    ...doubtsOn(ctx, claim, entry).map((doubt) => `! ${textOf(doubt)}`),
    ...(post ? [postWebUrl(post.uri)] : []),
  ]
  return [
    `${String(claim.id).padStart(3)}. ${handleOf(ctx, claim.reader)}: ${bookLine(entry)}`,
    ...details.map((line) => `     ${line}`),
  ]
}
