import { earnsStamp, type PlannedClaim } from './plan.ts'

/** What the librarian's and the bot's repositories hold. */
export interface Repositories {
  stamps: { list: string; book: string }[]
  posts: { text: string; parent?: string; tagged: string[] }[]
}

const KINDS = {
  stamped: /^(@\S+ )?Stamped: /,
  queued: /is with the librarian/,
  again: /needs another look/,
  refused: /is not approved/,
  waiting: /^I can't see |can't find a finished record/,
  late: /I can't stamp /,
  rejected: /the librarian can't stamp /,
}

export const kindOf = (text: string) => Object.entries(KINDS).find(([, form]) => form.test(text))?.[0] ?? text

/** Every run of replies that is right for the claim. Two stories race the bot, and so have two. */
function rightReplies({ story, book }: PlannedClaim): string[][] {
  const ending = book.mode === 'manual' ? ['queued', 'stamped'] : ['stamped']
  return {
    plain: [ending],
    waiting: [['waiting', ...ending]],
    racing: [ending, ['waiting', ...ending]],
    late: [['late']],
    deleted: [[], ['waiting']],
    edited: [['queued', 'again', 'refused', 'stamped']],
    rejected: [['queued', 'rejected']],
  }[story]
}

/** Compares the repositories with what the claims are owed, and knows nothing of the bot's database. */
export function audit(claims: PlannedClaim[], { stamps, posts }: Repositories): string[] {
  const problems: string[] = []
  const explained = new Set<object>()
  const take = <Item extends object>(items: Item[], belongs: (item: Item) => unknown) => {
    const found = items.filter(belongs)
    for (const item of found) explained.add(item)
    return found
  }

  for (const claim of claims) {
    const name = `${claim.story} ${claim.book.mode} claim ${claim.post}`
    const held = take(stamps, ({ book, list }) => book === claim.record && list === claim.book.list).length
    if (held !== Number(earnsStamp(claim))) problems.push(`${held} stamps for ${name}`)
    const replies = take(posts, ({ parent }) => parent && [claim.post, ...claim.decisions].includes(parent))
    const said = replies
      .map(({ text }) => (text.includes(claim.book.title) ? kindOf(text) : text))
      // While a due date is mistyped, a claim is refused. It must then go on by itself.
      .filter((kind) => kind !== 'late' || claim.story === 'late')
      .join()
    if (!rightReplies(claim).some((right) => right.join() === said))
      problems.push(`replies [${said}] to ${name}`)
  }

  for (const [{ title }, pair] of Map.groupBy(claims, ({ book }) => book)) {
    const bonded = pair.filter(earnsStamp).map(({ post }) => post?.split('/')[2])
    const announced = take(
      posts,
      ({ parent, text }) => !parent && text.startsWith(`A new bond over “${title}”`),
    )
    if (announced.length !== Number(bonded.length === 2))
      problems.push(`${announced.length} announcements of ${title}`)
    else if (announced.some(({ tagged }) => tagged.toSorted().join() !== bonded.toSorted().join()))
      problems.push(`the wrong readers in the announcement of ${title}`)
  }

  const stray = [...stamps, ...posts].filter((item) => !explained.has(item))
  return [...problems, ...stray.map((item) => `stray ${JSON.stringify(item)}`)]
}
