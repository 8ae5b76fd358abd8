/**
 * Whom a new list names: its owner, all of `LIBRARIANS`, and the bot unless it can sign with the first
 * librarian's app password. A browser sign-in can lapse, and stamps should not stop when it does.
 */
export function librariansOfNewList(
  roles: { bot: string; librarians: string[] },
  list: { owner: string; others?: string[]; hasPassword: boolean },
): string[] {
  const { owner, others = [], hasPassword } = list
  return [...new Set([owner, ...roles.librarians, ...others, ...(hasPassword ? [] : [roles.bot])])]
}
