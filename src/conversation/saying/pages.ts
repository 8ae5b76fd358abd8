import { plainAuthors, plainText } from '../../core/plain-text.ts'
import type { Card } from '../../core/posts/card.ts'
import type { Draft } from '../../core/posts/draft.ts'
import { shorten } from '../../core/posts/layout.ts'
import { type Line, link, textOf } from '../../core/posts/line.ts'
import { listPath, logBookPath, receiptPath } from '../../core/posts/page-links.ts'
import type { Context } from '../../library/context.ts'
import type { Entry } from '../../library/lists/served-lists.ts'

/** A post's link to one of the bot's pages. Empty with no `PUBLIC_URL`. */
export interface PageLink {
  lines: Line[]
  card?: Draft['page']
}

function pageLink(ctx: Context, path: string, label: Line, card?: Card): PageLink {
  if (!ctx.settings.publicUrl) return { lines: [] }
  const uri = ctx.settings.publicUrl + path
  return {
    lines: [link(label, uri)],
    card: card && {
      uri,
      title: shorten(card.title, 120),
      description: shorten(`${card.caption} · ${card.list}`, 200),
      card,
    },
  }
}

function cardOf(kind: Card['kind'], entry: Entry, caption: Line): Card {
  return {
    kind,
    title: plainText(entry.title),
    authors: plainAuthors(entry.authors),
    list: plainText(entry.list.title),
    caption: textOf(caption),
  }
}

export function receiptPage(ctx: Context, entry: Entry, stamp: string): PageLink {
  const caption = ctx.wording.say('card-stamp', { date: ctx.wording.day(ctx.now()) })
  return pageLink(ctx, receiptPath(stamp), ctx.wording.say('link-receipt'), cardOf('stamp', entry, caption))
}

export function bondPage(ctx: Context, entry: Entry, readers: number): PageLink {
  const caption = ctx.wording.say('card-bond', { count: readers })
  return pageLink(ctx, listPath(entry.list.uri), ctx.wording.say('link-list'), cardOf('bond', entry, caption))
}

export function logBookPage(ctx: Context, entry: Entry): PageLink {
  return pageLink(
    ctx,
    logBookPath(entry.list.uri, entry),
    ctx.wording.say('link-log', { title: ctx.wording.titles([entry]) }),
  )
}

export function listPage(ctx: Context, list: { uri: string }): PageLink {
  return pageLink(ctx, listPath(list.uri), ctx.wording.say('link-list'))
}
