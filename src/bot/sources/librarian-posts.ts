import { reasonOf } from '../../adapters/atproto/errors.ts'
import type { RepoRecord } from '../../adapters/atproto/repos.ts'
import { state } from '../../adapters/store/index.ts'
import { isFields } from '../../core/json.ts'
import { POSTS } from '../../core/records/uri.ts'
import { instantOf, MINUTE } from '../../core/time.ts'
import type { Context, Uses } from '../../library/context.ts'
import { queueOf } from '../../library/decisions/queue.ts'
import type { Intake } from './intake.ts'

const PAGE_SIZE = 50
const MAX_POSTS = 2000
const OVERLAP = 10 * MINUTE

/**
 * A librarian's "approve" or "revoke" under a reader's post notifies only the reader, so it is looked for where it was
 * written. Librarians from outside the library are read only while a claim waits for them. Never rejects.
 */
export async function readLibrarianPosts(ctx: Context, intake: Intake, signal: AbortSignal): Promise<void> {
  const { roles, log } = ctx
  try {
    const asked = queueOf(ctx).flatMap(({ slot }) => slot.list.librarians)
    const people = [...new Set([...roles.librarians, ...asked])].filter(
      (did) => roles.sharesAccount || did !== roles.bot,
    )
    const results = await Promise.allSettled(people.map((did) => readPostsOf(ctx, intake, did, signal)))
    for (const result of results) if (result.status === 'rejected') throw result.reason
  } catch (error) {
    log.debug({ reason: reasonOf(error) }, "a librarian's posts cannot be read")
  }
}

async function readPostsOf(
  ctx: Uses<'db' | 'now' | 'repos'>,
  intake: Intake,
  did: string,
  signal: AbortSignal,
): Promise<void> {
  const { db, repos, now } = ctx
  const startedAt = now()
  const until = (state.get<number>(db, `posts-read:${did}`) ?? intake.firstStart) - OVERLAP
  const posts: RepoRecord[] = []
  const listing = { pageSize: PAGE_SIZE, maxPages: MAX_POSTS / PAGE_SIZE + 1 }
  for await (const page of repos.pages(did, POSTS, listing)) {
    signal.throwIfAborted()
    posts.push(...page)
    const oldest = page.at(-1)?.value
    const reached = (instantOf(isFields(oldest) && oldest.createdAt) ?? 0) < until
    if (reached || page.length < PAGE_SIZE || posts.length >= MAX_POSTS) break
  }
  db.transaction(() => {
    for (const { uri, cid, value } of posts.reverse()) intake.takePost({ uri, cid, record: value }, now())
    state.set(db, `posts-read:${did}`, startedAt)
  })
}
