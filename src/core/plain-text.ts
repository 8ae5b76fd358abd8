import { stripVTControlCharacters } from 'node:util'

/** Somebody's words on one line, without the characters that steer a terminal or reverse the text around them. */
export function plainText(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
}

/** A record's tab-separated names, for reading. */
export function plainAuthors(authors: string): string {
  return authors.split('\t').map(plainText).filter(Boolean).join(', ')
}

export function bookLine({ title, authors }: { title: string; authors: string }): string {
  return [plainText(title), plainAuthors(authors)].filter(Boolean).join(' by ')
}

export function quoted(text: string): string {
  return `"${plainText(text)}"`
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`
}

/** The user's text, made short and safe for a message. */
export function quote(text: string): string {
  const characters = [
    ...text
      .slice(0, 200)
      .replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ')
      .trim(),
  ]
  return `"${characters.slice(0, 60).join('')}${characters.length > 60 ? '…' : ''}"`
}

/** The first few, so that a message stays short however large the file is. */
export function some(items: string[], most = 5): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '')
}

const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", nbsp: ' ', lt: '<', gt: '>' }
// Joiners (U+200C and U+200D) stay: emoji and Persian are spelled with them.
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g

/** One line of composed text, with single spaces and no control characters. */
export function cleanText(text: string): string {
  return withoutControls(text).replace(/\s+/g, ' ').trim()
}

/** Like `cleanText`, but tabs and line breaks, which can separate names, stay. */
export function withoutControls(text: string): string {
  return stripVTControlCharacters(text)
    .replace(INVISIBLE, '')
    .replace(/[^\S\t\n]|\u0085/g, ' ')
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .toWellFormed()
    .normalize('NFC')
}

/** Takes off what spreadsheets, catalogues, web pages and chats wrap around a value. */
export function withoutMarkup(text: string): string {
  return text
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+@-])/, '')
    .replace(/<\/?(?:a|b|i|u|em|strong|span|cite|p)(?: [^<>]*)?>/gi, '')
    .replace(/\{u([\dA-F]{4})\}/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/<br ?\/?>/gi, '\n')
    .replace(/&(\w+|#\d{2,5}|#x[\da-f]{2,4});/gi, (entity, name: string) =>
      name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? entity),
    )
    .replace(/\[([^[\]]+)\]\((?:https?:|\.{0,2}\/)(?:[^\s()]|\([^\s()]*\))+(?: "[^"]*")?\)/g, '$1')
    .replace(/(?<=^|\s)(\*{1,3}|_{1,2})(?=[^\s*_])([^*_]+)(?<=\S)\1(?=$|[\s,.:;])/g, '$2')
}

/** Only letters and digits, for comparing names of columns, shelves and sheets. */
export function looseKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}
