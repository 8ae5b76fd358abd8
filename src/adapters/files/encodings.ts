import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import type Iconv from 'iconv-lite'
import { UserError } from '../../core/user-error.ts'

// One character of well-formed UTF-8, or else any one high byte.
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = builtInDecoder(encoding)
  if (decoder?.encoding === 'utf-8' && !isUtf8(bytes)) return decodeWithStrayBytes(bytes)
  if (decoder) return decoder.decode(bytes)
  // Loaded only here: the running bot has no memory to spare for its tables.
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof Iconv
  if (/^(hex|base64)$/.test(encoding) || !iconv.encodingExists(encoding)) {
    throw new UserError(
      `${JSON.stringify(encoding)} is not a known encoding. Try utf-8, windows-1252, windows-1251 or shift_jis.`,
    )
  }
  return iconv.decode(Buffer.from(bytes), encoding)
}

function builtInDecoder(encoding: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(encoding)
  } catch {
    return undefined
  }
}

/** UTF-8 in which some letters were left as Windows-1252, as LibraryThing exports them. */
function decodeWithStrayBytes(bytes: Uint8Array): string {
  const western = new TextDecoder('windows-1252')
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(HIGH_BYTES, (found) => {
      const character = Buffer.from(found, 'latin1')
      return isUtf8(character) ? character.toString('utf8') : western.decode(character)
    })
}
