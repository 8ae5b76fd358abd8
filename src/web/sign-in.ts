import { html } from 'hono/html'
import { confidentialClientId, loopbackClientId } from '../adapters/oauth/client-id.ts'
import type { Purpose } from '../adapters/store/sign-ins.ts'
import { beginSignIn, findAccount, SIGN_IN_LIFETIME } from '../library/accounts/sign-in.ts'
import { FAULTS, SignInFailed } from '../library/accounts/sign-in-fault.ts'
import { newSecret, readCookie, writeCookie } from './cookies.ts'
import type { Html } from './look/words.ts'
import { formOf, type Visit } from './visit.ts'

type Place = { publicUrl: string | undefined }

const LOOPBACK_NAMES = ['127.0.0.1', '[::1]', 'localhost']

/** Where this browser must be for a sign-in to find its way back to it. Undefined if it cannot. */
export function clientFor(c: Visit, place: Place): { id: string; origin: string } | undefined {
  const id = confidentialClientId(place)
  if (id) return { id, origin: new URL(id).origin }
  // The port is the browser's, which a tunnel or a container may have changed.
  const { hostname, origin } = new URL(c.req.url)
  const numeric = origin.replace('//localhost', '//127.0.0.1')
  return LOOPBACK_NAMES.includes(hostname) ? { id: loopbackClientId(numeric), origin: numeric } : undefined
}

/** OAuth allows no way back to "localhost", and a cookie set there would not be sent to 127.0.0.1. */
export function leaveLocalhost(c: Visit, place: Place): Response | undefined {
  const { hostname, pathname, search } = new URL(c.req.url)
  const origin = clientFor(c, place)?.origin
  return hostname === 'localhost' && origin?.startsWith('http:')
    ? c.redirect(origin + pathname + search)
    : undefined
}

/** Posts to the page that it is on. A fault comes back in the query. */
export function signInForm(c: Visit, button: Html | string, fields?: Html): Html {
  const { words } = c.var
  if (!clientFor(c, c.var.ctx.settings)) {
    const address = `http://127.0.0.1:${c.env.incoming.socket.localPort}`
    return html`<p class="notice">${words.say('sign-in-elsewhere', { address })}</p>`
  }
  const fault = FAULTS.find((known) => known === c.req.query('fault'))
  return html`<form method="post" class="fields">
    ${fault && html`<p class="notice bad" id="fault" role="alert">${words.say(`fault-${fault}`)}</p>`}
    ${fields}
    <div>
      <label for="handle">${words.say('handle-label')}</label>
      <p class="hint" id="handle-hint">${words.say('handle-hint')}</p>
      <input
        id="handle"
        name="handle"
        value="${c.req.query('handle')}"
        required
        maxlength="300"
        dir="ltr"
        inputmode="email"
        autocomplete="username"
        autocapitalize="none"
        spellcheck="false"
        aria-describedby="${fault && 'fault '}handle-hint"
      />
    </div>
    <button>${button}</button>
  </form>`
}

export async function startSignIn(
  c: Visit,
  purpose: Purpose,
  scopesFor: (did: string) => string[],
  typed: Record<string, string> = {},
): Promise<Response> {
  const { ctx } = c.var
  const handle = (await formOf(c))('handle').slice(0, 300)
  const client = clientFor(c, ctx.settings)
  const again = (query: Record<string, string>, origin = ''): Response =>
    c.redirect(
      `${origin}${new URL(c.req.url).pathname}?${new URLSearchParams({ handle, ...typed, ...query }).toString()}`,
      303,
    )
  if (!client || client.origin !== (c.req.header('origin') ?? client.origin)) return again({}, client?.origin)
  try {
    const did = await findAccount(ctx, handle)
    const { url } = await beginInBrowser(c, { did, clientId: client.id, scopes: scopesFor(did), purpose })
    return c.redirect(url, 303)
  } catch (error) {
    return again({ fault: faultOf(c, error) })
  }
}

/** Binds the sign-in to this browser. */
export async function beginInBrowser(
  c: Visit,
  wish: Parameters<typeof beginSignIn>[1],
): ReturnType<typeof beginSignIn> {
  const cookie = readCookie(c, 'biblio-sign-in') ?? newSecret()
  const begun = await beginSignIn(c.var.ctx, { ...wish, cookie })
  writeCookie(c, 'biblio-sign-in', cookie, SIGN_IN_LIFETIME)
  return begun
}

/** Rethrows anything but a failed sign-in. The visitor gets a plain sentence, so the server's own words go to the log. */
export function faultOf(c: Visit, error: unknown): SignInFailed['fault'] {
  if (!(error instanceof SignInFailed)) throw error
  if (error.fault === 'unreachable' || error.fault === 'not-written')
    c.var.ctx.log.warn({ reason: error.message }, 'a sign-in failed')
  return error.fault
}
