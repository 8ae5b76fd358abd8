/** Any one of the phrases, as a group of a larger expression. */
export function anyOf(phrases: readonly string[]): string {
  return `(?:${phrases.join('|')})`
}

/** Lower-case words with one space between, and no handles, punctuation or emoji. */
export function wordsOf(text: string): string {
  const folded = text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/@[\w.-]+/g, ' ')
  return (folded.match(/[\p{L}\p{N}]+(?:'\p{L}+)?/gu) ?? []).join(' ')
}
