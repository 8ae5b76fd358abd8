import { html } from 'hono/html'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { listPath } from '../../../core/posts/page-links.ts'
import { isInCharge } from '../../../library/accounts/staff.ts'
import type { Served, Visit } from '../../visit.ts'
import { type DeskContent, deskPage } from '../desk-page.ts'

const TABS = {
  '': 'Report and draw',
  '/paper': 'Paper readers',
  '/print': 'Announce and print',
  '/edit': 'Edit',
  '/rules': 'Rules',
  '/copy': 'Copy',
}

export function deskPath(list: { uri: string }, page = ''): string {
  return `/desk${listPath(list.uri)}${page}`
}

/** One of a challenge's pages, under its title and the way to the others. */
export function challengePage(
  c: Visit,
  list: ServedList,
  tab: keyof typeof TABS,
  content: Omit<DeskContent, 'title'>,
): Served {
  const tabs = Object.entries(TABS)
    .filter(([path]) => path !== '/copy' || isInCharge(c.var.ctx, c.var.session.did))
    .map(
      ([path, label]) =>
        html`<a href="${deskPath(list, path)}" ${path === tab && 'aria-current=page'}>${label}</a>`,
    )
  const body = html`<nav class="menu tabs" aria-label="This challenge">${tabs}</nav>
    ${content.body}`
  return deskPage(c, { ...content, title: list.title, part: TABS[tab], body })
}
