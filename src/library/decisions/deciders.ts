import { blockedOut, gatedOut } from '../../adapters/atproto/threads.ts'
import { people } from '../../adapters/store/index.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import type { ReplyTarget } from '../../core/records/post.ts'
import { repoOf } from '../../core/records/uri.ts'
import type { Uses } from '../context.ts'

const MOST_TAGGED = 3

/** The librarians whom the bot asks about a list's claims, the library's own first. */
export function decidersOf(ctx: Uses<'db' | 'roles'>, list: ServedList): string[] {
  const ours = (did: string): number => Number(ctx.roles.librarians.includes(did))
  const present = presentLibrarians(ctx, list).sort((a, b) => ours(b) - ours(a))
  // A list that has nobody is for its owner to put right.
  return present.length > 0 ? present.slice(0, MOST_TAGGED) : [repoOf(list.uri)]
}

/** Those who are people, and have not left. */
export function presentLibrarians({ db, roles }: Uses<'db' | 'roles'>, list: ServedList): string[] {
  return list.librarians.filter(
    (did) => (roles.sharesAccount || did !== roles.bot) && people.isActive(db, did),
  )
}

/** Those of `librarians` who cannot reply in this thread. */
export async function unableToReply(
  ctx: Uses<'repos' | 'appView'>,
  replyTo: ReplyTarget,
  librarians: string[],
): Promise<string[]> {
  if (replyTo.reach !== 'open') return []
  const [gated, blocked] = await Promise.all([
    gatedOut(ctx, replyTo.root.uri, librarians),
    blockedOut(ctx.appView, [replyTo.author, repoOf(replyTo.root.uri)], librarians),
  ])
  return [...gated, ...blocked]
}
