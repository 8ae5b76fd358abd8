import { claims, handleOf } from '../../adapters/store/index.ts'
import { botIsRunning } from '../../adapters/store/lock.ts'
import { promptFacts, promptOf } from '../../core/challenges/shape.ts'
import type { Queued } from '../../core/claims/claim.ts'
import { explainDoubts } from '../../core/claims/explain.ts'
import { bookLine, counted, plainText, quoted } from '../../core/plain-text.ts'
import { textOf } from '../../core/posts/line.ts'
import { postWebUrl } from '../../core/records/uri.ts'
import { moment } from '../../core/time.ts'
import { titlesWaiting } from '../../library/bonds/titles.ts'
import type { Uses } from '../../library/context.ts'
import { queueOf } from '../../library/decisions/queue.ts'
import { noteShownInTerminal } from '../../library/decisions/showing.ts'
import { chooseList } from '../choose-list.ts'
import { claimFields } from '../decisions/outcome.ts'
import { note, paragraphs, show } from '../output.ts'
import { withContext } from '../session.ts'

export function showQueue(name: string | undefined, options: { json?: boolean }): Promise<void> {
  return withContext((ctx) => {
    const list = name === undefined ? undefined : chooseList(ctx.lists.all(), name)
    const queue = queueOf(ctx, { list })
    ctx.db.transaction(() =>
      noteShownInTerminal(
        ctx,
        queue.map(({ claim }) => claim),
      ),
    )
    const data = queue.map(({ claim, slot }) => ({
      ...claimFields(ctx, claim),
      claimedAt: new Date(claim.claimedAt).toISOString(),
      post: claim.posts.at(-1)?.uri ?? null,
      record: claim.book && { uri: claim.book.uri, title: claim.book.title, authors: claim.book.authors },
      prompt: promptFacts(slot.list.shape, claim.prompt),
      reasons: claim.reasons,
      doubts: explainDoubts(ctx.wording, { claim, slot }).map(textOf),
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
    const titles = titlesWaiting(ctx).length
    if (titles > 0) note(`${counted(titles, 'title is', 'titles are')} waiting too: see "biblio-bot titles".`)
    if (!botIsRunning(ctx.settings.dataDir)) note('The bot is not running, so newer claims are not here yet.')
  })
}

function linesOf(ctx: Uses<'db' | 'settings' | 'wording'>, { claim, slot }: Queued): string[] {
  const [post, prompt] = [claim.posts.at(-1), promptOf(slot.list.shape, claim.prompt)]
  const details = [
    `${plainText(slot.list.title)}, claimed ${moment(claim.claimedAt, ctx.settings.timeZone)}`,
    ...(prompt ? [`For #${prompt.number} ${quoted(prompt.text)}`] : []),
    ...(claim.book && bookLine(claim.book) !== bookLine(slot.book)
      ? [`Logged as ${bookLine(claim.book)}`]
      : []),
    ...explainDoubts(ctx.wording, { claim, slot }).map((doubt) => `! ${textOf(doubt)}`),
    ...(post ? [postWebUrl(post.uri)] : []),
  ]
  return [
    `${String(claim.id).padStart(3)}. ${handleOf(ctx, claim.reader)}: ${bookLine(slot.book)}`,
    ...details.map((line) => `     ${line}`),
  ]
}
