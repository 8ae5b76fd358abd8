import { AccountUnavailable, reasonOf, Unreachable } from '../adapters/atproto/errors.ts'
import { proveLogin } from '../adapters/atproto/login.ts'
import { PasswordLogin } from '../adapters/atproto/password-login.ts'
import { marks, stamps } from '../adapters/store/index.ts'
import { repoOf } from '../core/records/uri.ts'
import { UserError } from '../core/user-error.ts'
import type { Context } from '../library/context.ts'
import { syncList, syncListsOf } from '../library/lists/sync.ts'
import { repair } from '../library/repair.ts'
import { reassessList } from '../library/stamps/assess.ts'
import { signerFor } from '../library/stamps/signer.ts'
import { findEarlierAnswers } from './outbox/earlier-answers.ts'

/** Reads every served list. One whose server is down stands as last read, if it ever was. */
export async function loadLists(ctx: Context): Promise<void> {
  const { db, log, roles } = ctx
  const load = async (source: string, sync: Promise<void>): Promise<void> => {
    try {
      await sync
      marks.firstTime(db, `lists of ${source}`)
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error
      const essential = roles.librarians.includes(source) && !marks.happened(db, `lists of ${source}`)
      if (essential && error instanceof AccountUnavailable) {
        throw new UserError(
          `LIBRARIANS names ${source}, which is not an active account: correct it or remove it.`,
        )
      }
      if (essential) throw error
      log.warn(
        { account: source.startsWith('at:') ? repoOf(source) : source, reason: reasonOf(error) },
        'lists could not be read, and will be tried again',
      )
    }
  }
  await Promise.all([
    ...roles.librarians.map((did) => load(did, syncListsOf(ctx, did))),
    ...roles.adopted.map((uri) => load(uri, syncList(ctx, uri))),
  ])
}

/** All that must hold before the bot listens. Safe to repeat until the network lets it finish. */
export async function prepare(ctx: Context): Promise<void> {
  const { db, log, lists, logins, roles, settings } = ctx
  await proveLogin(logins.bot)
  const [librarian] = settings.librarianAppPassword ? logins.held(roles.librarians[0] ?? '') : []
  if (librarian) {
    await proveLogin(librarian).catch((error: unknown) => {
      // A running bot outlives a revoked password by keeping the claims, and so must one that restarts.
      const revoked =
        error instanceof UserError && librarian instanceof PasswordLogin && librarian.hasWorked()
      if (!revoked && !(error instanceof Unreachable)) throw error
      log.warn({ reason: reasonOf(error) }, "the librarian's login could not be confirmed")
    })
  }
  await Promise.all([loadLists(ctx), findEarlierAnswers(ctx)])
  // The settings may have changed which lists are served, and under what titles.
  db.transaction(() => {
    repair(ctx)
    for (const list of stamps.lists(db)) reassessList(ctx, list)
  })

  if (lists.all().length === 0)
    log.warn('there are no lists yet: make one at the desk, or with "biblio-bot list create"')
  for (const list of lists.open(ctx.now()).filter((open) => !signerFor(ctx, open))) {
    log.warn(
      { list: list.uri },
      'the bot cannot sign stamps for a list: "biblio-bot doctor" says how to fix that',
    )
  }
}
