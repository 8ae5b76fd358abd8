import { html } from 'hono/html'
import { goalOf } from '../../../core/challenges/shape.ts'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { squaresOf } from '../../../library/readers/card.ts'
import { byline } from '../../look/parts.ts'
import { type Html, theirs, type Words } from '../../look/words.ts'
import { rulesOf, squares } from '../../public/squares.ts'
import type { Visit } from '../../visit.ts'
import { sheetTitle } from './title.ts'

/** As many as fill a page. */
const FEWEST_LINES = 14
const MOST_LINES = 120

export function blankLog(c: Visit, list: ServedList): Html {
  const { ctx, words } = c.var
  return html`<div class="blank-log">
    ${sheetTitle(words, list)}
    <div>
      ${rulesOf(words, list)}
      <p>${words.say('paper-return', { due: words.wording.due(list.due) })}</p>
    </div>
    <p class="write-in">${words.say('paper-name')}</p>
    ${list.shape.kind === 'bingo' ? squares(words, list, squaresOf(ctx, undefined, list)) : table(words, list)}
  </div>`
}

/** A row for each listed book or prompt. A list that is longer than anybody would carry gets empty ones. */
function table(words: Words, { shape, slots }: ServedList): Html {
  const isListed = slots.length > 0 && slots.length <= MOST_LINES
  const empty = Math.min(
    MOST_LINES,
    Math.max(FEWEST_LINES, slots.length > 0 && !shape.goal ? 0 : goalOf(shape, slots.length)),
  )
  const rows =
    shape.kind === 'prompts'
      ? shape.prompts.map(
          ({ text }) =>
            html`<td class="prompt">${theirs(text)}</td>
              <td></td>`,
        )
      : isListed
        ? slots.map(({ book }) => html`<td>${theirs(book.title)} ${byline(book)}</td>`)
        : Array.from({ length: empty }, () => html`<td></td>`)
  const headings = [...(shape.kind === 'prompts' ? ['receipt-prompt'] : []), 'paper-book', 'paper-finished']
  return html`<table>
    <thead>
      <tr>
        <td></td>
        ${headings.map((key) => html`<th scope="col">${words.say(key)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells, index) =>
          html`<tr>
            <th scope="row">${index + 1}</th>
            ${cells}
            <td></td>
          </tr>`,
      )}
    </tbody>
  </table>`
}
