import { html } from 'hono/html'
import { type Tickets, TICKETS } from '../../../core/challenges/draw.ts'
import { goalOf, HIGHEST_GOAL } from '../../../core/challenges/shape.ts'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { counted } from '../../../core/plain-text.ts'
import { isShutOut } from '../../../library/readers/shut-out.ts'
import { drawPrizes } from '../../../library/reports/prize-draw.ts'
import { type Html, theirs } from '../../look/words.ts'
import type { Visit } from '../../visit.ts'
import { learnHandles, readerLink } from '../desk-page.ts'
import { ownListAt } from '../session.ts'
import { challengePage, deskPath } from './frame.ts'

const MOST_WINNERS = 1000
const TICKET_NAMES: Record<Tickets, string> = {
  one: 'One for each reader',
  'per-book': 'One for each book',
  'per-line': 'One for each line',
}

export function drawForm(c: Visit, list: ServedList, heading = 'Prize draw'): Html {
  const number = (name: string, label: string, most: number): Html =>
    html`<div>
      <label for="${name}">${label}</label>
      <input
        id="${name}"
        name="${name}"
        type="number"
        min="1"
        max="${most}"
        value="${c.req.query(name) ?? 1}"
        required
      />
    </div>`
  return html`<form class="card fields" action="${deskPath(list, '/draw')}">
    <h2>${heading}</h2>
    <p class="hint">
      Every ticket has the same chance, and nobody wins twice. A paper reader's books count as stamps. Only
      you see the result: nothing is posted.
    </p>
    <div class="row">
      ${number('winners', 'Winners', MOST_WINNERS)}
      ${number('stamps', 'Stamps needed', list.slots.length || list.shape.prompts.length || HIGHEST_GOAL)}
    </div>
    <p class="hint">
      To draw only from those who completed it, ask for
      ${counted(goalOf(list.shape, list.slots.length), 'stamp')}.
    </p>
    <div>
      <label for="tickets">Tickets</label>
      <select id="tickets" name="tickets">
        ${TICKETS.filter((rule) => rule !== 'per-line' || list.shape.kind === 'bingo').map(
          (rule) =>
            html`<option value="${rule}" ${c.req.query('tickets') === rule && 'selected'}>
              ${TICKET_NAMES[rule]}
            </option>`,
        )}
      </select>
    </div>
    <div>
      <label for="seed">Seed (optional)</label>
      <p class="hint" id="seed-hint">
        Any words. The same seed and the same entrants always give the same winners.
      </p>
      <input id="seed" name="seed" maxlength="200" aria-describedby="seed-hint" />
    </div>
    <button>Draw</button>
  </form>`
}

export async function drawPage(c: Visit): Promise<Response> {
  const { ctx } = c.var
  const list = ownListAt(c)
  const [winners = 0, minStamps = 0] = ['winners', 'stamps'].map((name) => Number(c.req.query(name)))
  if (
    ![winners, minStamps].every((count) => Number.isInteger(count) && count >= 1) ||
    winners > MOST_WINNERS
  ) {
    const text = `Give whole numbers: from 1 to ${MOST_WINNERS} winners, and at least 1 stamp.`
    return challengePage(c, list, '', { body: drawForm(c, list), notice: { tone: 'bad', text }, status: 400 })
  }
  const seed = c.req.query('seed')?.trim() || undefined
  const tickets = TICKETS.find(
    (rule) => rule === c.req.query('tickets') && (rule !== 'per-line' || list.shape.kind === 'bingo'),
  )
  const drawn = drawPrizes(ctx, list, { winners, minStamps, seed, tickets })
  // With the seed in the address, reloading the page cannot change the winners.
  if (!seed)
    return c.redirect(`?${new URLSearchParams({ ...c.req.query(), seed: drawn.seed }).toString()}`, 303)

  await learnHandles(
    c,
    drawn.winners.filter(({ paper }) => !paper),
  )
  const { waiting } = drawn
  const enough = html`at least ${counted(minStamps, 'stamp')}${tickets === 'per-line' && ' and a line'} on
  ${theirs(list.title)}`
  const rows = drawn.winners.map(
    ({ reader, paper, stamps, mayBeNamed }) =>
      html`<li>
        ${paper ? theirs(paper) : readerLink(c, reader)}
        <span class="hint"
          >${paper ? `${counted(stamps, 'book')} on paper` : counted(stamps, 'stamp')}${!mayBeNamed && '; ask before naming them in public'}</span
        >
        ${isShutOut(ctx, reader) && html`<p class="notice">This account is shut out. For a reserve, draw one more winner with the same seed.</p>`}
      </li>`,
  )
  const body = html`<section class="card stack">
      <h2>${rows.length === 0 ? 'No winner' : counted(rows.length, 'winner')}</h2>
      ${
        rows.length === 0
          ? html`<p>Nobody has ${enough}.</p>`
          : html`<ol class="numbered">
                ${rows}
              </ol>
              <p class="hint">
                Drawn from ${counted(drawn.eligible, 'reader')} with
                ${enough}${drawn.tickets > drawn.eligible && `, and ${counted(drawn.tickets, 'ticket')} in all`}.
                To repeat it, use the seed
                <code>${drawn.seed}</code>.
              </p>`
      }
      ${ctx.now() < list.due && html`<p class="notice">The list is still open, so a later draw may differ.</p>`}
      ${waiting > 0 && html`<p class="notice">Not counted: ${counted(waiting, 'claim')} still in <a href="/desk">the queue</a>.</p>`}
    </section>
    ${drawForm(c, list, 'Draw again')}`
  return challengePage(c, list, '', { body })
}
