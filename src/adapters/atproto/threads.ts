import { isFields } from '../../core/json.ts'
import { mentionsIn } from '../../core/records/post.ts'
import { addressOf, isRecordUri, uriOf } from '../../core/records/uri.ts'
import { SECOND } from '../../core/time.ts'
import type { AppView } from './appview.ts'
import type { Repos } from './repos.ts'

const PATIENCE = 3 * SECOND
/** As many as the lexicon allows. */
const MAX_RULES = 5

/**
 * Which of `accounts` the thread's gate shuts out. A PDS accepts their replies all the same, and Bluesky then
 * hides them. A gate that cannot be read counts as open; a rule that cannot be checked admits nobody.
 */
export async function gatedOut(
  network: { repos: Repos; appView: AppView },
  root: string,
  accounts: string[],
): Promise<string[]> {
  const address = addressOf(root)
  const others = accounts.filter((did) => did !== address.repo)
  if (others.length === 0) return []
  const signal = AbortSignal.timeout(PATIENCE)
  const read = (uri: string): Promise<unknown> =>
    network.repos.get(uri, signal).then(
      (record) => record?.value,
      () => undefined,
    )
  const gate = await read(uriOf({ ...address, collection: 'app.bsky.feed.threadgate' }))
  if (!isFields(gate) || !Array.isArray(gate.allow)) return []

  const rules = gate.allow.filter(isFields).map((rule) => String(rule.$type).split('#')[1])
  const admitted = rules.includes('mentionRule') ? mentionsIn(await read(root)).map(({ did }) => did) : []
  if (rules.includes('followingRule') || rules.includes('followerRule')) {
    for (const { did, following, followedBy } of await network.appView.relationships(address.repo, others)) {
      if ((following && rules.includes('followingRule')) || (followedBy && rules.includes('followerRule'))) {
        admitted.push(did)
      }
    }
  }
  const lists = gate.allow.slice(0, MAX_RULES).flatMap((rule) => (isFields(rule) ? [rule.list] : []))
  for (const list of lists.filter(isRecordUri))
    admitted.push(...(await network.appView.membersAmong(list, others)))
  return others.filter((did) => !admitted.includes(did))
}

/** Which of `accounts` have a block, either way, with one of a thread's `authors`. */
export async function blockedOut(appView: AppView, authors: string[], accounts: string[]): Promise<string[]> {
  const answers = await Promise.all(
    [...new Set(authors)].map((author) => appView.relationships(author, accounts)),
  )
  return answers
    .flat()
    .filter((them) => them.blocking ?? them.blockedBy ?? them.blockingByList ?? them.blockedByList)
    .map(({ did }) => did)
}
