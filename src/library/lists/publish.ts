import { XRPCError } from '@atproto/api'
import { TID } from '@atproto/common-web'
import { reasonOf, Unreachable } from '../../adapters/atproto/errors.ts'
import type { Login } from '../../adapters/atproto/login.ts'
import { sortFailure } from '../../adapters/atproto/write-failure.ts'
import { handleOf, inbox, marks } from '../../adapters/store/index.ts'
import { librariansOfNewList } from '../../core/challenges/librarians.ts'
import { type ReadingList, readList } from '../../core/challenges/list.ts'
import { buildListRecord, type NewList } from '../../core/challenges/list-record.ts'
import type { Fields } from '../../core/json.ts'
import { addressOf, uriOf } from '../../core/records/uri.ts'
import { DAY, moment } from '../../core/time.ts'
import { UserError } from '../../core/user-error.ts'
import { isInCharge } from '../accounts/staff.ts'
import type { Context, Local, Uses } from '../context.ts'

export type ListRecord = Fields & { $type: string }

export interface ListDraft extends Pick<
  NewList,
  'title' | 'description' | 'books' | 'due' | 'collection' | 'shape'
> {
  /** The DID whose repository will hold it. */
  owner: string
  /** DIDs, besides those of `LIBRARIANS`. */
  otherLibrarians?: string[]
  allowPast?: boolean
}

/** The record as it would be published. Nothing is written. */
export function draftList(ctx: Local, draft: ListDraft): ListRecord {
  loginToPublish(ctx, draft.owner)
  if (!draft.allowPast) refusePast(ctx, draft.due)
  const librarians = librariansOfNewList(ctx.roles, {
    owner: draft.owner,
    others: draft.otherLibrarians,
    hasPassword: ctx.settings.librarianAppPassword !== undefined,
  })
  return buildListRecord({ ...draft, librarians, now: new Date(ctx.now()) })
}

function refusePast(ctx: Uses<'now' | 'settings'>, due: Date): void {
  if (due.getTime() > ctx.now()) return
  throw new UserError(
    `The due date, ${moment(due.getTime(), ctx.settings.timeZone)}, has already passed. Choose a later one.`,
  )
}

/** Returns the list's AT-URI. Whoever works the inbox then loads it. With the same `rkey`, a repeat makes no second list. */
export async function publishList(
  ctx: Context,
  order: { owner: string; record: ListRecord; announce?: boolean; rkey?: string },
): Promise<string> {
  const { owner, record, rkey = TID.nextStr() } = order
  const login = loginToPublish(ctx, owner)
  const uri = uriOf({ repo: owner, collection: record.$type, rkey })
  const list = readList(uri, record, ctx.settings.timeZone)
  if ('problem' in list) throw new UserError(`The list cannot be published: ${list.problem}.`)
  await put(ctx, login, { uri, record })
  if (order.announce) announceList(ctx, list)
  return uri
}

/** False, with nothing posted, if it has been announced within a day. */
export function announceList(ctx: Uses<'db' | 'now' | 'tell'>, list: ReadingList): boolean {
  const key = `announced ${list.uri}`
  return ctx.db.transaction(() => {
    if (marks.keptUntil(ctx.db, key) > ctx.now()) return false
    marks.firstTime(ctx.db, key, ctx.now() + DAY)
    return ctx.tell({ kind: 'new-list', list })
  })
}

/** Writes `record` only if the list is still at the version `cid`. */
export async function replaceList(
  ctx: Context,
  list: { uri: string; cid: string; record: Fields },
): Promise<void> {
  await put(ctx, loginFor(ctx, addressOf(list.uri).repo), list)
}

/** A list in any other repository would not be served, the bot's own included. */
function loginToPublish(ctx: Uses<'db' | 'roles' | 'logins'>, owner: string): Login {
  if (isInCharge(ctx, owner)) return loginFor(ctx, owner)
  throw new UserError(
    `A list in the account of ${handleOf(ctx, owner)} would not be served: add that account to LIBRARIANS and restart the bot.`,
  )
}

/** The right to write the lists of `owner`, or the way to get it. */
export function loginFor(ctx: Uses<'db' | 'roles' | 'logins'>, owner: string): Login {
  const login = ctx.logins.of(owner)
  if (login) return login
  const name = handleOf(ctx, owner)
  const password =
    owner === ctx.roles.librarians[0] ? 'put an app password of theirs in LIBRARIAN_APP_PASSWORD, or ' : ''
  throw new UserError(
    ctx.logins.held(owner)[0]?.problem() ??
      `Lists are kept in the librarian's own account, and the bot has no login for ${name}: ${password}run "biblio-bot login ${name}".`,
  )
}

async function put(
  ctx: Uses<'db' | 'now' | 'repos'>,
  login: Login,
  { uri, record, cid }: { uri: string; record: Fields; cid?: string },
): Promise<void> {
  try {
    await login.call(({ com }) => com.atproto.repo.putRecord({ ...addressOf(uri), record, swapRecord: cid }))
  } catch (error) {
    if (!(error instanceof XRPCError)) throw error
    if (error.error === 'InvalidSwap')
      throw new UserError('Somebody changed the list in the meantime, so nothing was saved. Try again.')
    const failure = sortFailure(error)
    if (failure.kind === 'refused')
      throw new UserError(`The server refused the list (${reasonOf(error)}), so nothing was saved.`)
    // With no answer the write may have been made, and trying again would then make a second list.
    const found = await ctx.repos.get(uri).catch(() => undefined)
    if (!found || found.cid === cid)
      throw new Unreachable(`the server did not confirm the list (${reasonOf(error)})`)
  }
  // The stream brings it too, but may be down.
  inbox.add(ctx.db, { kind: 'list', uri }, { lane: uri }, ctx.now())
}
