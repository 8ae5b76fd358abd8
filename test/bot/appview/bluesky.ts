import type { AppBskyFeedDefs } from '@atproto/api'
import { afterAll, beforeAll } from 'vitest'
import { type LibraryOptions, openLibrary } from '../../conversation/library.ts'
import { type LocalNetwork, type Person, type Ref, startNetwork } from '../../network/network.ts'

/** Starts a network with the AppView for the calling file. Returns the way to open a library on it. */
export function onAppView() {
  let network: LocalNetwork
  beforeAll(async () => void (network = await startNetwork({ appView: true })), 180_000)
  afterAll(() => network?.close())
  return (options: LibraryOptions = {}) => openLibrary({ ...options, network })
}

/** Whether someone who opens `top` in the app finds `post` in the thread under it. */
export async function isShownUnder(viewer: Person, top: Ref, post: Ref): Promise<boolean> {
  const { data } = await viewer.agent.getPostThread({ uri: top.uri, depth: 20, parentHeight: 0 })
  const holds = (node: Partial<AppBskyFeedDefs.ThreadViewPost>): boolean =>
    node.post?.uri === post.uri || (node.replies ?? []).some((reply) => holds(reply as typeof node))
  return holds(data.thread as AppBskyFeedDefs.ThreadViewPost)
}

export async function isNotifiedOf(person: Person, post: Ref): Promise<boolean> {
  const { data } = await person.agent.listNotifications({ limit: 100 })
  return data.notifications.some(({ uri }) => uri === post.uri)
}

const created = () => ({ createdAt: new Date().toISOString() })

export const follow = (person: Person, other: Person) =>
  person.create('app.bsky.graph.follow', { subject: other.did, ...created() })

export const block = (person: Person, other: Person) =>
  person.create('app.bsky.graph.block', { subject: other.did, ...created() })

export async function makeList(owner: Person, members: Person[], purpose = 'curatelist'): Promise<string> {
  const record = { name: 'Book club', purpose: `app.bsky.graph.defs#${purpose}`, ...created() }
  const { uri } = await owner.create('app.bsky.graph.list', record)
  for (const { did } of members)
    await owner.create('app.bsky.graph.listitem', { list: uri, subject: did, ...created() })
  return uri
}

export const gate = (owner: Person, { uri }: Ref, allow: object[]) =>
  owner.create('app.bsky.feed.threadgate', { post: uri, allow, ...created() }, uri.split('/')[4])
