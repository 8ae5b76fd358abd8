import { isDeepStrictEqual } from 'node:util'
import { PasswordLogin } from '../../adapters/atproto/password-login.ts'
import { storeRoles } from '../../adapters/settings/roles.ts'
import { readSettings } from '../../adapters/settings/settings.ts'
import { environmentInForce, readChangeable } from '../../adapters/settings/setup.ts'
import type { Entered } from '../../adapters/store/entered.ts'
import { claims, entered, handleOf, inbox, marks, outbox } from '../../adapters/store/index.ts'
import { quote } from '../../core/plain-text.ts'
import { repoOf } from '../../core/records/uri.ts'
import { UserError } from '../../core/user-error.ts'
import type { Context, Uses } from '../context.ts'
import { withSlots } from '../decisions/queue.ts'
import { reloadLists } from '../lists/sync.ts'
import { refreshHandles } from '../readers/naming.ts'
import { recheckAll, scheduleRoutine } from '../schedule.ts'
import { reassessList } from '../stamps/assess.ts'

/** Stores a change, and brings the running bot to where a restart would. One that would stop it from starting is refused. */
export function changeEntered(ctx: Context, change: (was: Entered) => Partial<Entered>): void {
  const { db, written } = ctx
  const was = entered.get(db)
  const next = { ...was, ...change(was) }
  const settings = readSettings(environmentInForce(written.env, next))
  const config = readChangeable(settings, written.folder, next)
  db.durably(() => entered.save(db, next))

  const before = new Map(
    ctx.lists.all().map(({ uri, policy }) => [uri, { policy, zone: ctx.settings.timeZone }]),
  )
  Object.assign(ctx, config, { settings })
  Object.assign(ctx.lists.serving, { policy: config.policy, timeZone: settings.timeZone })
  db.transaction(() => {
    if (next.env.LIBRARIANS !== was.env.LIBRARIANS)
      Object.assign(ctx.roles, storeRoles(db, { ...ctx.roles, librarians: settings.librarians }))
    reloadLists(ctx)
    const changed = ctx.lists
      .all()
      .filter(({ uri, policy }) => !isDeepStrictEqual(before.get(uri), { policy, zone: settings.timeZone }))
    for (const { uri } of changed) reassessList(ctx, uri)
    const affected = withSlots(ctx, claims.allOpen(db)).filter(({ slot }) => changed.includes(slot.list))
    recheckAll(
      ctx,
      affected.map(({ claim }) => claim),
    )
  })
}

export async function changeBotPassword(ctx: Context, password: string): Promise<void> {
  const { bot } = ctx.logins
  if (ctx.written.env.BOT_APP_PASSWORD || !(bot instanceof PasswordLogin))
    throw new UserError('BOT_APP_PASSWORD is set in the environment or .env. Change it there.')
  if (!password || !(await bot.changePassword(password)))
    throw new UserError(
      "That password was refused, so the bot keeps the one that it has. Check that it was made in the bot's account.",
    )
  changeEntered(ctx, ({ env }) => ({ env: { ...env, BOT_APP_PASSWORD: password } }))
  inbox.retryAll(ctx.db)
  outbox.retryAll(ctx.db)
}

/** The first librarian's app password would be sent to the server of whoever took their place. */
export function areLibrariansWritten({ written: { env } }: Uses<'written'>): boolean {
  return Boolean(env.LIBRARIANS ?? env.LIBRARIAN_APP_PASSWORD)
}

export async function putInCharge(ctx: Context, did: string): Promise<void> {
  if ((await ctx.repos.status(did)) !== 'active') throw new UserError('That account is not active.')
  const saveHandle = await refreshHandles(ctx, [did], 0)
  setLibrarians(ctx, [...new Set([...ctx.roles.librarians, did])])
  saveHandle()
  // Or the next start would take their leaving for a mistyped setting, and stop.
  marks.firstTime(ctx.db, `lists of ${did}`)
  scheduleRoutine(ctx, { kind: 'lists', librarian: did })
}

/** The lists in their account are no longer served, until they are put back. */
export function takeOutOfCharge(ctx: Context, did: string, by: string): void {
  if (did === by) throw new UserError('You cannot remove yourself. Ask another librarian in charge to.')
  const running = ctx.lists.open(ctx.now()).find(({ uri }) => repoOf(uri) === did)
  if (running)
    throw new UserError(
      `${quote(running.title)} is in the account of ${handleOf(ctx, did)}, and would stop. Remove them once it has closed.`,
    )
  setLibrarians(
    ctx,
    ctx.roles.librarians.filter((one) => one !== did),
  )
}

function setLibrarians(ctx: Context, dids: string[]): void {
  if (areLibrariansWritten(ctx))
    throw new UserError('The librarians in charge are set in the environment or .env. Change them there.')
  changeEntered(ctx, ({ env }) => ({ env: { ...env, LIBRARIANS: dids.join() } }))
}
