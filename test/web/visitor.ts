import { type IncomingHttpHeaders, request } from 'node:http'
import { text } from 'node:stream/consumers'
import * as sessions from '../../src/adapters/store/desk-sessions.ts'
import { digest } from '../../src/core/digest.ts'
import { HOUR } from '../../src/core/time.ts'
import { newSecret } from '../../src/web/cookies.ts'
import type { Library } from '../conversation/library.ts'

/** With Node's own client, since `fetch` will not send a Host header. */
export function get(library: Pick<Library, 'url'>, path: string, headers: Record<string, string> = {}) {
  return new Promise<{ status: number; headers: IncomingHttpHeaders; body: string }>((resolve, reject) => {
    request(library.url + path, { headers }, async (answer) =>
      resolve({ status: answer.statusCode!, headers: answer.headers, body: await text(answer) }),
    )
      .on('error', reject)
      .end()
  })
}

export const json = async (library: Library, path: string) => JSON.parse((await get(library, path)).body)

/** What a person would read. */
export const wordsIn = (html: string) =>
  html
    .replace(/<\/?(bdi|a|b)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&#39;', "'")
    .replaceAll('&quot;', '"')
    .replace(/\s+/g, ' ')

export const read = async (library: Library, path: string) => wordsIn((await get(library, path)).body)

/** A browser that holds a desk session. Signing in itself is tested in Chromium. */
export function atDesk(library: Library, did = library.librarian.did) {
  const secret = newSecret()
  sessions.add(library.ctx.db, {
    key: digest(secret),
    did,
    notice: null,
    expiresAt: library.ctx.now() + HOUR,
  })
  const cookie = `biblio-desk=${secret}`
  return {
    get: (path: string) => get(library, path, { cookie }),
    async post(
      path: string,
      fields: Record<string, string | File>,
      headers: object = { origin: library.url },
    ) {
      const body = new FormData()
      for (const [name, value] of Object.entries(fields)) body.set(name, value)
      const answer = await fetch(library.url + path, {
        method: 'POST',
        body,
        headers: { cookie, ...headers },
      })
      return { status: answer.status, body: await answer.text() }
    },
  }
}

const unescaped = (text: string) =>
  text
    .replaceAll('&quot;', '"')
    .replaceAll('&#39;', "'")
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&')

export function fieldIn(html: string, name: string) {
  return unescaped(new RegExp(`name="${name}"[^>]*\\svalue="([^"]*)"`).exec(html)![1]!)
}

/** What the page says of the form that was just sent. */
export const noticeIn = ({ body }: { body: string }) =>
  unescaped(/role="(?:alert|status)">([^<]*)/.exec(body)?.[1] ?? '')
