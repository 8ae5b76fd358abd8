import type { StrongRef } from '../records/post.ts'

/** A post that the bot may answer. */
export interface ReplyTarget extends StrongRef {
  root: StrongRef
  author: string
  /** `closed`: the thread's gate shuts the bot out. `blocked`: the author blocks the bot. */
  reach: 'open' | 'closed' | 'blocked'
}
