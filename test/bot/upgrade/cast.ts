import type { LocalNetwork, Person } from '../../network/network.ts'

const NAMES = ['stampbot', 'librarian', 'ada', 'bob', 'cyd', 'dee', 'eve', 'fay', 'gus'] as const
export type Cast = Record<(typeof NAMES)[number], Person>

/** The accounts of a fixture, with the DIDs that it holds. */
export async function createCast(network: LocalNetwork) {
  const cast = {} as Cast
  for (const name of NAMES) cast[name] = await network.createLastingPerson(`demo-${name}`)
  const env = {
    ...(await network.botEnv(cast.stampbot)),
    LIBRARIANS: cast.librarian.handle,
    LIBRARIAN_APP_PASSWORD: await cast.librarian.appPassword(),
    APPROVAL: 'auto',
    ANNOUNCE_DELAY_SECONDS: '0',
    NOTIFICATION_POLL_SECONDS: '0',
  }
  return { cast, env }
}
