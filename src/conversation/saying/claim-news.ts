import { booksOf, onePerWork } from '../../core/challenges/slot.ts'
import { explainDoubts } from '../../core/claims/explain.ts'
import { shownInBrief } from '../../core/claims/shown.ts'
import type { ClaimsChecked, ClaimsDecided, LibrarianRequest } from '../../core/news.ts'
import type { Line } from '../../core/posts/line.ts'
import type { Uses, Voice } from '../../library/context.ts'
import { mayName } from '../../library/readers/naming.ts'
import { describe } from './claim-remarks.ts'
import { addressedTo, describeReader, tag, tagLibrarians } from './names.ts'
import { receiptPage } from './pages.ts'
import { withQuestion } from './question.ts'
import { post, reply } from './reply.ts'

export function sayChecked(ctx: Voice, news: ClaimsChecked): boolean {
  const { reader, replyTo, results, question, purpose, after } = news
  const remarks = describe(ctx, results, replyTo.author === reader)
  const lists = results.flatMap(({ slot }) => slot?.list ?? [])
  const tagsReader = replyTo.author !== reader && mayName(ctx, reader, lists)
  const fresh = results.find(({ claim, isNews }) => isNews && claim.state === 'stamped')
  const page = fresh?.slot && fresh.claim.stamp ? receiptPage(ctx, fresh.slot, fresh.claim.stamp) : undefined
  const lines = [
    ...(tagsReader ? addressedTo(tag(ctx, reader, lists), remarks) : remarks),
    ...requestLines(ctx, news.requests),
    ...(page?.lines ?? []),
  ]
  const shown = results.map(({ claim }) => shownInBrief(claim))
  const draft = { lines, purpose, after, claims: shown, about: [reader], page: page?.card }
  return reply(ctx, replyTo, question ? withQuestion(ctx, draft, question, 'which-book') : draft)
}

export function askInOwnPost(ctx: Voice, requests: [LibrarianRequest, ...LibrarianRequest[]]): boolean {
  const { wording } = ctx
  const [{ claim, slot }] = requests
  const title = wording.titles(booksOf(onePerWork(requests.map((request) => request.slot))))
  const lines = [
    wording.say('claim-apart', { reader: describeReader(ctx, claim.reader, slot.list), title }),
    ...requests.flatMap((request) => (request.need === 'approval' ? explainDoubts(wording, request) : [])),
    ...requestLines(ctx, requests),
  ]
  const shown = requests.map((request) => shownInBrief(request.claim))
  return post(
    ctx,
    { kind: 'request', causedBy: claim.reader },
    { lines, claims: shown, about: [claim.reader] },
  )
}

export function sayDecided(ctx: Voice, news: ClaimsDecided): boolean {
  const { wording } = ctx
  const { kind, reason, after } = news
  const books = [...new Map(news.books.map((book) => [book.title, book])).values()]
  const lines = [
    wording.say(kind, { title: wording.titles(books) }),
    ...(reason ? [wording.say('reason', { reason })] : []),
  ]
  const about = news.claims.map(({ reader }) => reader)
  return reply(ctx, news.replyTo, { lines, after, about, claims: news.claims.map(shownInBrief) })
}

/** The lines that tag the librarians and say what is wanted of them. */
function requestLines(ctx: Uses<'db' | 'wording'>, requests: LibrarianRequest[]): Line[] {
  return [...Map.groupBy(requests, ({ need }) => need)].map(([need, group]) => {
    const librarians = group.flatMap((request) => request.librarians)
    return ctx.wording.say(`ask-${need}`, { librarians: tagLibrarians(ctx, librarians) })
  })
}
