import { Counter, Gauge, Registry } from 'prom-client'
import { budgetOf } from '../adapters/atproto/write-budget.ts'
import { claims, inbox, outbox } from '../adapters/store/index.ts'
import { OPEN_STATES } from '../core/claims/claim.ts'
import { SECOND } from '../core/time.ts'
import { queueOf } from '../library/decisions/queue.ts'
import { stuckClaims } from '../library/reports/stuck.ts'
import type { RunningBot } from './visit.ts'

/** Read afresh for each scrape, so nothing is counted on the stream's path that is not there already. */
export async function metricsOf(service: RunningBot): Promise<{ text: string; contentType: string }> {
  const { db, roles, logins, lists, now } = service.ctx
  const registry = new Registry()
  const options = (
    name: string,
    help: string,
    ...labelNames: string[]
  ): ConstructorParameters<typeof Gauge>[0] => ({
    name: `biblio_${name}`,
    help,
    labelNames,
    registers: [registry],
  })
  const gauge = (...description: Parameters<typeof options>): Gauge => new Gauge(options(...description))
  const count = (name: string, help: string, value: number): void =>
    new Counter({ name: `biblio_${name}`, help, registers: [registry] }).inc(value)

  gauge('healthy', '1 while /healthz answers 200.').set(Number(!service.problem()))
  gauge('stream_connected', '1 while Jetstream is connected.').set(Number(!service.stream.problem()))
  gauge('stream_lag_seconds', 'Age of the newest event received.').set(service.stream.lag() / SECOND)
  count('stream_frames_total', 'Frames received.', service.stream.frames)
  count('stream_reconnections_total', 'Connections lost or refused.', service.stream.reconnections)
  gauge('queue_claims', "Claims waiting for a librarian's word.").set(queueOf(service.ctx).length)
  const stuck = stuckClaims(service.ctx).reduce((sum, { count: some }) => sum + some, 0)
  gauge('stuck_claims', 'Claims held up by a server, a login or an account that has gone.').set(stuck)

  const open = gauge('open_claims', 'Open claims, by what they wait for.', 'state')
  for (const state of OPEN_STATES) open.set({ state }, 0)
  for (const { state, count: total } of claims.countOpen(db)) open.set({ state }, total)

  const jobs = gauge('inbox_jobs', 'Jobs pending, or set aside as failed.', 'state')
  const writes = gauge('outbox_writes', 'Writes pending, or set aside as failed.', 'state')
  for (const state of ['pending', 'failed'] as const) {
    jobs.set({ state }, inbox.count(db, state))
    writes.set({ state }, outbox.count(db, state))
  }
  const budget = gauge('write_budget_points', 'Points left before the PDS limits writes.', 'repo')
  for (const repo of new Set([roles.bot, ...lists.librarians()])) {
    if (logins.held(repo).length > 0) budget.set({ repo }, budgetOf(db, repo, now()).remaining)
  }
  gauge('resident_memory_bytes', 'Resident memory of the process.').set(process.memoryUsage.rss())
  return { text: await registry.metrics(), contentType: registry.contentType }
}
