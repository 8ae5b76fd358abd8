import { UserError } from '../../core/user-error.ts'

const SIGNATURES: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'an old Office file (.xls or .doc), or one locked with a password'],
  [/^\s*%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'a rich text document (.rtf)'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(heic|avif))/s, 'a picture'],
  [/^SQLite format 3/, 'a database'],
  [/^(\p{Cc}\x8b|7z\xbc\xaf|Rar!\p{Cc})/u, 'a compressed archive'],
  [/^\d{5}[acdnp][a-z]{2}.{2}22\d{5}/, 'a MARC file'],
]
const MARKUP: [RegExp, string][] = [
  [/^\s*<(\?xml|!doctype|!--|html|head|meta|body|table|div|[uo]l)\b/i, 'a web page or XML'],
  [/^\s*(\[\s*)?\{\s*"|^\s*\[\s*"[^"]*"\s*[,\]]/, 'JSON'],
  [/^(TY {2}- |=LDR |@\w+\{)/, 'a citation file'],
]

export function unreadableKind(kind: string): UserError {
  return new UserError(
    `The file is ${kind}, which cannot be read as a book list. Save it as .xlsx or CSV, ` +
      'or copy the books into a plain text file, one "Title by Author" on each line.',
  )
}

/** Goes by the content, since a name such as .xls or .csv is often wrong. */
export function fileKind(bytes: Uint8Array): 'zip' | 'text' {
  const head = Buffer.from(bytes.subarray(0, 64)).toString('latin1')
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) return 'zip'
  const kind = SIGNATURES.find(([signature]) => signature.test(head))?.[1]
  if (kind) throw unreadableKind(kind)
  return 'text'
}

export function checkPlainText(text: string): void {
  const head = text.slice(0, 4000)
  const kind = MARKUP.find(([signature]) => signature.test(head))?.[1]
  if (kind) throw unreadableKind(kind)
  // Text can hold colour codes, and NULs as padding.
  const controls = [...head].filter((c) => c < ' ' && !'\t\n\v\f\0\x1b'.includes(c)).length
  if (controls > 2 + head.length / 100) throw unreadableKind('not text')
}
