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
