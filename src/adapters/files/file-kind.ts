import { UserError } from '../../core/user-error.ts'

const SIGNATURES: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'an old Office file (.xls or .doc), or one locked with a password'],
  [/^\s*%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'a rich text document (.rtf)'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(heic|avif))/s, 'a picture'],
  [/^SQLite format 3/, 'a database'],
  [/^(\p{Cc}\x8b|7z\xbc\xaf|Rar!\p{Cc})/u, 'a compressed archive'],
]
/** A record's leader, with a record length and the place where its fields begin. */
const MARC = /^(\xef\xbb\xbf)?\s*\d{5}[a-z ]{2}.{3}[ \d]{2}\d{5}.{7}\d{3}/
/** What a name promises that only the content can keep. */
const NAMED_KINDS: [RegExp, string][] = [
  [/\.(mrc|marc)$/i, 'MARC records'],
  [/\.ris$/i, 'RIS records'],
  [/\.docx$/i, 'Word document'],
  [/\.ods$/i, 'spreadsheet'],
]
const MARKUP: [RegExp, string][] = [
  [/^\s*<(\?xml|!doctype|!--|html|head|meta|body|table|div|[uo]l)\b/i, 'a web page or XML'],
  [/^\s*(\[\s*)?\{\s*"|^\s*\[\s*"[^"]*"\s*[,\]]/, 'JSON'],
  [/^(@\w+\{|%0 )/, 'in the format of BibTeX or EndNote'],
  [
    /^\s*(=?LDR|LEADER) +.?\d{4}|^\d{5}[a-z]{3}.{2}22\d{5}/,
    "MARC that was saved as text (such as MarcEdit's .mrk)",
  ],
]

export function unreadableKind(kind: string): UserError {
  return new UserError(
    `The file is ${kind}, which cannot be read as a book list. Save it as .xlsx, CSV or .docx, export it as MARC 21 or RIS, ` +
      'or copy the books into a plain text file, one "Title by Author" on each line.',
  )
}

/** Goes by the content, since a name such as .xls or .csv is often wrong. */
export function fileKind(bytes: Uint8Array): 'zip' | 'marc' | 'text' {
  const head = Buffer.from(bytes.subarray(0, 64)).toString('latin1')
  if (head.startsWith('PK\x03\x04') || head.startsWith('PK\x05\x06')) return 'zip'
  if (MARC.test(head)) return 'marc'
  const kind = SIGNATURES.find(([signature]) => signature.test(head))?.[1]
  if (kind) throw unreadableKind(kind)
  return 'text'
}

export function textKind(text: string, fileName = ''): 'marcxml' | 'ris' | 'plain' {
  const head = text.slice(0, 20_000)
  if (/^\s*</.test(head) && /<(\w+:)?(leader|datafield)\b|MARC21\/slim/.test(head)) return 'marcxml'
  if (/^[ \t]*TY\s{1,2}[-–—]\s+[A-Za-z]/m.test(head)) return 'ris'
  checkPlainText(text)
  for (const [name, kind] of NAMED_KINDS) {
    const ending = name.exec(fileName)?.[0]
    if (ending)
      throw new UserError(
        `The file's name ends in ${ending}, but it holds plain text and no ${kind}. Export it again, or if it is a list or a table, end its name in .txt or .csv.`,
      )
  }
  return 'plain'
}

export function checkPlainText(text: string): void {
  const head = text.slice(0, 4000)
  const kind = MARKUP.find(([signature]) => signature.test(head))?.[1]
  if (kind) throw unreadableKind(kind)
  // Text can hold colour codes, and NULs as padding.
  const controls = [...head].filter((c) => c < ' ' && !'\t\n\v\f\0\x1b'.includes(c)).length
  if (controls > 2 + head.length / 100) throw unreadableKind('not text')
}
