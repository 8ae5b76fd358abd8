import type { Book, ListedBook } from './book.ts'

export type Likeness = 'same' | 'other-author' | 'unknown-author' | 'different'

export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .replace(/\p{M}|['’]/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
}

export function titleKey(title: string): string {
  return wordsOf(title.replace(/\(.*/, ''))
    .join(' ')
    .replace(/^(the|an?) /, '')
}

export function compareBooks(record: Book, entry: ListedBook): Likeness {
  if (![entry.title, ...(entry.otherTitles ?? [])].some((t) => titleKey(t) === titleKey(record.title)))
    return 'different'
  const [ours, theirs] = [wordsOf(entry.authors), wordsOf(record.authors)]
  if (ours.length === 0) return 'same'
  if (theirs.length === 0 || theirs.join() === 'unknown') return 'unknown-author'
  return theirs.some((word) => word.length > 2 && ours.includes(word)) ? 'same' : 'other-author'
}
