import { reasonOf } from '../../adapters/atproto/errors.ts'
import type { Login } from '../../adapters/atproto/login.ts'
import type { Card, DrawCard } from '../../core/posts/draft.ts'
import { SECOND } from '../../core/time.ts'
import type { Uses } from '../../library/context.ts'

const PATIENCE = 3 * SECOND

type PostRecord = Record<string, unknown> & { embed?: { external: object } }

/** The post with its link card's picture, or as it was if that cannot be had quickly. */
export async function withPicture(
  ctx: Uses<'log'>,
  post: { record: PostRecord; card: Card },
  using: { draw: DrawCard; login: Login },
): Promise<PostRecord> {
  const { record, card } = post
  const signal = AbortSignal.timeout(PATIENCE)
  try {
    const png = await using.draw(card, signal)
    const { data } = await using.login.call((agent) =>
      agent.com.atproto.repo.uploadBlob(png, { encoding: 'image/png', signal }),
    )
    return {
      ...record,
      embed: { ...record.embed, external: { ...record.embed?.external, thumb: data.blob.toJSON() } },
    }
  } catch (error) {
    ctx.log.warn({ reason: reasonOf(error) }, 'a post goes out without its picture')
    return record
  }
}

/** Undefined if it has none. A PDS discards a picture whose post is long in coming, and then refuses the post. */
export function withoutPicture(record: PostRecord): PostRecord | undefined {
  if (!record.embed || !('thumb' in record.embed.external)) return undefined
  return { ...record, embed: { ...record.embed, external: { ...record.embed.external, thumb: undefined } } }
}
