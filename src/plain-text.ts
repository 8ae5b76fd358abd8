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
