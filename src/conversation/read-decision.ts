import { claims, posts } from '../adapters/store/index.ts'
import { awaitsLibrarian, type Claim } from '../core/claims/claim.ts'
import { type Decision, isGesture, parseDecision } from '../core/language/commands/decision.ts'
import { wordsOf } from '../core/language/commands/words.ts'
import type { IncomingPost } from '../core/records/post.ts'
import type { Uses } from '../library/context.ts'

/** The decision that a post makes, read in the light of the claims above it. */
export function decisionIn(ctx: Uses<'db' | 'lists'>, post: IncomingPost): Decision | undefined {
  const { db, lists } = ctx
  const subjects = (): Claim[] => claims.linkedTo(db, post.parent ?? '')
  // "@colleague please approve" hands the claim on.
  const colleagues = post.mentions.filter((did) => lists.isLibrarian(did) && did !== post.author)
  const handsOn = colleagues.some((did) => !subjects().some(({ reader }) => reader === did))
  if (handsOn && /\b(approve|reject|revoke)\b/i.test(post.text)) return undefined

  const decision = parseDecision(post.text)
  if (!decision) {
    const above = isGesture(post.text) ? posts.get(db, post.parent ?? '') : undefined
    const asked = above && !above.context.question && subjects().some(awaitsLibrarian)
    return asked ? { action: 'approve', lead: '', rest: '', hedged: true } : undefined
  }
  // The "not" or "?" in the title of a book that is being decided on is no hedge.
  const { rest } = decision
  const isTitle = (title = ''): boolean =>
    wordsOf(title) === wordsOf(rest) && title.includes('?') === rest.includes('?')
  const hedged =
    decision.hedged &&
    !(wordsOf(rest) && subjects().some((claim) => isTitle(lists.slot(claim.slotId)?.book.title)))
  return { ...decision, hedged }
}
