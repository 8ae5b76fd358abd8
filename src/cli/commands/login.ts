import { setTimeout as sleep } from 'node:timers/promises'
import { CALLBACK_PATH, confidentialClientId, loopbackClientId } from '../../adapters/oauth/client-id.ts'
import { grants, handleOf, signIns } from '../../adapters/store/index.ts'
import { botIsRunning } from '../../adapters/store/lock.ts'
import { moment } from '../../core/time.ts'
import { UserError } from '../../core/user-error.ts'
import { endOf, scopesToKeep } from '../../library/accounts/grants.ts'
import { awaitedSignIn, beginSignIn, finishAsLibrarian } from '../../library/accounts/sign-in.ts'
import { SignInFailed } from '../../library/accounts/sign-in-fault.ts'
import type { Context, Uses } from '../../library/context.ts'
import { callback } from '../../web/callback.ts'
import { serveHttp, type WebServer } from '../../web/server.ts'
import { frame } from '../../web/site.ts'
import { didOfAccount } from '../accounts.ts'
import { freshenLists } from '../freshen.ts'
import { inputLines } from '../input.ts'
import { note, print } from '../output.ts'
import { withContext } from '../session.ts'

/** Gets a librarian's OAuth grant, and stores it where the bot finds it, running or not. */
export async function login(handle: string | undefined): Promise<void> {
  await withContext(async (ctx) => {
    const did = handle ? await didOfAccount(ctx, 'The librarian', handle) : usualLibrarian(ctx)
    if (did === ctx.roles.bot)
      return print(
        "That is the bot's own account, which it writes to with BOT_APP_PASSWORD: no sign-in is needed.",
      )
    await freshenLists(ctx)
    if (scopesToKeep(ctx, did).length === 0) {
      throw new UserError(
        `${handle} is not a librarian here: add them to LIBRARIANS, or to a list with "biblio-bot list edit".`,
      )
    }
    const before = grants.get(ctx.db, did)?.id
    await signIn(ctx, did)
    const grant = grants.get(ctx.db, did)
    if (!grant || grant.id === before)
      throw new UserError(
        'The sign-in was declined, failed or ran out of time, so nothing has changed. Run the command again.',
      )
    const end = endOf(grant)
    print(`Signed in. The bot can now sign stamps as ${handleOf(ctx, did)}.`)
    if (end)
      print(
        `Without a public https address (PUBLIC_URL) this lasts two weeks: sign in again before ${moment(end, ctx.settings.timeZone)}.`,
      )
  })
}

function usualLibrarian({ roles }: Uses<'roles'>): string {
  return roles.librarians.find((did) => did !== roles.bot) ?? roles.bot
}

async function signIn(ctx: Context, did: string): Promise<void> {
  const confidential = confidentialClientId(ctx.settings)
  // PUBLIC_URL leads to the bot's port. A running bot answers there; otherwise this command does.
  const place = confidential ? ctx.settings : { host: '127.0.0.1', port: 0 }
  const server = confidential && botIsRunning(ctx.settings.dataDir) ? undefined : await listen(ctx, place)
  try {
    const clientId = confidential ?? loopbackClientId(server?.url ?? '')
    const { url, state } = await beginSignIn(ctx, {
      did,
      clientId,
      scopes: scopesToKeep(ctx, did),
      purpose: { kind: 'terminal' },
    })
    note('Open this address in a browser within five minutes, and sign in:', '')
    print(url)
    note('')
    if (!confidential) {
      note(
        'If the browser is on another computer, it will end on a page that does not load. Paste that page’s address here.',
      )
      void acceptPasted(ctx).catch(() => undefined)
    }
    while (signIns.get(ctx.db, state, ctx.now())) await sleep(100)
    // Time for the browser to fetch its last page.
    if (server) await sleep(500)
  } catch (error) {
    if (!(error instanceof SignInFailed)) throw error
    const remedy = confidential
      ? 'the connection, and that PUBLIC_URL reaches this computer from the internet'
      : 'the connection'
    throw new UserError(`The account's server would not begin a sign-in (${error.message}): check ${remedy}.`)
  } finally {
    await server?.close()
  }
}

function listen(ctx: Context, place: { host: string; port: number }): Promise<WebServer> {
  const app = frame(ctx)
  app.get(CALLBACK_PATH, (c) => {
    c.set('ctx', ctx)
    return callback(c)
  })
  return serveHttp(place, app)
}

async function acceptPasted(ctx: Context): Promise<void> {
  for await (const line of inputLines()) {
    const answer = URL.parse(line.trim())?.searchParams
    const awaited = answer && awaitedSignIn(ctx, answer)
    if (answer && awaited) return finishAsLibrarian(ctx, awaited, answer)
    if (line.trim()) note('That is not the address: it starts with http://127.0.0.1 and has "state=" in it.')
  }
}
