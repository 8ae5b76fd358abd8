import { HTTPException } from 'hono/http-exception'
import type { ServedList } from '../../core/challenges/slot.ts'
import type { Visit } from '../visit.ts'

/** The route for what `core/posts/page-links.ts` writes. */
export const RECORD = ':repo/:namespace/:rkey'

export function uriAt(c: Visit, kind: 'list' | 'stamp'): string {
  return `at://${c.req.param('repo')}/${c.req.param('namespace')}.${kind}/${c.req.param('rkey')}`
}

export function listAt(c: Visit): ServedList {
  const list = c.var.ctx.lists.get(uriAt(c, 'list'))
  if (!list) throw new HTTPException(404)
  return list
}
