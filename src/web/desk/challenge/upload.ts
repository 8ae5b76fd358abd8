import { HTTPException } from 'hono/http-exception'
import pLimit from 'p-limit'
import { runInSubprocess } from '../../../adapters/subprocess.ts'
import type { Shape } from '../../../core/challenges/shape.ts'
import { MINUTE } from '../../../core/time.ts'
import { complaintOf } from '../../complaint.ts'
import type { Visit } from '../../visit.ts'
import type { Refused } from '../desk-page.ts'
import type { FormRead } from './form-reader.ts'

const FORM_READER = new URL('form-reader', import.meta.url)
const oneAtATime = pLimit(1)

/** A form that may hold a list's file. `kind` is that of the challenge that it started from, if any. */
export function readForm(c: Visit, kind?: Shape['kind']): Promise<FormRead> {
  const input = { contentType: c.req.header('content-type') ?? '', kind }
  return oneAtATime(() =>
    runInSubprocess<FormRead>(FORM_READER, input, {
      stdin: c.req.raw.body,
      signal: AbortSignal.timeout(3 * MINUTE),
    }),
  ).catch(() => {
    throw new HTTPException(400)
  })
}

export function refusalOf(error: unknown, { hadFile }: FormRead): Refused {
  const text = complaintOf(error) + (hadFile ? ' You will need to choose the file again.' : '')
  return { notice: { tone: 'bad', text }, status: 400 }
}
