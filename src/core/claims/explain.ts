import type { Book } from '../books/book.ts'
import { plainAuthors } from '../plain-text.ts'
import { type Line, readersWords } from '../posts/line.ts'
import type { Wording } from '../posts/wording.ts'
import type { Claim, FinalState, Queued } from './claim.ts'

/** Why a decision changed nothing. */
export interface Refusal {
  reason: FinalState | 'not-librarian' | 'approved' | 'changed' | 'not-stamped' | 'cannot-delete'
  book?: Book
  due?: number
}

export function explainRefusal(wording: Wording, { reason, book, due }: Refusal): Line {
  return wording.say(`refusal-${reason}`, {
    title: book ? wording.titles([book]) : wording.say('that-book'),
    due: due === undefined ? [] : wording.moment(due),
  })
}

/** The title and authors of a claim's book record, which are the reader's own words. */
export function loggedAs(wording: Wording, { book }: Claim): { title: Line; authors?: Line } {
  const authors = plainAuthors(book?.authors ?? '')
  return {
    title: book ? wording.say('title', { title: readersWords(book.title) }) : [],
    authors: authors ? readersWords(authors) : undefined,
  }
}

/** What a librarian should know before approving, in every door. Manual mode alone needs no explaining. */
export function explainDoubts(wording: Wording, { claim, slot }: Queued): Line[] {
  const logged = loggedAs(wording, claim)
  const listed = plainAuthors(slot.book.authors) || wording.say('nobody')
  const lines: Partial<Record<Claim['reasons'][number], Line>> = {
    author: logged.authors
      ? wording.say('doubt-author', { logged: logged.authors, listed })
      : wording.say('doubt-no-author', { listed }),
    title: wording.say('doubt-title', { logged: logged.title }),
    unseen: wording.say('doubt-unseen'),
    undated: wording.say('doubt-undated'),
    overruled: wording.say('doubt-overruled'),
    refused: wording.say('doubt-refused'),
  }
  return claim.reasons.map((reason) => lines[reason]).filter((line) => line !== undefined)
}
