import type { StrongRef } from '../atproto/post.ts'

/** A post that the bot may answer. */
export interface Spot extends StrongRef {
  root: StrongRef
  author: string
  /** `closed`: the thread's gate shuts the bot out. `blocked`: the author blocks the bot. */
  reach: 'open' | 'closed' | 'blocked'
}
