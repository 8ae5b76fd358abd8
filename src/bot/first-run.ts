import type { Hono } from 'hono'
import { guardedFetch } from '../adapters/atproto/fetch.ts'
import { Identities } from '../adapters/atproto/identities.ts'
import { confidentialClientId } from '../adapters/oauth/client-id.ts'
import type { BaseSettings } from '../adapters/settings/settings.ts'
import { readSetup, type Setup } from '../adapters/settings/setup.ts'
import { entered } from '../adapters/store/index.ts'
import { Invitation } from '../web/setup/invitation.ts'
import { setupSite } from '../web/setup/setup.ts'
import type { Status } from '../web/site.ts'
import type { Site } from '../web/visit.ts'
import { type Edge, openContext } from './open-context.ts'

interface FirstRun {
  site: Hono<Site>
  /** Has the link shown, now and whenever it is renewed. `url` is where the site is served. */
  invite(url: string, show: (link: string) => void): void
  done: Promise<Setup>
}

/** Wires the set-up page. Nothing that is entered there is stored until all of it has been tried. */
export function firstRun(given: Setup<BaseSettings>, edge: Required<Edge>, bot: Status): FirstRun {
  const { settings, written } = given
  const done = Promise.withResolvers<Setup>()
  const invitation = new Invitation(edge.now)
  const site = setupSite({ ...given, ...edge }, bot, {
    invitation,
    written: written.env,
    stored: entered.get(edge.db),
    identities: new Identities(guardedFetch(settings.allowPrivateHosts), settings),
    open: (answers) => openContext(readSetup(written.folder, written.env, answers), edge),
    finish(answers) {
      const setup = readSetup(written.folder, written.env, answers)
      edge.db.durably(() => entered.save(edge.db, answers))
      invitation.useUp()
      done.resolve(setup)
    },
  })
  return {
    site,
    done: done.promise,
    invite(url, show) {
      const origin = confidentialClientId(settings) ? settings.publicUrl : url
      invitation.send((token) => show(`${origin}/setup?token=${token}`))
    },
  }
}
