import { hash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { Hono } from 'hono'
import { fontFile, SCRIPTS } from '../../adapters/cards/typeface.ts'
import { DESK_STYLE } from './desk-style.ts'
import { PRINT_STYLE } from './print-style.ts'
import { PUBLIC_STYLE } from './public-style.ts'
import { BASE_STYLE } from './style.ts'

const FONTS = Object.entries(SCRIPTS).flatMap(([script, range]) =>
  ([400, 600] as const).map((weight) => ({
    script,
    range,
    weight,
    path: `/assets/literata-${script}-${weight}.woff2`,
  })),
)
const FACES = FONTS.map(
  ({ range, weight, path }) =>
    `@font-face { font-family: Literata; font-weight: ${weight}; font-display: swap; src: url(${path}); unicode-range: ${range} }`,
)
const STYLE = [...FACES, BASE_STYLE, PUBLIC_STYLE, DESK_STYLE, PRINT_STYLE].join('\n')
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="16" fill="#1f5c4d"/><path d="M16 11.5c-2.5-2-5.5-2.3-8.5-1.7v11.4c3-.6 6-.3 8.5 1.7 2.5-2 5.5-2.3 8.5-1.7V9.8c-3-.6-6-.3-8.5 1.7v11.4" fill="none" stroke="#fbf7ee" stroke-width="1.7" stroke-linejoin="round"/></svg>`

/** Named for its content, so that a browser may keep it for good. */
export const STYLE_PATH = `/assets/${hash('sha256', STYLE).slice(0, 10)}.css`
export const ICON_PATH = '/assets/icon.svg'

export function assets(): Hono {
  const app = new Hono()
  const serve = (path: string, type: string, read: () => string | Promise<Uint8Array<ArrayBuffer>>): void =>
    void app.get(
      path,
      async () =>
        new Response(await read(), {
          headers: { 'content-type': type, 'cache-control': 'public, max-age=2592000' },
        }),
    )
  serve(STYLE_PATH, 'text/css; charset=utf-8', () => STYLE)
  serve(ICON_PATH, 'image/svg+xml', () => ICON)
  for (const { script, weight, path } of FONTS)
    serve(path, 'font/woff2', () => readFile(fontFile(script, weight)))
  return app
}
