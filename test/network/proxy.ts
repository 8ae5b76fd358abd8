import type { IncomingHttpHeaders, IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

/** Marks the calls that the harness makes for people, to tell them from the bot's. */
export const PERSON_HEADER = 'x-local-person'

export interface Call {
  /** The origin of the PDS that was called. */
  pds: string
  /** The XRPC method, or the path of any other request. */
  nsid: string
  method: string
  query: Record<string, string>
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- rules reach into any lexicon's input
  body: any
  headers: IncomingHttpHeaders
  /** Whom the token names. It is not verified, and createSession has none. */
  did?: string
  time: number
  /** Set once the call has been answered. */
  status?: number
}

export interface Answer {
  status: number
  headers?: Record<string, string>
  /** A string is sent as it is, anything else as JSON. */
  body?: unknown
}

/** Steps apply in this order; a call that is not answered or left hanging goes on to the PDS. */
export interface Fault {
  delayMs?: number
  hang?: boolean
  answer?: Answer
  /** Runs when the PDS has done the work, before the caller hears of it. */
  afterCommit?: (call: Call) => unknown
  /** The PDS does the work, and the connection is cut in place of the answer. */
  dropResponse?: boolean
  /** By default, until removed. */
  times?: number
  /** Lets the rule select the calls of a `Person` too. */
  people?: boolean
}

export interface Rule {
  hits: number
  remove(): void
}

export const serverError: Answer = { status: 500, body: { error: 'InternalServerError' } }
/** A refresh within a second of the login gives the same token, and PasswordSession then does not retry. */
export const expiredToken: Answer = {
  status: 400,
  body: { error: 'ExpiredToken', message: 'Token has expired' },
}
/** A 429 that gives its reset only as an epoch time, in seconds from now rounded up. */
export const rateLimited = (seconds: number): Answer => ({
  status: 429,
  headers: { 'ratelimit-remaining': '0', 'ratelimit-reset': String(Math.ceil(Date.now() / 1000 + seconds)) },
  body: { error: 'RateLimitExceeded', message: 'Rate Limit Exceeded' },
})

/** Sits inside each PDS's own HTTP server, so its faults bite however the address was found. */
export class FaultProxy {
  /** Every call but those of a `Person`, oldest first. */
  readonly calls: Call[] = []
  readonly #rules = new Map<Rule, { selects: (call: Call) => unknown; fault: Fault }>()

  /** Selects by NSID or by predicate. The oldest rule that selects a call gets it. */
  add(select: string | ((call: Call) => unknown), fault: Fault): Rule {
    const rule: Rule = { hits: 0, remove: () => void this.#rules.delete(rule) }
    const selects = typeof select === 'string' ? (call: Call) => call.nsid === select : select
    this.#rules.set(rule, { selects, fault })
    return rule
  }

  /** Removes all rules and empties the log. */
  reset(): void {
    this.#rules.clear()
    this.calls.length = 0
  }

  inFrontOf(pds: string, next: RequestListener): RequestListener {
    return async (request, response) => {
      const call = await describe(pds, request)
      if (!call.headers[PERSON_HEADER]) this.calls.push(call)
      response.on('finish', () => (call.status = response.statusCode))
      const fault = this.#take(call)
      if (fault.delayMs) await sleep(fault.delayMs, undefined, { ref: false })
      if (fault.hang) return
      if (fault.answer) return answer(response, fault.answer)
      if (fault.afterCommit || fault.dropResponse) holdResponse(response, call, fault)
      next(request, response)
    }
  }

  #take(call: Call): Fault {
    for (const [rule, { selects, fault }] of this.#rules) {
      if (fault.times === 0 || (call.headers[PERSON_HEADER] && !fault.people) || !selects(call)) continue
      if (++rule.hits === fault.times) rule.remove()
      return fault
    }
    return {}
  }
}

export function answer(response: ServerResponse, { status, headers, body = {} }: Answer): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers })
  response.end(typeof body === 'string' ? body : JSON.stringify(body))
}

function holdResponse(response: ServerResponse, call: Call, fault: Fault): void {
  const { write, end } = response
  const writes: unknown[][] = []
  response.write = (...args: unknown[]) => writes.push(args) > 0
  response.end = (...last: unknown[]) => {
    void Promise.resolve(fault.afterCommit?.(call)).then(() => {
      if (fault.dropResponse) return response.destroy()
      for (const args of writes) Reflect.apply(write, response, args)
      Reflect.apply(end, response, last)
    })
    return response
  }
}

async function describe(pds: string, request: IncomingMessage): Promise<Call> {
  const { headers, method = 'GET' } = request
  const url = new URL(pds + request.url)
  const claims = headers.authorization?.split('.')[1] ?? ''
  const hasJson = method === 'POST' && headers['content-type']?.includes('json')
  return {
    pds,
    nsid: url.pathname.replace('/xrpc/', ''),
    method,
    query: Object.fromEntries(url.searchParams),
    headers,
    did: parseJson(Buffer.from(claims, 'base64url'))?.sub,
    time: Date.now(),
    body: hasJson && headers['content-length'] !== '0' ? parseJson(await peekBody(request)) : undefined,
  }
}

/** Reads the body and puts it back before the stream ends, so that the PDS can read it too. */
function peekBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = []
  return new Promise((resolve) => {
    request.on('readable', function collect() {
      while (request.readableLength > 0) chunks.push(request.read())
      if (!request.complete) return
      const body = Buffer.concat(chunks)
      request.off('readable', collect).unshift(body)
      resolve(body)
    })
  })
}

function parseJson(bytes: Buffer) {
  try {
    return JSON.parse(bytes.toString())
  } catch {
    return undefined
  }
}
