import { EventEmitter, once } from 'node:events'
import type { TestPds } from '@atproto/dev-env'
import { IdResolver } from '@atproto/identity'
import { lexToJson } from '@atproto/lex'
import { Firehose, type Event } from '@atproto/sync'

export interface JetstreamEvent {
  did: string
  time_us: number
  kind: 'commit' | 'identity' | 'account'
  commit?: {
    rev: string
    operation: 'create' | 'update' | 'delete'
    collection: string
    rkey: string
    record?: Record<string, unknown>
    cid?: string
  }
  identity?: { did: string; handle?: string; seq: number; time: string }
  account?: { active: boolean; did: string; seq: number; status?: string; time: string }
}

export type UntimedEvent = Omit<JetstreamEvent, 'time_us'>

export interface Follower {
  /** Resolves when all that the PDS has sequenced so far has been emitted. */
  caughtUp(): Promise<void>
  close(): Promise<void>
}

/** Reads one PDS's firehose from its start, in order, as Jetstream events. */
export function followPds(pds: TestPds, emit: (event: UntimedEvent) => void): Follower {
  const progress = new EventEmitter().setMaxListeners(0)
  let cursor = 0
  let queue = Promise.resolve()
  let failure: Error | undefined
  const firehose = new Firehose({
    service: pds.url.replace('http', 'ws'),
    idResolver: new IdResolver({ plcUrl: pds.ctx.cfg.identity.plcUrl, fetch }),
    unauthenticatedCommits: true,
    unauthenticatedHandles: true,
    // A runner sees every sequence number, also that of a commit with no operations.
    runner: {
      getCursor: () => cursor,
      trackEvent: (_did, seq, handle) =>
        (queue = queue.then(handle).then(() => {
          cursor = seq
          progress.emit('step')
        })),
    },
    handleEvent: (event) => {
      const converted = toJetstream(event)
      if (converted) emit(converted)
    },
    onError: (error) => {
      failure ??= error
      progress.emit('step')
    },
  })
  void firehose.start()
  return {
    async caughtUp() {
      const head = (await pds.ctx.sequencer.curr()) ?? 0
      while (cursor < head && !failure) await once(progress, 'step')
      if (failure) throw failure
    },
    async close() {
      await firehose.destroy()
      await queue
      failure ??= new Error('The bridge is closed')
      progress.emit('step')
    },
  }
}

// Members are written in Jetstream's order, because a client may filter frames as bytes.
function toJetstream(event: Event): UntimedEvent | undefined {
  const { did, seq, time } = event
  switch (event.event) {
    case 'sync':
      return undefined
    case 'identity': {
      const handle = event.didDocument?.alsoKnownAs?.[0]?.replace('at://', '')
      return { did, kind: 'identity', identity: { did, handle, seq, time } }
    }
    case 'account':
      return { did, kind: 'account', account: { active: event.active, did, seq, status: event.status, time } }
    default: {
      const { rev, event: operation, collection, rkey } = event
      const content = event.event !== 'delete' && {
        record: sortKeys(lexToJson(event.record)) as Record<string, unknown>,
        cid: event.cid.toString(),
      }
      return { did, kind: 'commit', commit: { rev, operation, collection, rkey, ...content } }
    }
  }
}

function sortKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sortKeys)
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(entries.map(([key, member]) => [key, sortKeys(member)]))
}
