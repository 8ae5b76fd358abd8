import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

export type Weight = 400 | 600

/** Literata comes as one file for each script, with the code points that it covers. Latin is the last. */
export const SCRIPTS = require('@fontsource/literata/unicode.json') as Record<string, string>

export function fontFile(script: string, weight: Weight): string {
  return require.resolve(`@fontsource/literata/files/literata-${script}-${weight}-normal.woff2`)
}
