import { isUtf8 } from 'node:buffer'
import { UserError } from '../../core/user-error.ts'
import { decodeAs } from './encodings.ts'
import { guessCodePage } from './guess-code-page.ts'

export interface DecodedText {
  text: string
  /** Set when nothing in the file proves its encoding. A runner-up fits about as well and reads differently. */
  guess?: { encoding: string; runnerUp?: string }
}

// UTF-32LE comes first because its mark begins with that of UTF-16LE.
const BYTE_ORDER_MARKS: Record<string, number[]> = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
}

/** The text of a file however it was saved, with `\n` line ends. A byte-order mark outranks `encoding`. */
export function decodeText(bytes: Uint8Array, options: { encoding?: string } = {}): string {
  return decodeWithGuess(bytes, options.encoding).text
}

export function decodeWithGuess(bytes: Uint8Array, chosen?: string): DecodedText {
  const known = markedEncoding(bytes) ?? chosenEncoding(bytes, chosen) ?? evidentEncoding(bytes)
  if (known) return { text: tidy(decodeAs(bytes, known)) }
  const guess = guessCodePage(bytes)
  return { text: tidy(decodeAs(bytes, guess.encoding)), guess }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0]
}

function chosenEncoding(bytes: Uint8Array, chosen = ''): string | undefined {
  const name = chosen.trim().toLowerCase()
  if (name === 'ansi') return 'windows-1252'
  const bits = /^utf-?(16|32)$/.exec(name)?.[1]
  if (!bits) return name || undefined
  const wide = wideEncoding(bytes) ?? `utf-${bits}le`
  if (!wide.includes(bits)) throw new UserError(`The file is saved as ${wide}, not as ${name}.`)
  return wide
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  return wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined)
}

/** Without a mark, UTF-16 and UTF-32 show in where the zero bytes of spaces, digits and line ends fall. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096)
  if (!head.includes(0)) return undefined
  const view = new DataView(head.buffer, head.byteOffset, head.length)
  for (const [order, little] of [['le', true] as const, ['be', false] as const]) {
    const points = Array.from({ length: head.length >> 2 }, (_, i) => view.getUint32(i * 4, little))
    if (points.length > 0 && points.every((point) => point > 0 && point < 0x30000)) return `utf-32${order}`
  }
  const countAscii = (little: boolean): number =>
    Array.from({ length: head.length >> 1 }, (_, i) => view.getUint16(i * 2, little)).filter(
      (unit) => unit >= 9 && unit < 0x7f,
    ).length
  const [little, big] = [countAscii(true), countAscii(false)]
  // UTF-8 with a stray NUL is printable nearly throughout; wide text has far more bytes that are not.
  const printable = head.filter((byte) => byte >= 9).length
  if (isUtf8(bytes) && printable > head.length * 0.75) return undefined
  if (Math.max(little, big) < Math.max(2, head.length / 40)) return undefined
  return little >= big ? 'utf-16le' : 'utf-16be'
}

function tidy(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r{1,2}\n|\r/g, '\n')
}
