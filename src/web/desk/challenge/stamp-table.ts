import { html } from 'hono/html'
import type { Html } from '../../look/words.ts'

/** `heading` says what the stamps are counted by. */
export function stampTable(heading: string, rows: { name: Html | string; stamps: number }[]): Html {
  return html`<table>
    <thead>
      <tr>
        <th scope="col">${heading}</th>
        <th scope="col">Stamps</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ({ name, stamps }) =>
          html`<tr>
            <th scope="row">${name}</th>
            <td>${stamps}</td>
          </tr>`,
      )}
    </tbody>
  </table>`
}
