import { people } from '../../adapters/store/index.ts'
import { handleOf } from '../../adapters/store/people.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { fixed, type Line, link } from '../../core/posts/line.ts'
import type { Context, Uses } from '../../library/context.ts'
import { mayName } from '../../library/readers/naming.ts'

/** The one way that a reader's name reaches a public page or the API. */
export function publicName(
  ctx: Uses<'db' | 'policy'>,
  reader: string,
  lists: ServedList[],
): string | undefined {
  return mayName(ctx, reader, lists) && !people.get(ctx.db, reader)?.hidden
    ? handleOf(ctx, reader)
    : undefined
}

/** For the bot and the librarians, who act in public, and for readers at the desk. */
export function accountHandle(ctx: Context, did: string): string {
  const stored = handleOf(ctx, did)
  if (stored !== did) return stored
  return ctx.identities.lastKnown(did)?.handle ?? (did === ctx.roles.bot ? ctx.settings.botHandle : did)
}

export function profileLink(did: string, name: string): Line {
  return link(fixed(name), `https://bsky.app/profile/${did}`)
}

export function botLink(ctx: Context): Line {
  return profileLink(ctx.roles.bot, `@${accountHandle(ctx, ctx.roles.bot)}`)
}
