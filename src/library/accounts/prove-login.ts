import { XRPCError } from '@atproto/api'
import { LoginLost, reasonOf, Unreachable } from '../../adapters/atproto/errors.ts'
import type { Login } from '../../adapters/atproto/login.ts'
import { UserError } from '../../core/user-error.ts'

/** Proves a login. A wrong password is a `UserError`; a server that is down is `Unreachable`. */
export async function proveLogin(login: Login): Promise<void> {
  try {
    await login.call((agent) => agent.com.atproto.server.getSession())
  } catch (error) {
    if (error instanceof LoginLost) throw new UserError(error.message)
    throw error instanceof XRPCError
      ? new Unreachable(`the PDS of ${login.did} did not confirm the login (${reasonOf(error)})`)
      : error
  }
}
