/** Any one of the phrases, as a group of a larger expression. */
export function anyOf(phrases: readonly string[]): string {
  return `(?:${phrases.join('|')})`
}

/** Finds any of the phrases, as whole words, in the result of `wordsOf`. */
export function anywhere(phrases: readonly string[]): RegExp {
  return new RegExp(`(?:^| )${anyOf(phrases)}(?: |$)`)
}

export function atStart(phrases: readonly string[]): RegExp {
  return new RegExp(`^(?:oh )?${anyOf(phrases)}(?: |$)`)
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

/** The words of each clause. The first is empty if the text starts with a break. */
export function clausesOf(text: string): string[] {
  return text
    .replace(/@[\w.-]*\w/g, ' ')
    .split(/[.!,;\n–—]|\s-\s|\p{Extended_Pictographic}/u)
    .map(wordsOf)
}
