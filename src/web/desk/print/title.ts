import { html } from 'hono/html'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { shorten } from '../../../core/posts/layout.ts'
import { type Html, theirs, type Words } from '../../look/words.ts'

/** Long words are set smaller, so that a sheet stays one sheet. */
export function sizeFor(text: string): string {
  // A letter of Chinese or Japanese is twice as wide.
  const width = text.length + (text.match(/[\u2e80-\ud7af]/g)?.length ?? 0)
  return width > 80 ? 'longest' : width > 32 ? 'long' : ''
}

export function sheetTitle(words: Words, list: ServedList): Html {
  const title = shorten(list.title, 160)
  return html`<div>
    <p class="eyebrow">${theirs(words.libraryName)}</p>
    <h2><span class="${sizeFor(title)}">${theirs(title)}</span></h2>
  </div>`
}
