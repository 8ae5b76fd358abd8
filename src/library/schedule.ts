import { inbox } from '../adapters/store/index.ts'
import type { Job } from '../core/job.ts'
import type { Uses } from './context.ts'

/** All that reads one reader's PDS shares a lane: it is ordered, and a slow server delays nobody else. */
export function shelfLane(reader: string): inbox.Filing {
  return { lane: `shelf ${reader}`, subject: reader }
}

export function scheduleOnShelf(ctx: Uses<'db' | 'now'>, reader: string, job: Job, key?: string): void {
  inbox.add(ctx.db, job, { ...shelfLane(reader), key }, ctx.now())
}

/** After something that may have changed the outcome of the reader's open claims. */
export function scheduleRecheck(ctx: Uses<'db' | 'now'>, reader: string): void {
  scheduleOnShelf(ctx, reader, { kind: 'check', reader })
}

/** Work that nobody is waiting for, in case something changed unseen. One of each at a time is enough. */
export function scheduleRoutine(ctx: Uses<'db' | 'now'>, job: RoutineJob): void {
  inbox.add(ctx.db, job, { ...filingOf(job), background: true }, ctx.now())
}

type RoutineJob = Exclude<Job, { kind: 'post' | 'offer' | 'book' | 'stamp' }>

function filingOf(job: RoutineJob): inbox.Filing {
  const ownLane = (key: string): inbox.Filing => ({ key, lane: key })
  if ('reader' in job) return { ...shelfLane(job.reader), key: `${job.kind} ${job.reader}` }
  if ('librarian' in job) return ownLane(`${job.kind} ${job.librarian}`)
  if ('did' in job) return { ...ownLane(`account ${job.did}`), subject: job.did }
  return ownLane('uri' in job ? job.uri : job.kind)
}
