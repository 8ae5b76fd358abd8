/** A vocabulary is written as the others are: phrases with commas between. */
export function phrases(text: string): string[] {
  return text.split(',').map((phrase) => phrase.trim())
}

/** Any one of the phrases, as a group of a larger expression. */
export function anyOf(choices: readonly string[]): string {
  return `(?:${choices.join('|')})`
}

/** Finds any of the phrases, as whole words, in the result of `wordsOf`. */
export function anywhere(choices: readonly string[]): RegExp {
  return new RegExp(`(?:^| )${anyOf(choices)}(?: |$)`)
}

export function atStart(choices: readonly string[]): RegExp {
  return new RegExp(`^(?:oh )?${anyOf(choices)}(?: |$)`)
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
