import type { Book } from '../../books/book.ts'
import type { Context } from '../../context.ts'
import type { ServedList } from '../../lists/served-lists.ts'
import { entrySlug } from '../../posts/page-links.ts'
import { publicName } from '../public/names.ts'

export function bookJson(book: Book): { id: string; title: string; authors: string[] } {
  return { id: entrySlug(book), title: book.title, authors: book.authors.split('\t').filter(Boolean) }
}

/** Null for a reader who may not be named. */
export function readerJson(
  ctx: Context,
  did: string,
  lists: ServedList[],
): { did: string; handle: string | null } | null {
  const name = publicName(ctx, did, lists)
  return name === undefined ? null : { did, handle: name === did ? null : name }
}
