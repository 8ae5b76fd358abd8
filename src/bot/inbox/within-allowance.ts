import { metered } from '../../adapters/atproto/meter.ts'
import { inbox } from '../../adapters/store/index.ts'
import { type Commit, type Job, NOTHING } from '../../core/job.ts'
import { repoOf } from '../../core/records/uri.ts'
import { runsLists } from '../../library/accounts/staff.ts'
import { isSpent, spend } from '../../library/allowance.ts'
import type { Context } from '../../library/context.ts'

/** The job's account has had its share of requests for now. The job waits, and has not failed. */
export class Deferred extends Error {
  override name = 'Deferred'
}

/** Does a job at the expense of the account that caused it. The library's own people have no limit. */
export async function withinAllowance(
  ctx: Context,
  row: inbox.InboxRow,
  work: () => Promise<Commit>,
): Promise<Commit> {
  const { job } = row
  const did = accountOf(job)
  const free = job.kind === 'check' && (job.free ?? job.approval)
  if (!did || free || runsLists(ctx, did)) return work()
  const allowance =
    job.kind === 'post' ? 'hearing' : row.rank === inbox.RANK.background ? 'routine' : 'reading'
  // Posts and book events are always taken in, and themselves do without the network once it is spent.
  if (job.kind !== 'post' && job.kind !== 'book' && isSpent(ctx, did, allowance)) {
    if (job.kind === 'offer') return NOTHING
    throw new Deferred()
  }
  return metered(work, (requests) => spend(ctx, did, allowance, requests))
}

function accountOf(job: Job): string | undefined {
  if (job.kind === 'post') return job.post.author
  if (job.kind === 'offer') return job.replyTo.author
  if (job.kind === 'book') return repoOf(job.uri)
  return 'reader' in job ? job.reader : 'did' in job ? job.did : undefined
}
