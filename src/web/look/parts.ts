import { hash } from 'node:crypto'
import { html } from 'hono/html'
import type { Book } from '../../core/books/book.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { plainAuthors } from '../../core/plain-text.ts'
import { DAY } from '../../core/time.ts'
import type { Totals } from '../../library/reports/totals.ts'
import type { Visit } from '../visit.ts'
import { type Html, theirs, type Words } from './words.ts'

/** The style sheet has this many colours, as the classes `ink-0` and up. */
export const INKS = 8

export function byline(book: Book): Html | undefined {
  const authors = plainAuthors(book.authors)
  return authors ? html`<p class="byline">${theirs(authors)}</p>` : undefined
}

export function dueLine(words: Words, list: ServedList, now: number): Html {
  const due = words.wording.due(list.due)
  if (now >= list.due) return html`<p class="due">${words.say('closed', { due })}</p>`
  const days = Math.floor((list.due - now) / DAY)
  const left = days === 0 ? words.say('last-day') : words.say('days-left', { count: days })
  return html`<p class="due">${words.say('due', { due })} <span class="chip">${left}</span></p>`
}

/** Each key is that of its label in `config/pages.yaml`. */
export function figures(words: Words, counts: Record<string, number>): Html {
  return html`<ul class="figures">
    ${Object.entries(counts).map(([key, count]) => html`<li><b>${words.number(count)}</b> ${words.say(key, { count })}</li>`)}
  </ul>`
}

/** The figures of a challenge. Only on a plain list has a finisher read them all. */
export function countsOf(
  { shape }: ServedList,
  totals: Omit<Totals, 'books' | 'prompts'>,
): Record<string, number> {
  const { participants: readers, stamps, bonds, lines, finishers } = totals
  const isPlain = shape.kind === 'list' && shape.goal === undefined
  return {
    readers,
    stamps,
    bonds,
    ...(lines !== undefined && { lines }),
    [isPlain ? 'finishers' : 'completed']: finishers,
  }
}

/** Decoration: the figure always stands beside it as text. */
export function bar(value: number, most: number): Html {
  return html`<svg class="bar" aria-hidden="true">
    <rect width="${((100 * value) / Math.max(1, most)).toFixed(1)}%" height="100%" rx="3" />
  </svg>`
}

/** The list's books or prompts as spines, each of a size that its words decide. Once `scaled`, it fills the room that it has. */
export function shelf(list: ServedList, { scaled = false } = {}): Html {
  let x = 0
  const { kind, goal = 0, prompts } = list.shape
  const unnamed = Array.from(
    { length: kind === 'any' ? Math.min(goal, 16) : 0 },
    (_, index) => list.title + index,
  )
  const names = [
    ...list.slots.slice(0, 16).map(({ book }) => book.title),
    ...prompts.map(({ text }) => text),
    ...unnamed,
  ]
  const spines = names.slice(0, 16).map((name, index) => {
    const [a = 0, b = 0] = hash('sha256', name, 'buffer')
    const [width, height] = [13 + (a % 9), 40 + (b % 20)]
    const left = (x += width + 2) - width - 2
    return html`<rect
        class="ink-${index % INKS}"
        x="${left}"
        y="${60 - height}"
        width="${width}"
        height="${height}"
        rx="2"
      /><path d="M${left + 3} ${67 - height}h${width - 6}m0 4h${6 - width}M${left + 3} 53h${width - 6}" />`
  })
  return html`<svg class="shelf" aria-hidden="true" ${scaled && html`viewBox="0 0 ${x} 60"`}>${spines}</svg>`
}

/** The part of `total` rows that `?page=` asks for, and the links to the rest. */
export function paged(c: Visit, total: number, size: number): { start: number; end: number; links?: Html } {
  const { words } = c.var
  const pages = Math.max(1, Math.ceil(total / size))
  const page = Math.min(pages, Math.max(1, Math.floor(Number(c.req.query('page'))) || 1))
  const to = (number: number, key: string): Html =>
    html`<a href="?${new URLSearchParams({ ...c.req.query(), page: String(number) }).toString()}"
      >${words.say(key)}</a
    >`
  const links = html`<p class="pager">
    ${page > 1 && to(page - 1, 'previous')} <span>${words.say('page-of', { page, pages })}</span>
    ${page < pages && to(page + 1, 'next')}
  </p>`
  return { start: (page - 1) * size, end: page * size, links: pages > 1 ? links : undefined }
}

export type Mark = 'passed' | 'failed' | 'could-not-check'

export function mark(status: Mark, label: string): Html {
  const stroke = {
    passed: 'M7 12.5l3.5 3.5 6.5-7.5',
    failed: 'M8 8l8 8m0-8l-8 8',
    'could-not-check': 'M12 7v6m0 4v0',
  }
  return html`<svg class="mark ${status}" viewBox="0 0 24 24" role="img" aria-label="${label}">
    <circle cx="12" cy="12" r="12" />
    <path d="${stroke[status]}" />
  </svg>`
}
