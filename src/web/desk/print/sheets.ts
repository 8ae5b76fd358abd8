import { html } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import type { ServedList } from '../../../core/challenges/slot.ts'
import { cleanText } from '../../../core/plain-text.ts'
import { paperReadersOf } from '../../../library/readers/paper.ts'
import { progressOn } from '../../../library/readers/progress.ts'
import { Controls } from '../../look/controls.ts'
import type { Html } from '../../look/words.ts'
import { accountHandle } from '../../public/names.ts'
import { fieldOf, fieldsOf, type Served, type Visit } from '../../visit.ts'
import { challengePage } from '../challenge/frame.ts'
import { ownListAt } from '../session.ts'
import { blankLog } from './blank-log.ts'
import { certificate } from './certificate.ts'
import { poster } from './poster.ts'

export function posterPage(c: Visit): Served {
  const list = ownListAt(c)
  const note =
    !c.var.ctx.settings.publicUrl &&
    html`<p class="notice">
      These pages have no public address, so the code leads to the bot on Bluesky. Announce the challenge, and
      readers will find it there.
    </p>`
  return sheetPage(c, list, poster(c, list), note)
}

export function logPage(c: Visit): Served {
  const list = ownListAt(c)
  return sheetPage(c, list, blankLog(c, list))
}

/** A handle or a card number is no name for a certificate, so another can be typed. It is not kept. */
export async function certificatePage(c: Visit): Promise<Response> {
  const list = ownListAt(c)
  const finisher = finisherAt(c, list)
  const typed = c.req.method === 'POST' ? (await fieldsOf(c)).name : undefined
  const name = cleanText(typed ?? finisher?.name ?? '').slice(0, 100)
  const form = html`<form method="post" class="row">
    ${new Controls(fieldOf({ name })).input({ name: 'name', label: 'Name on the certificate', more: html`autocomplete="off" maxlength="100" dir="auto"` })}
    <button class="plain">Use this name</button>
  </form>`
  return sheetPage(c, list, certificate(c, list, { name, books: finisher?.books }), form)
}

/** Undefined for a blank certificate. */
function finisherAt(c: Visit, list: ServedList): { name: string; books: number } | undefined {
  const { ctx } = c.var
  const { reader, paper } = c.req.query()
  if (reader) {
    const { done, goal, stamped } = progressOn(ctx, reader, list)
    if (done >= goal) return { name: accountHandle(ctx, reader), books: stamped.length }
  }
  const onPaper = paperReadersOf(ctx, list).find(({ id, finished }) => finished && String(id) === paper)
  if (onPaper?.name) return { name: onPaper.name, books: onPaper.books }
  if (reader ?? paper) throw new HTTPException(404)
  return undefined
}

/** The sheet is for readers, and so in the language of the public pages. Only it is printed. */
function sheetPage(c: Visit, list: ServedList, sheet: Html, above?: Html | false): Served {
  const { words } = c.var
  const body = html`<p class="hint">
      Print this with your browser (Ctrl+P, or ⌘P on a Mac). It fits both A4 and Letter.
    </p>
    ${above}
    <div class="sheet" lang="${words.wording.language}" dir="${words.text('direction')}">${sheet}</div>`
  return challengePage(c, list, '/print', { body })
}
