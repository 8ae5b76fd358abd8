import { html } from 'hono/html'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { shorten } from '../../../core/posts/layout.ts'
import { ICON_PATH } from '../../look/assets.ts'
import { type Html, theirs } from '../../look/words.ts'
import type { Visit } from '../../visit.ts'
import { sizeFor } from './title.ts'

/** With no name it has a line to write one on. */
export function certificate(
  c: Visit,
  list: ServedList,
  { name, books }: { name: string; books?: number },
): Html {
  const { words } = c.var
  const title = shorten(list.title, 160)
  return html`<div class="certificate">
    <div>
      <img src="${ICON_PATH}" alt="" />
      <p class="eyebrow">${theirs(words.libraryName)}</p>
    </div>
    <h2>${words.say('certificate')}</h2>
    <div>
      <p>${words.say('certificate-for')}</p>
      <p class="holder"><span class="${sizeFor(name)}">${theirs(name)}</span></p>
    </div>
    <div>
      <p>${words.say('certificate-completed')}</p>
      <p class="challenge"><span class="${sizeFor(title)}">${theirs(title)}</span></p>
      ${books !== undefined && html`<p>${words.say('certificate-books', { count: books })}</p>`}
    </div>
    <div class="signatures">
      <p>${words.say('certificate-date')}</p>
      <p>${words.say('certificate-signed')}</p>
    </div>
  </div>`
}
