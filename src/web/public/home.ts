import { html } from 'hono/html'
import { goalOf, hasPrompts, isOpenShape } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { listPath } from '../../core/posts/page-links.ts'
import { page } from '../look/page.ts'
import { dueLine, figures, paged, shelf } from '../look/parts.ts'
import { type Html, theirs } from '../look/words.ts'
import type { Served, Visit } from '../visit.ts'
import { botLink } from './names.ts'
import { tallyOf } from './tallies.ts'

export function homePage(c: Visit): Served {
  const { ctx, words } = c.var
  const bot = botLink(ctx)
  const open = ctx.lists.open(ctx.now())
  const past = ctx.lists
    .all()
    .slice(0, ctx.lists.all().length - open.length)
    .reverse()
  const { start, end, links } = paged(c, past.length, 12)
  const body = html`<div class="sections">
    <div class="stack hero">
      <h1>${words.say('home-heading')}</h1>
      <p class="lead">${words.say('home-intro')}</p>
    </div>
    <section class="stack">
      <h2>${words.say('open-lists')}</h2>
      ${open.length > 0 ? cards(c, open) : html`<p class="card empty">${words.say('no-open-lists', { bot })}</p>`}
    </section>
    <section class="stack">
      <h2>${words.say('how-heading')}</h2>
      <ol class="steps">
        ${['how-read', 'how-log', 'how-tell'].map(
          (step) =>
            html`<li>
              <h3>${words.say(step)}</h3>
              <p>
                ${words.say(`${step}${step !== 'how-tell' && open.some(isOpenShape) ? '-open' : ''}-text`, { bot })}
              </p>
            </li>`,
        )}
      </ol>
    </section>
    ${
      past.length > 0 &&
      html`<section class="stack">
        <h2>${words.say('past-lists')}</h2>
        ${cards(c, past.slice(start, end))} ${links}
      </section>`
    }
  </div>`
  return page(c, {
    title: words.libraryName,
    description: words.text('home-intro'),
    body,
    indexed: true,
  })
}

function cards(c: Visit, lists: ServedList[]): Html {
  const { ctx, words } = c.var
  const card = (list: ServedList): Html => {
    const { participants, stamps, bonds } = tallyOf(ctx, list)
    const size = hasPrompts(list) ? 'prompts' : isOpenShape(list) ? 'to-read' : 'books'
    return html`<li class="card list-card">
      ${shelf(list)}
      <h3><a href="${listPath(list.uri)}">${theirs(list.title)}</a></h3>
      ${dueLine(words, list, ctx.now())}
      ${figures(words, { [size]: list.slots.length || list.shape.prompts.length || goalOf(list.shape, 0), readers: participants, stamps, bonds })}
    </li>`
  }
  return html`<ul class="cards">
    ${lists.map(card)}
  </ul>`
}
