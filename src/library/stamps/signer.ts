import type { Uses } from '../context.ts'

/** The repository that a stamp goes to: the approver's, else another librarian's, else the bot's if it is listed. */
export function signerFor(
  ctx: Uses<'roles' | 'logins'>,
  list: { librarians: string[] },
  approver?: string | null,
): string | undefined {
  const { bot, librarians, sharesAccount } = ctx.roles
  const candidates = [...(approver ? [approver] : []), ...librarians, ...list.librarians]
  const people = candidates.filter((did) => sharesAccount || did !== bot)
  const signer = people.find((did) => list.librarians.includes(did) && ctx.logins.of(did))
  // The bot's own writes wait for its login to come back.
  return signer ?? (list.librarians.includes(bot) ? bot : undefined)
}
