import { handleOf } from '../adapters/store/people.ts'
import type { SignIn } from '../adapters/store/sign-ins.ts'
import { listPath, slotWithSlug } from '../core/posts/page-links.ts'
import { awaitedSignIn, finishAsLibrarian, finishOnce } from '../library/accounts/sign-in.ts'
import type { SignInFailed } from '../library/accounts/sign-in-fault.ts'
import { logBook } from '../library/readers/log-book.ts'
import { readCookie } from './cookies.ts'
import { openSession } from './desk/session.ts'
import { messagePage } from './look/page.ts'
import { faultOf } from './sign-in.ts'
import type { Served, Visit } from './visit.ts'

/** Where an account's server sends the browser back to. */
export async function callback(c: Visit): Promise<Response> {
  const answer = new URL(c.req.url).searchParams
  const signIn = awaitedSignIn(c.var.ctx, answer, readCookie(c, 'biblio-sign-in'))
  if (!signIn) return failed(c, 'expired')
  const { purpose } = signIn
  if (purpose.kind === 'log') return finishLogging(c, signIn, answer, purpose)
  try {
    await finishAsLibrarian(c.var.ctx, signIn, answer)
  } catch (error) {
    const fault = faultOf(c, error)
    return purpose.kind === 'desk' ? c.redirect(`/desk/sign-in?fault=${fault}`, 303) : failed(c, fault)
  }
  if (purpose.kind === 'desk') {
    openSession(c, signIn.did)
    return c.redirect('/desk', 303)
  }
  const text = `The bot can now sign stamps as ${handleOf(c.var.ctx, signIn.did)}. You can close this page.`
  return messagePage(c, { heading: 'Signed in', text })
}

async function finishLogging(
  c: Visit,
  signIn: SignIn,
  answer: URLSearchParams,
  book: { list: string; slug: string },
): Promise<Response> {
  const { ctx } = c.var
  const outcome = await finishOnce(ctx, signIn, answer, async (agent) => {
    // The list may have changed or closed while they were away. The page then says so.
    const slot = slotWithSlug(ctx.lists.get(book.list)?.slots ?? [], book.slug)
    const next = slot ? await logBook(ctx, agent, slot) : 'closed'
    return next === 'closed' ? '' : `?done=${next}`
  }).catch((error: unknown) => `?fault=${faultOf(c, error)}`)
  return c.redirect(`${listPath(book.list)}/log/${book.slug}${outcome}`, 303)
}

function failed(c: Visit, fault: SignInFailed['fault']): Served {
  const { words } = c.var
  return messagePage(c, {
    heading: words.text('sign-in-failed'),
    text: words.say(`fault-${fault}`),
    status: 400,
  })
}
