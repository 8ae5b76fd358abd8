import type { Book } from '../../core/books/book.ts'
import { entrySlug } from '../../core/posts/page-links.ts'
import type { Context } from '../../library/context.ts'
import type { ServedList } from '../../library/lists/served-lists.ts'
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
