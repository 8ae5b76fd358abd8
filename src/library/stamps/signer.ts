import { people } from '../../adapters/store/index.ts'
import type { Uses } from '../context.ts'

/** The repository that a stamp goes to: the approver's, else another librarian's, else the bot's if it is listed. */
export function signerFor(
  ctx: Uses<'db' | 'roles' | 'logins'>,
  list: { librarians: string[] },
  approver?: string | null,
): string | undefined {
  const { bot, librarians, sharesAccount } = ctx.roles
  const candidates = [...(approver ? [approver] : []), ...librarians, ...list.librarians]
  const signer = candidates
    .filter((did) => (sharesAccount || did !== bot) && list.librarians.includes(did))
    .find((did) => ctx.logins.of(did) && people.isActive(ctx.db, did))
  // The bot's own writes wait for its login to come back.
  return signer ?? (list.librarians.includes(bot) ? bot : undefined)
}
